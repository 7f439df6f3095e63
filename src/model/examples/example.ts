import type { BeamModel } from '../beam-types';
import { toDecimals } from '../rounding';
import type { EdgeSupport, Model, PathLoop, Point } from '../types';
import { tidy } from '../units';

export interface Example {
  /** Names its picture, `public/examples/<id>.svg`, which `scripts/example-pictures.ts` draws. */
  id: string;
  model: Model & { name: string };
  description: string;
  /** The state to show first, where another than the first is more telling. */
  state?: number;
}

export interface BeamExample extends Omit<Example, 'model'> {
  model: BeamModel & { name: string };
}

export interface ExampleGroup {
  title: string;
  examples: Example[];
}

/** A polygon from its corners, each with the support of the edge that starts there. */
export function corners(...edges: [x: number, y: number, support?: EdgeSupport][]): PathLoop {
  return { type: 'path', edges: edges.map(([x, y, support]) => ({ from: [x, y], ...(support && { support }) })) };
}

/** Points evenly spaced on a circle about the origin. */
export function ring(count: number, radius: number): Point[] {
  return Array.from({ length: count }, (_, index): Point => {
    const angle = (2 * Math.PI * index) / count;
    const rounded = (share: number): number => tidy(radius * toDecimals(share, 6));
    return [rounded(Math.cos(angle)), rounded(Math.sin(angle))];
  });
}
