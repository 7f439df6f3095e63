import { extent } from 'd3-array';
import { isEqual } from 'es-toolkit';
import type { SampledFields } from '../engine/fields';
import { surfaceField } from '../engine/intent/surface';
import { cutAtBorders } from '../engine/post/borders';
import { depthsAt } from '../engine/post/depths';
import type { Points, Solution } from '../engine/solution';
import { type DisplayMesh, displayMesh } from '../geometry/display-mesh';
import type { Frame } from '../geometry/domain-types';
import type { Model, Point } from '../model/types';
import type { Surface } from './protocol';

/** About this many vertices. */
const VERTICES = { preview: 600, thumbnail: 1600, final: 6000 };

type Detail = keyof typeof VERTICES;
type Drawn = DisplayMesh & { frame: Frame; detail: Detail };

export interface Sheet {
  /** The surface's vertices in the model's coordinates. */
  points: Points;
  surface: Surface;
}

/** The last solution, which stays in the worker so that fields and files can be asked for on demand. */
export interface Held extends Sheet {
  solution: Solution;
  drawn?: Drawn;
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

function meshOf(model: Model, detail: Detail): Drawn {
  const even = displayMesh(model.outline, model.holes ?? [], VERTICES[detail]);
  const frame = frameOf(even.points);
  return { ...(detail === 'final' ? cutAtBorders(even, model, frame.size) : even), frame, detail };
}

export function sheetOf(solution: Solution, detail: Detail, drawn = meshOf(solution.model, detail)): Sheet {
  const curved = surfaceField(solution.model);
  const { frame, points, triangles, boundaries } = drawn;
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

const planOf = ({ outline, holes, regions, supports }: Model): unknown => [outline, holes, regions, supports];

/** While the plan stays, as through an edit of the loads, so does the mesh of `before`, whose points are located already. */
export function hold(solution: Solution, preview: boolean, before?: Held): Held {
  const detail = preview ? 'preview' : 'final';
  const stays = before && isEqual(planOf(before.solution.model), planOf(solution.model));
  const drawn = stays && before.drawn?.detail === detail ? before.drawn : meshOf(solution.model, detail);
  return { solution, drawn, ...sheetOf(solution, detail, drawn) };
}
