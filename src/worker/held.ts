import type { SampledFields } from '../engine/fields';
import type { Points, Solution } from '../engine/solution';
import { displayMesh } from '../geometry/display-mesh';
import type { Frame } from '../geometry/domain-types';
import type { Surface } from './protocol';

/** About this many vertices. */
const VERTICES = { preview: 1200, final: 6000 };

/** The last solution, which stays in the worker so that fields and files can be asked for on demand. */
export interface Held {
  solution: Solution;
  /** The surface's vertices in the model's coordinates. */
  points: Points;
  surface: Surface;
  /** Every field of the state that was last sampled. */
  sampled?: { state: number; fields: SampledFields };
}

function frameOf(points: Points): Frame {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  points.forEach((value, index) => {
    low[index % 2] = Math.min(low[index % 2], value);
    high[index % 2] = Math.max(high[index % 2], value);
  });
  return {
    centre: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2],
    size: Math.max(high[0] - low[0], high[1] - low[1]),
  };
}

export function hold(solution: Solution, preview: boolean): Held {
  const { outline, holes = [] } = solution.model;
  const mesh = displayMesh(outline, holes, preview ? VERTICES.preview : VERTICES.final);
  const frame = frameOf(mesh.points);
  const surface: Surface = {
    frame,
    points: Float32Array.from(mesh.points, (value, index) => (value - frame.centre[index % 2]) / frame.size),
    triangles: mesh.triangles,
    boundaries: mesh.boundaries,
  };
  return { solution, points: mesh.points, surface };
}
