/** Which values the colours span, when a field may be unbounded at some points. */
import { type Disc, discAt } from '../../engine/post/discs';
import { fromUnit } from '../../geometry/loops';
import type { Picture, Surface } from '../protocol';

/** At most this share of the plate lies beyond each end of the colour range. */
const SATURATED = 0.015;

/** The largest of `sign` times the values, short of the spikes at singular points. Any other peak stays in range. */
function reach({ triangles }: Surface, values: Float32Array, sign: number, isSpike: (at: number) => boolean): number {
  const heights = values.map((value) => sign * value);
  const highest = heights.reduce((most, height) => Math.max(most, height), 0);
  if (highest === 0 || !isSpike(heights.indexOf(highest))) return highest;
  const overlooked = new Uint8Array(heights.length);
  for (let first = 0; first < triangles.length; first += 3) {
    const top = Math.max(heights[triangles[first]], heights[triangles[first + 1]], heights[triangles[first + 2]]);
    for (let corner = first; corner < first + 3; corner++) {
      if (heights[triangles[corner]] < top) overlooked[triangles[corner]] = 1;
    }
  }
  const bulk = Math.max(0, heights.toSorted()[Math.floor((1 - SATURATED) * heights.length)]);
  return heights.reduce(
    (most, height, vertex) => (height > most && !overlooked[vertex] && !isSpike(vertex) ? height : most),
    bulk,
  );
}

/** Spans zero and the field's extremes, but for the spikes in `discs`, which would swamp the rest. */
export function colourRange(surface: Surface, values: Float32Array, discs: Disc[]): Picture['range'] {
  const { points, frame } = surface;
  const isSpike = (vertex: number): boolean =>
    discAt(discs, fromUnit(frame, [points[2 * vertex], points[2 * vertex + 1]])) !== undefined;
  return [0 - reach(surface, values, -1, isSpike), reach(surface, values, 1, isSpike)];
}
