import { extent } from 'd3-array';
import type { SampledFields } from '../engine/fields';
import { surfaceField } from '../engine/intent/surface';
import { cutAtBorders } from '../engine/post/borders';
import { depthsAt } from '../engine/post/depths';
import type { Points, Solution } from '../engine/solution';
import { displayMesh } from '../geometry/display-mesh';
import type { Frame } from '../geometry/domain-types';
import type { Point } from '../model/types';
import type { Surface } from './protocol';

/** About this many vertices. */
const VERTICES = { preview: 600, thumbnail: 1600, final: 6000 };

export interface Sheet {
  /** The surface's vertices in the model's coordinates. */
  points: Points;
  surface: Surface;
}

/** The last solution, which stays in the worker so that fields and files can be asked for on demand. */
export interface Held extends Sheet {
  solution: Solution;
  /** Made for the first thumbnail. */
  coarse?: Sheet;
  /** Every field of the state that was last sampled. */
  sampled?: { state: number; fields: SampledFields };
}

function frameOf(points: Points): Frame {
  const [[left, right], [low, high]] = [0, 1].map(
    (axis) => extent(points.filter((_, index) => index % 2 === axis)) as Point,
  );
  return { centre: [(left + right) / 2, (low + high) / 2], size: Math.max(right - left, high - low) };
}

export function sheetOf(solution: Solution, detail: keyof typeof VERTICES): Sheet {
  const { outline, holes = [] } = solution.model;
  const curved = surfaceField(solution.model);
  const even = displayMesh(outline, holes, VERTICES[detail]);
  const frame = frameOf(even.points);
  const { points, triangles, boundaries } = detail === 'final' ? cutAtBorders(even, solution.model, frame.size) : even;
  const surface: Surface = {
    frame,
    points: new Float32Array(points.map((value, index) => (value - frame.centre[index % 2]) / frame.size)),
    triangles,
    boundaries,
    thickness: new Float32Array(solution.sections(points).map(({ thickness }) => (thickness ?? 0) / frame.size)),
    depths: curved === undefined ? undefined : depthsAt(curved, points, frame.size),
  };
  return { points, surface };
}

export function hold(solution: Solution, preview: boolean): Held {
  return { solution, ...sheetOf(solution, preview ? 'preview' : 'final') };
}
