import { BENDING_EXAMPLES } from './bending';
import { COMPOSITE_EXAMPLES } from './composites';
import { DYNAMIC_EXAMPLES } from './dynamics';
import type { ExampleGroup } from './example';
import { SLAB_EXAMPLES } from './slabs';
import { STABILITY_EXAMPLES } from './stability';
import { VIBRATION_EXAMPLES } from './vibration';

/** The gallery, in order. After a change, redraw the pictures with `npx tsx scripts/example-pictures.ts`. */
export const EXAMPLE_GROUPS: ExampleGroup[] = [
  VIBRATION_EXAMPLES,
  BENDING_EXAMPLES,
  SLAB_EXAMPLES,
  COMPOSITE_EXAMPLES,
  STABILITY_EXAMPLES,
  DYNAMIC_EXAMPLES,
];
