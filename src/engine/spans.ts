/** Rough sizes of a plate, good to a few per cent, for judging which theory fits it. Every solve pays for them. */
import { flattenCurve, flattenLoop, loopBounds, loopCurves } from '../geometry/loops';
import { cross, distance, distanceToChord, minus } from '../geometry/plane';
import type { Model, Point } from '../model/types';
import { edgeCondition, loopEdges } from './mechanics/edge-conditions';

/** Even, so that the middle is a sample. */
const STEPS = 12;
const DIRECTIONS = 36;
const FLATNESS = 2e-3;

export interface Spans {
  /** The longer side of the bounding box. */
  size: number;
  /** The points of a grid that lie on the plate. A thin ring may have none. */
  samples: Point[];
  /** The outline as a polygon. */
  rim: Point[];
  /** The diameter of the largest circle about a sample that is clear of the supports; `Infinity` with no supports. */
  clear: number;
  /** That, or the outline's least width if it is smaller. */
  least: number;
  /** Whether all the supports lie on one line, or there are none. Such a plate curls or moves bodily, and hardly stretches. */
  curls: boolean;
}

/** A row of the grid enters or leaves the plate wherever it crosses a loop. */
function pointsInside(polygons: Point[][], min: Point, max: Point): Point[] {
  const [dx, dy] = [0, 1].map((axis) => (max[axis] - min[axis]) / STEPS);
  const crossings = Array.from({ length: STEPS }, (): number[] => []);
  for (const polygon of polygons) {
    polygon.forEach((to, i) => {
      const from = polygon.at(i - 1) as Point;
      const [start, end] = [(from[1] - min[1]) / dy, (to[1] - min[1]) / dy];
      for (let row = Math.ceil(Math.min(start, end)); row < Math.max(start, end); row++)
        crossings[row]?.push(from[0] + ((to[0] - from[0]) * (row - start)) / (end - start));
    });
  }
  const points: Point[] = [];
  for (let row = 1; row < STEPS; row++) {
    for (let column = 1; column < STEPS; column++) {
      const x = min[0] + column * dx;
      let inside = false;
      for (const crossing of crossings[row]) if (crossing < x) inside = !inside;
      if (inside) points.push([x, min[1] + row * dy]);
    }
  }
  return points;
}

function leastWidth(rim: Point[]): number {
  let least = Infinity;
  for (let step = 0; step < DIRECTIONS; step++) {
    const [cos, sin] = [Math.cos((Math.PI * step) / DIRECTIONS), Math.sin((Math.PI * step) / DIRECTIONS)];
    let [low, high] = [Infinity, -Infinity];
    for (const point of rim) {
      const height = point[0] * cos + point[1] * sin;
      low = Math.min(low, height);
      high = Math.max(high, height);
    }
    least = Math.min(least, high - low);
  }
  return least;
}

/** A point is a chord from itself to itself. */
type Chord = [Point, Point];

function bearings(model: Model, tolerance: number): Chord[] {
  const edges = [model.outline, ...(model.holes ?? [])].flatMap((loop) => {
    const carries = loopEdges(loop).map((edge) => edgeCondition(edge).translation > 0);
    if (!carries.includes(true)) return [];
    return loopCurves(loop).flatMap((curve, index) => {
      const points = carries[index] ? flattenCurve(curve, tolerance) : [];
      return points.slice(1).map((to, step): Chord => [points[step], to]);
    });
  });
  const inner = (model.supports ?? []).map((each): Chord => ('at' in each ? [each.at, each.at] : [each.from, each.to]));
  return [...edges, ...inner];
}

function largestClearance(samples: Point[], chords: Chord[]): number {
  let [largest, nearest] = [0, 0];
  for (const point of samples) {
    let clearance = Infinity;
    // A sample is out once any support is too near, and that is most often one listed beside the last such.
    for (let tried = 0, k = nearest; tried < chords.length && clearance > largest; tried++) {
      const [from, to] = chords[k];
      const gap = from === to ? distance(from, point) : distanceToChord(from, to, point);
      if (gap < clearance) [clearance, nearest] = [gap, k];
      k = (k + 1) % chords.length;
    }
    largest = Math.max(largest, clearance);
  }
  return largest;
}

function inLine(chords: Chord[], tolerance: number): boolean {
  const origin = chords[0]?.[0];
  const far = chords.find(([, to]) => distance(origin, to) > tolerance)?.[1];
  if (!far) return true;
  const offset = (point: Point): number =>
    Math.abs(cross(minus(far, origin), minus(point, origin))) / distance(origin, far);
  return chords.every((ends) => ends.every((point) => offset(point) <= tolerance));
}

export function spansOf(model: Model): Spans {
  const { outline, holes = [] } = model;
  const { min, max } = loopBounds(outline);
  const sides = [max[0] - min[0], max[1] - min[1]];
  const tolerance = FLATNESS * Math.min(...sides);
  const polygons = [outline, ...holes].map((loop) => flattenLoop(loop, tolerance));
  const [rim] = polygons;
  const samples = pointsInside(polygons, min, max);
  // A grid of columns may stand on the very samples, so as many again lie out of step with any grid.
  const shift = sides.map((side) => (side * (Math.SQRT2 - 1)) / STEPS);
  const moved = (point: Point): Point => [point[0] + shift[0], point[1] + shift[1]];
  const others = model.supports?.length ? pointsInside(polygons, moved(min), moved(max)) : [];
  const chords = bearings(model, tolerance);
  const clear = 2 * largestClearance([...samples, ...others], chords) || Infinity;
  const curls = inLine(chords, tolerance);
  return { size: Math.max(...sides), samples, rim, clear, least: Math.min(leastWidth(rim), clear), curls };
}

export const samplePoints = (model: Model): Point[] => spansOf(model).samples;

/** At most `count` of them, evenly. */
export function someOf<Item>(items: Item[], count: number): Item[] {
  const length = Math.min(count, items.length);
  return Array.from({ length }, (_, k) => items[Math.floor(((k + 0.5) * items.length) / length)]);
}
