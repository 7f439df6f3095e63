/**
 * The curves on which a smooth function is zero, in unit coordinates. Marching squares (Lorensen and Cline 1987) chains
 * its roots on the edges of a grid, and each chain becomes a line, a circle or a spline.
 */
import type { Point } from '../model/types';
import { Arc, arcThrough, circle, Line, sliceCurve, unitTangent } from './curves';
import type { Curve } from './domain-types';
import { between, cross, distance, minus } from './plane';
import { findRoot } from './roots';
import { Spline, splineCurve } from './spline';

type Level = (at: Point) => number;

/** The grid passes the plate by enough roots for the free ends of a spline to settle, and misses round coordinates. */
const [SIDE, CELL, SETTLING] = [97, 0.0125, 8];
const START: Point = [-0.6013737, -0.6046291];

/** How far a root may lie from a line or a circle, and a spline from the true curve. */
const [EXACT, CLOSE] = [1e-9, 3e-6];

/** The points just to either side of a curve. */
export function besides(curve: Curve, t: number): [Point, Point] {
  const [[x, y], [alongX, alongY]] = [curve.point(t), unitTangent(curve, t)];
  return [
    [x - CLOSE * alongY, y + CLOSE * alongX],
    [x + CLOSE * alongY, y - CLOSE * alongX],
  ];
}

const gridPoint = (k: number): Point => [START[0] + CELL * (k % SIDE), START[1] + CELL * Math.floor(k / SIDE)];

/** A chain stops at a saddle, and where the function has no value. */
function traceChains(level: Level): { roots: Point[]; closed: boolean }[] {
  const values = new Float64Array(SIDE * SIDE).map((_, k) => level(gridPoint(k)));
  // Edge 2k leaves point k along x, and edge 2k + 1 along y.
  const farEnd = (edge: number): number => (edge >> 1) + (edge % 2 ? SIDE : 1);
  const isCrossed = (edge: number): boolean => Math.sign(values[edge >> 1]) * Math.sign(values[farEnd(edge)]) < 0;
  const links = new Map<number, number[]>();
  for (let k = 0; k < SIDE * (SIDE - 1); k++) {
    const pair = k % SIDE < SIDE - 1 ? [2 * k, 2 * k + 1, 2 * k + 3, 2 * (k + SIDE)].filter(isCrossed) : [];
    if (pair.length === 2)
      for (const [i, edge] of pair.entries()) links.set(edge, [...(links.get(edge) ?? []), pair[1 - i]]);
  }
  const rootOn = (edge: number): Point => {
    const [from, to] = [gridPoint(edge >> 1), gridPoint(farEnd(edge))];
    return between(
      from,
      to,
      findRoot((t) => level(between(from, to, t)), 0, 1),
    );
  };
  const endsFirst = [...links].sort(([, a], [, b]) => a.length - b.length);
  return endsFirst.flatMap(([first, neighbours]) => {
    const roots: Point[] = [];
    for (let edge: number | undefined = first; edge !== undefined && links.has(edge); ) {
      const next = links.get(edge) as number[];
      roots.push(rootOn(edge));
      links.delete(edge);
      edge = next.find((other) => links.has(other));
    }
    return roots.length > 3 ? [{ roots, closed: neighbours.length === 2 }] : [];
  });
}

function lineThrough(roots: Point[]): Curve | undefined {
  const [from, to] = [roots[0], roots[roots.length - 1]];
  const length = distance(from, to);
  if (roots.some((root) => Math.abs(cross(minus(to, from), minus(root, from))) > EXACT * length)) return;
  return new Line(between(from, to, -2 / length), between(from, to, 2 / length));
}

function arcAlong(roots: Point[], closed: boolean): Curve | undefined {
  const arc = arcThrough(roots[0], roots[roots.length >> 1], roots[roots.length - 1]);
  if (!(arc instanceof Arc)) return;
  const centre: Point = [arc.from[0] - arc.heading[1] / arc.sweep, arc.from[1] + arc.heading[0] / arc.sweep];
  const radius = distance(centre, arc.from);
  if (roots.some((root) => Math.abs(distance(centre, root) - radius) > EXACT)) return;
  return closed ? circle(centre, radius) : arc;
}

function splineAlong(roots: Point[], closed: boolean, level: Level): Curve | undefined {
  const lap = closed ? SETTLING : 0;
  const spline = splineCurve(closed ? [...roots.slice(-lap), ...roots, ...roots.slice(0, lap + 1)] : roots);
  if (!(spline instanceof Spline) || roots.length <= SETTLING) return;
  const knots = spline.knots.slice(lap, spline.knots.length - lap);
  const strays = (t: number): boolean => {
    const [left, right] = besides(spline, t);
    return left.every((coordinate) => Math.abs(coordinate) < 0.5) && !(level(left) * level(right) < 0);
  };
  if (knots.slice(1).some((knot, k) => strays((knots[k] + knot) / 2))) return;
  return sliceCurve(spline, knots[0], knots[knots.length - 1]);
}

/** Leaves out a curve that is too small or too sharply bent for the grid. */
export function zeroCurves(level: Level): Curve[] {
  return traceChains(level).flatMap(({ roots, closed }) => {
    const spaced = roots.filter((root, k) => k === 0 || distance(root, roots[k - 1]) > CELL / 100);
    return lineThrough(roots) ?? arcAlong(roots, closed) ?? splineAlong(spaced, closed, level) ?? [];
  });
}
