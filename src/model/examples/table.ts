import { BENDING_EXAMPLES } from './bending';
import type { ExampleGroup } from './example';
import { VIBRATION_EXAMPLES } from './vibration';

/** The gallery, in order. After a change, redraw the pictures with `npx tsx scripts/example-pictures.ts`. */
export const EXAMPLE_GROUPS: ExampleGroup[] = [VIBRATION_EXAMPLES, BENDING_EXAMPLES];
