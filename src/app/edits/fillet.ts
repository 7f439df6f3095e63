/** Rounds a corner with an arc that is tangent to the edges on both sides. */

import { Arc, curvatureAt, unitTangent } from '../../geometry/curves';
import type { Curve } from '../../geometry/domain-types';
import { curveLength } from '../../geometry/loops';
import { cross, distance, minus, norm, times, turn } from '../../geometry/plane';
import type { Edge, Model, Point } from '../../model/types';
import { tidyPoint } from '../../model/units';
import { conditionsOf, propertiesOf, settleEdgeIds } from './edge-ids';
import { curveOf, endOf, leftOf, pathEdges, stepped } from './loops';
import { cutEdge } from './split';

/** In radians: edges that meet at less than this run on smoothly. */
const SMOOTH = 1e-4;
/** Against an edge's length: a remnant this short is used up. */
const USED_UP = 1e-7;
const STARTS = [0.02, 0.25, 0.5, 0.75, 0.98];

export interface Corner {
  before: Curve;
  after: Curve;
  /** How far the boundary turns left there. */
  angle: number;
}

/** The fillet leaves the edge before at `s`, and joins the one after at `t`. */
interface Fit {
  s: number;
  t: number;
  middle: Point;
}

const wrapped = (edges: Edge[], index: number): number => (index + edges.length) % edges.length;
const curveAt = (edges: Edge[], index: number): Curve => curveOf(edges[wrapped(edges, index)], endOf(edges, index));

/** Nothing where the edges run on smoothly. */
export function cornerAt(edges: Edge[], index: number): Corner | undefined {
  if (!edges[index] || edges.length < 2) return undefined;
  const [before, after] = [curveAt(edges, index - 1), curveAt(edges, index)];
  const angle = turn(unitTangent(before, 1), unitTangent(after, 0));
  return Math.abs(angle) > SMOOTH ? { before, after, angle } : undefined;
}

/** Newton's method for where the two edges, each offset by the radius, cross. */
function fitFrom({ before, after, angle }: Corner, radius: number, s: number, t: number): Fit | undefined {
  const offset = Math.sign(angle) * radius;
  const centreOf = (curve: Curve, at: number): Point =>
    stepped(curve.point(at), leftOf(unitTangent(curve, at)), offset);
  const rateOf = (curve: Curve, at: number): Point => times(curve.velocity(at), 1 - offset * curvatureAt(curve, at));
  const tolerance =
    1e-12 * radius + 4e-15 * (norm(after.point(0)) + norm(before.velocity(1)) + norm(after.velocity(0)));
  for (let step = 0; step < 30; step++) {
    const gap = minus(centreOf(after, t), centreOf(before, s));
    if (norm(gap) <= tolerance) {
      // A circle that is tighter on the outside than the edge itself would cut through it.
      if (offset * curvatureAt(before, s) >= 1 || offset * curvatureAt(after, t) >= 1) return undefined;
      const chord = minus(after.point(t), before.point(s));
      if (!(norm(chord) > 0)) return undefined;
      return { s, t, middle: stepped(centreOf(before, s), leftOf(chord), -offset / norm(chord)) };
    }
    const [first, second] = [rateOf(before, s), rateOf(after, t)];
    s += cross(gap, second) / cross(first, second);
    t += cross(gap, first) / cross(first, second);
    if (!Number.isFinite(s + t)) return undefined;
  }
  return undefined;
}

/** The fit nearest the corner. `beyond` lets the edges grow by so many times their length. */
function nearestFit(corner: Corner, radius: number, beyond = 0): Fit | undefined {
  const within = ({ s, t }: Fit): boolean =>
    s > -USED_UP && t < 1 + USED_UP && s < 1 - USED_UP + beyond && t > USED_UP - beyond;
  const away = ({ s, t }: Fit): number => Math.abs(1 - s) + Math.abs(t);
  const starts = corner.before.straight && corner.after.straight ? [0.5] : STARTS;
  const fits = starts.flatMap((s) => starts.flatMap((t) => fitFrom(corner, radius, s, t) ?? []));
  return fits.filter(within).sort((a, b) => away(a) - away(b))[0];
}

export function largestFillet(corner: Corner): number {
  let [low, high] = [
    0,
    (curveLength(corner.before) + curveLength(corner.after)) / Math.abs(Math.sin(corner.angle / 2)),
  ];
  for (let step = 0; step < 36; step++) {
    const middle = (low + high) / 2;
    if (nearestFit(corner, middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Gives the index of the new arc, or nothing if it does not fit. The arc is held as the edge before it is. */
export function filletCorner(model: Model, loop: number, index: number, radius: number): number | undefined {
  const edges = pathEdges(model, loop);
  const corner = cornerAt(edges, index);
  const found = corner && radius > 0 ? nearestFit(corner, radius) : undefined;
  if (!corner || !found) return undefined;
  const previous = wrapped(edges, index - 1);
  const [before, after] = [edges[previous], edges[index]];
  const [head, rest] = found.s > USED_UP ? cutEdge(before, after.from, found.s) : [[], [before]];
  const tail = found.t < 1 - USED_UP ? cutEdge(after, endOf(edges, index), found.t)[1] : [];
  const arc: Edge = { from: rest[0].from, curve: { type: 'arc', through: found.middle }, ...propertiesOf(before) };
  // An edge load goes round the corner only if it went on along the next edge.
  const loadsOn = ({ id }: Edge): string => conditionsOf(model, { id });
  if (loadsOn(before) !== loadsOn(after)) delete arc.id;
  const rebuilt = edges.flatMap((edge, i) => (i === previous ? [...head, arc] : i === index ? tail : [edge]));
  edges.splice(0, edges.length, ...rebuilt);
  settleEdgeIds(model);
  return rebuilt.indexOf(arc);
}

/** The corner that an arc rounds, if it is tangent to a line or an arc at each end. */
export function roundedCorner(edges: Edge[], index: number): Corner | undefined {
  if (edges.length < 3 || cornerAt(edges, index) || cornerAt(edges, wrapped(edges, index + 1))) return undefined;
  const [before, own, after] = [-1, 0, 1].map((step) => curveAt(edges, index + step));
  if (!(own instanceof Arc) || Math.abs(own.sweep) > Math.PI - SMOOTH) return undefined;
  const bend = curvatureAt(own, 0);
  const flanks = (curve: Curve): boolean =>
    curve.straight || (curve instanceof Arc && curvatureAt(curve, 0) / bend < 1 - SMOOTH);
  return flanks(before) && flanks(after) ? { before, after, angle: own.sweep } : undefined;
}

/** Gives a fillet another radius, lengthening or shortening its neighbours. False if it does not fit. */
export function resizeFillet(edges: Edge[], index: number, radius: number): boolean {
  const corner = roundedCorner(edges, index);
  const found = corner && nearestFit(corner, radius, 1e6);
  if (!corner || !found || found.s < USED_UP || found.t > 1 - USED_UP) return false;
  const [before, own, after] = [-1, 0, 1].map((step) => edges[wrapped(edges, index + step)]);
  const [from, to] = [corner.before.point(found.s), corner.after.point(found.t)];
  if (distance(from, to) === 0) return false;
  Object.assign(own, { from: tidyPoint(from), curve: { type: 'arc', through: found.middle } });
  after.from = tidyPoint(to);
  if (before.curve) before.curve = { type: 'arc', through: corner.before.point(found.s / 2) };
  if (after.curve) after.curve = { type: 'arc', through: corner.after.point((1 + found.t) / 2) };
  return true;
}
