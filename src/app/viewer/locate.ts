/** Finds points of the model, and pixels of the screen, on the triangles of the surface. */
import type { Point } from '../../model/types';
import type { Surface } from '../../worker/protocol';
import { type Projection, project, type Vector } from './projection';

/** A point of the surface, as a blend of three vertices. */
export interface Spot {
  vertices: Vector;
  weights: Vector;
}

/** Cells along each side of the unit square. */
const CELLS = 48;
/** A curved edge bulges past its chords, so a point this far off a triangle, against its height, is still on it. */
const SLACK = 0.25;

const grids = new WeakMap<Surface, number[][]>();

function cellOf(coordinate: number): number {
  return Math.max(0, Math.min(CELLS - 1, Math.floor((coordinate + 0.5) * CELLS)));
}

function gridOf(surface: Surface): number[][] {
  const known = grids.get(surface);
  if (known) return known;
  const { points, triangles } = surface;
  const grid = Array.from({ length: CELLS * CELLS }, (): number[] => []);
  const span = (first: number, axis: number): Point => {
    const [a, b, c] = [0, 1, 2].map((corner) => points[2 * triangles[first + corner] + axis]);
    return [cellOf(Math.min(a, b, c) - 0.002), cellOf(Math.max(a, b, c) + 0.002)];
  };
  for (let first = 0; first < triangles.length; first += 3) {
    const [[left, right], [bottom, top]] = [span(first, 0), span(first, 1)];
    for (let row = bottom; row <= top; row++) {
      for (let column = left; column <= right; column++) grid[row * CELLS + column].push(first);
    }
  }
  grids.set(surface, grid);
  return grid;
}

/** The weights are all positive inside the triangle that starts at `first`. */
function spotIn(points: Float32Array, triangles: Uint32Array, first: number, x: number, y: number): Spot {
  const [a, b, c] = [triangles[first], triangles[first + 1], triangles[first + 2]];
  const area = (from: number, to: number): number =>
    (points[2 * from] - x) * (points[2 * to + 1] - y) - (points[2 * to] - x) * (points[2 * from + 1] - y);
  const [forA, forB, forC] = [area(b, c), area(c, a), area(a, b)];
  const whole = forA + forB + forC;
  return { vertices: [a, b, c], weights: [forA / whole, forB / whole, forC / whole] };
}

export function blend({ vertices, weights }: Spot, valueAt: (vertex: number) => number): number {
  return weights[0] * valueAt(vertices[0]) + weights[1] * valueAt(vertices[1]) + weights[2] * valueAt(vertices[2]);
}

export function toScene({ frame: { centre, size } }: Surface, x: number, y: number): Point {
  return [(x - centre[0]) / size, (y - centre[1]) / size];
}

/** Takes unit coordinates, and gives `null` off the plate. */
export function locate(surface: Surface, x: number, y: number): Spot | null {
  let best: Spot | null = null;
  let deepest = -SLACK;
  for (const first of gridOf(surface)[cellOf(y) * CELLS + cellOf(x)] ?? []) {
    const spot = spotIn(surface.points, surface.triangles, first, x, y);
    const depth = Math.min(...spot.weights);
    if (depth >= 0) return spot;
    if (depth > deepest) [best, deepest] = [spot, depth];
  }
  return best;
}

/** The point of the model that shows at a pixel: the nearest to the eye, where the plate hides part of itself. */
export function pick(
  { points, triangles, frame }: Surface,
  heightAt: (vertex: number) => number,
  projection: Projection,
  [x, y]: Point,
): Point | null {
  const pixels = new Float32Array(points.length);
  const nearness = new Float32Array(points.length / 2);
  for (let vertex = 0; vertex < nearness.length; vertex++) {
    const seen = project(projection, points[2 * vertex], points[2 * vertex + 1], heightAt(vertex));
    [pixels[2 * vertex], pixels[2 * vertex + 1], nearness[vertex]] = seen;
  }
  let found: Spot | undefined;
  let nearest = -Infinity;
  for (let first = 0; first < triangles.length; first += 3) {
    const leftOfPixel = pixels[2 * triangles[first]] < x;
    const beside = (corner: number): boolean => pixels[2 * triangles[first + corner]] < x === leftOfPixel;
    if (beside(1) && beside(2)) continue;
    const spot = spotIn(pixels, triangles, first, x, y);
    if (!(Math.min(...spot.weights) >= -1e-6)) continue;
    const near = blend(spot, (vertex) => nearness[vertex]);
    if (near > nearest) [found, nearest] = [spot, near];
  }
  if (!found) return null;
  const along = (spot: Spot, axis: number): number =>
    frame.centre[axis] + frame.size * blend(spot, (vertex) => points[2 * vertex + axis]);
  return [along(found, 0), along(found, 1)];
}

/** A piece of a draped stroke spans about one triangle. */
const PIECE = 0.01;

/** Cuts straight strokes of the model into short pieces, two spots each, and leaves out what is off the plate. */
export function drape(surface: Surface, strokes: Float64Array): Spot[] {
  const ends: Spot[] = [];
  for (let first = 0; first + 3 < strokes.length; first += 4) {
    const [fromX, fromY] = toScene(surface, strokes[first], strokes[first + 1]);
    const [toX, toY] = toScene(surface, strokes[first + 2], strokes[first + 3]);
    const pieces = Math.min(2000, Math.ceil(Math.hypot(toX - fromX, toY - fromY) / PIECE));
    let last = locate(surface, fromX, fromY);
    for (let piece = 1; piece <= pieces; piece++) {
      const next = locate(surface, fromX + ((toX - fromX) * piece) / pieces, fromY + ((toY - fromY) * piece) / pieces);
      if (last && next) ends.push(last, next);
      last = next;
    }
  }
  return ends;
}
