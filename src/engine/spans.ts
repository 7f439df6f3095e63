/** Rough sizes of a plate, good to a few per cent, for judging which theory fits it. */
import { flattenCurve, flattenLoop, loopBounds, loopContains, loopCurves } from '../geometry/loops';
import { distanceToChord } from '../geometry/plane';
import type { Model, Point } from '../model/types';
import { loopEdges } from './mechanics/edge-conditions';

const SAMPLES = 20;
const DIRECTIONS = 90;
const FLATNESS = 2e-3;

function flatness({ outline }: Model): number {
  const { min, max } = loopBounds(outline);
  return FLATNESS * Math.min(max[0] - min[0], max[1] - min[1]);
}

/** The points of a grid that lie on the plate. */
export function samplePoints({ outline, holes = [] }: Model): Point[] {
  const { min, max } = loopBounds(outline);
  const along = (axis: number): number[] =>
    Array.from({ length: SAMPLES - 1 }, (_, step) => min[axis] + ((max[axis] - min[axis]) * (step + 1)) / SAMPLES);
  return along(0)
    .flatMap((x) => along(1).map((y): Point => [x, y]))
    .filter((point) => loopContains(outline, point) && !holes.some((hole) => loopContains(hole, point)));
}

function leastWidth(model: Model): number {
  const points = flattenLoop(model.outline, flatness(model));
  let least = Infinity;
  for (let step = 0; step < DIRECTIONS; step++) {
    const angle = (Math.PI * step) / DIRECTIONS;
    const heights = points.map(([x, y]) => x * Math.cos(angle) + y * Math.sin(angle)).sort((a, b) => a - b);
    least = Math.min(least, heights[heights.length - 1] - heights[0]);
  }
  return least;
}

/** All that carries the plate, as chords. A point is a chord of no length. */
function bearings(model: Model): [Point, Point][] {
  const tolerance = flatness(model);
  const edges = [model.outline, ...(model.holes ?? [])].flatMap((loop) =>
    loopCurves(loop).flatMap((curve, index) => {
      const { support = 'free' } = loopEdges(loop)[index];
      if (typeof support === 'object' ? !support.translation : support === 'free' || support === 'guided') return [];
      const points = flattenCurve(curve, tolerance);
      return points.slice(1).map((to, step): [Point, Point] => [points[step], to]);
    }),
  );
  const inner = (model.supports ?? []).map((each): [Point, Point] =>
    'at' in each ? [each.at, each.at] : [each.from, each.to],
  );
  return [...edges, ...inner];
}

/** The diameter of the largest circle clear of the supports, or the outline's least width if that is smaller. */
export function leastSpan(model: Model, samples: Point[]): number {
  const chords = bearings(model);
  const gap = (point: Point, [from, to]: [Point, Point]): number =>
    from === to ? Math.hypot(point[0] - from[0], point[1] - from[1]) : distanceToChord(from, to, point);
  const clearances = samples.map((point) =>
    chords.reduce((least, chord) => Math.min(least, gap(point, chord)), Infinity),
  );
  return Math.min(leastWidth(model), 2 * Math.max(0, ...clearances) || Infinity);
}
