/** Cuts edges in two without changing their shape. */

import { Bezier, type BezierEdge, sliceBezier, weightsOf } from '../../geometry/bezier';
import type { Curve, EdgeReference } from '../../geometry/domain-types';
import { closestOnCurve, curveLength, loopCurves } from '../../geometry/loops';
import { distance } from '../../geometry/plane';
import { Spline, splineCubics } from '../../geometry/spline';
import type { CircleLoop, Edge, EllipseLoop, Model, Point } from '../../model/types';
import { tidyPoint } from '../../model/units';
import { copyOf, propertiesOf, settleEdgeIds } from './edge-ids';
import { controlsOf, curveOf, endOf, loopAt, stepped } from './loops';

/** Against the edge's length: a cut this near an end or a spline's point falls on it. */
const SAME_PLACE = 1e-6;

/** The parameter of a point on the curve. The geometry's own curves may run at another pace. */
function parameterOf(curve: Curve, at: Point): number {
  const miss = (t: number): number => distance(curve.point(t), at);
  let best = { t: 0.5, miss: miss(0.5) };
  for (let reach = 0.5, samples = 128; reach > 1e-16; reach *= 2 / samples, samples = 8) {
    const centre = best.t;
    for (let i = -samples; i <= samples; i++) {
      const t = centre + (reach * i) / samples;
      if (t > 0 && t < 1 && miss(t) < best.miss) best = { t, miss: miss(t) };
    }
  }
  return best.t;
}

function arcEdge(curve: Curve, t0: number, t1: number): Edge {
  return { from: curve.point(t0), curve: { type: 'arc', through: curve.point((t0 + t1) / 2) } };
}

function cutShape(edge: Edge, to: Point, t: number): [Edge[], Edge[]] {
  const curve = curveOf(edge, to);
  const at = curve.point(t);
  if (curve.straight) return [[{ from: edge.from }], [{ from: tidyPoint(at) }]];
  if (edge.curve?.type === 'arc') return [[arcEdge(curve, 0, t)], [arcEdge(curve, t, 1)]];
  if (curve instanceof Spline) {
    // Two natural splines cannot follow one, so its cubic pieces become edges.
    const { knots } = curve;
    const pieces = splineCubics([edge.from, ...controlsOf(edge.curve), to]).map(
      ([from, first, second]): Edge => ({ from, curve: { type: 'bezier', controls: [first, second] } }),
    );
    const onKnot = knots.findIndex((knot, i) => i > 0 && i < pieces.length && Math.abs(knot - t) < SAME_PLACE);
    if (onKnot > 0) return [pieces.slice(0, onKnot), pieces.slice(onKnot)];
    const i = knots.findLastIndex((knot) => knot < t);
    const [head, tail] = cutShape(pieces[i], pieces[i + 1]?.from ?? to, (t - knots[i]) / (knots[i + 1] - knots[i]));
    return [
      [...pieces.slice(0, i), ...head],
      [...tail, ...pieces.slice(i + 1)],
    ];
  }
  const [{ from }, bezier] = [edge, edge.curve as BezierEdge];
  const cut = parameterOf(new Bezier([from, ...bezier.controls, to], weightsOf(bezier)), at);
  return [
    [{ from, curve: sliceBezier(from, bezier, to, 0, cut) }],
    [{ from: at, curve: sliceBezier(from, bezier, to, cut, 1) }],
  ];
}

/** The edges before and after `t`, each with the support and the id of the whole. */
export function cutEdge(edge: Edge, to: Point, t: number): [Edge[], Edge[]] {
  const dressed = (parts: Edge[]): Edge[] => parts.map((part) => ({ ...copyOf(part), ...propertiesOf(edge) }));
  const [head, tail] = cutShape(edge, to, t);
  return [dressed(head), dressed(tail)];
}

/** Two half circles or four quarter ellipses, from `t`. */
function openedLoop(loop: CircleLoop | EllipseLoop, t: number): Edge[] {
  const [curve] = loopCurves(loop);
  const quarter = (start: number): Edge => {
    const corner = stepped(curve.point(start), curve.velocity(start), 1 / (2 * Math.PI));
    return { from: curve.point(start), curve: { type: 'bezier', controls: [corner], weights: [Math.SQRT1_2] } };
  };
  const parts =
    loop.type === 'circle'
      ? [0, 0.5].map((start) => arcEdge(curve, t + start, t + start + 0.5))
      : [0, 0.25, 0.5, 0.75].map((start) => quarter(t + start));
  return parts.map((part) => ({ ...part, ...propertiesOf(loop) }));
}

/** Adds a corner at the edge's nearest point to `near`. Gives its index, or nothing where there is a corner already. */
export function insertVertex(model: Model, { loop: number, edge }: EdgeReference, near: Point): number | undefined {
  const loop = loopAt(model, number);
  const curve = loop && loopCurves(loop)[edge];
  if (!loop || !curve) return undefined;
  const { t } = closestOnCurve(curve, near);
  let index = 0;
  if (loop.type === 'path') {
    if (Math.min(t, 1 - t) < SAME_PLACE || curveLength(curve) === 0) return undefined;
    const [head, tail] = cutEdge(loop.edges[edge], endOf(loop.edges, edge), t);
    loop.edges.splice(edge, 1, ...head, ...tail);
    index = edge + head.length;
  } else {
    const path = { type: 'path' as const, edges: openedLoop(loop, t) };
    if (number === 0) model.outline = path;
    else model.holes?.splice(number - 1, 1, path);
  }
  settleEdgeIds(model);
  return index;
}
