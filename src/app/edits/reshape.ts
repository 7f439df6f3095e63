/** Moves and removes the corners of a path, and bends its edges. */

import { Arc, arcThrough, curvatureAt, unitTangent } from '../../geometry/curves';
import { cross, distance, dot, minus, times, turn } from '../../geometry/plane';
import type { Edge, EdgeCurve, Point } from '../../model/types';
import { tidyPoint } from '../../model/units';
import { curveOf, endOf, leftOf, mapControls, stepped } from './loops';

/** Puts corners in new places. Each curve turns and scales with its chord, and so keeps its form. */
export function moveCorners(edges: Edge[], places: Map<number, Point>): void {
  const old = edges.map(({ from }) => from);
  edges.forEach((edge, index) => {
    const next = (index + 1) % edges.length;
    if (!places.has(index) && !places.has(next)) return;
    const [from, to] = [places.get(index) ?? old[index], places.get(next) ?? old[next]];
    const [before, after] = [minus(old[next], old[index]), minus(to, from)];
    const square = dot(before, before);
    const [along, across] = square > 0 ? [dot(before, after) / square, cross(before, after) / square] : [1, 0];
    mapControls(edge.curve, (point) => {
      const arm = minus(point, old[index]);
      return tidyPoint(stepped(stepped(from, arm, along), leftOf(arm), across));
    });
    edge.from = from;
  });
}

/** How far the middle of an edge lies to the left of its chord, were it an arc through `point`. */
export function riseThrough(from: Point, to: Point, point: Point): number {
  const chord = minus(to, from);
  return cross(chord, minus(arcThrough(from, point, to).point(0.5), from)) / distance(from, to) || 0;
}

/** Makes an edge an arc whose middle lies `rise` to the left of its chord, or a line if that is 0. */
export function bendEdge(edges: Edge[], index: number, rise: number): void {
  const edge = edges[index];
  const chord = minus(endOf(edges, index), edge.from);
  const length = Math.hypot(...chord);
  if (length === 0) return;
  const through = tidyPoint(stepped(stepped(edge.from, chord, 0.5), leftOf(chord), rise / length));
  if (rise === 0) delete edge.curve;
  else edge.curve = { type: 'arc', through };
}

/** Keeps the ends, the side, and whether the arc is more than a half circle. A line bends to `side`: 1 is left. */
export function setArcRadius(edges: Edge[], index: number, radius: number, side: number): void {
  const curve = curveOf(edges[index], endOf(edges, index));
  const half = distance(curve.point(0), curve.point(1)) / 2;
  const sweep = curve instanceof Arc ? curve.sweep : -side;
  const depth = Math.sqrt(Math.max(radius ** 2 - half ** 2, 0));
  const rise = Math.abs(sweep) > Math.PI + 1e-9 ? radius + depth : half ** 2 / (radius + depth);
  bendEdge(edges, index, -Math.sign(sweep) * rise);
}

/** Moves the edge's end so that its chord has this length, and this angle in degrees. */
export function setChord(edges: Edge[], index: number, length: number, degrees: number): void {
  const angle = (degrees * Math.PI) / 180;
  const direction = [Math.cos(angle), Math.sin(angle)].map((part) => (Math.abs(part) < 1e-15 ? 0 : part)) as Point;
  const end = tidyPoint(stepped(edges[index].from, times(direction, length)));
  moveCorners(edges, new Map([[(index + 1) % edges.length, end]]));
}

/** Two arcs of one circle join into an arc, and two splines into a spline. Anything else becomes a line. */
function joinedCurve(first: Edge, second: Edge, to: Point): EdgeCurve | undefined {
  if (first.curve?.type === 'spline' && second.curve?.type === 'spline') {
    return { type: 'spline', through: [...first.curve.through, second.from, ...second.curve.through] };
  }
  const [before, after] = [curveOf(first, second.from), curveOf(second, to)];
  const oneCircle =
    before instanceof Arc &&
    after instanceof Arc &&
    Math.abs(turn(unitTangent(before, 1), unitTangent(after, 0))) < 1e-6 &&
    Math.abs(curvatureAt(before, 0) / curvatureAt(after, 0) - 1) < 1e-6;
  return oneCircle ? { type: 'arc', through: before.point((1 + after.sweep / before.sweep) / 2) } : undefined;
}

/** The edge before the corner takes the place of both. False if too little of the loop would be left. */
export function removeCorner(edges: Edge[], index: number): boolean {
  const [first, second] = [edges[(index + edges.length - 1) % edges.length], edges[index]];
  if (!second || edges.length < 3) return false;
  const curve = joinedCurve(first, second, endOf(edges, index));
  if (edges.length === 3 && !curve && !edges[(index + 1) % 3].curve) return false;
  if (curve) first.curve = curve;
  else delete first.curve;
  edges.splice(index, 1);
  return true;
}
