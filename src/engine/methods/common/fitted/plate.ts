/** An isotropic plate without holes, in coordinates in which its size and its bending stiffness are 1. */

import { displayMesh } from '../../../../geometry/display-mesh';
import type { Frame } from '../../../../geometry/domain-types';
import { fromUnit, toUnit } from '../../../../geometry/loops';
import { turn } from '../../../../geometry/plane';
import type { Model, Point, Symmetric3 } from '../../../../model/types';
import { gaussLegendre } from '../../../../numerics/quadrature';
import { sectionField } from '../../../mechanics/section';
import { scaled } from '../../../mechanics/symmetric3';
import {
  type BoundaryEdge,
  boundaryEdges,
  cornerForce,
  type EdgePoint,
  type Operator,
  requireHeld,
} from '../edge-operators';

/** Radians. Edges that meet at less than this join smoothly, as far as typed digits can say. */
export const SMOOTH = 2e-3;
const COVERING_POINTS = 400;
const PANEL_POINTS = 16;

export interface UnitPlate {
  model: Model;
  frame: Frame;
  /** The direction of the first unit axis in the model. */
  axis: Point;
  /** The bending stiffness in N·m, and the matrix divided by it. */
  rigidity: number;
  D: Symmetric3;
  edges: Pick<BoundaryEdge, 'sample' | 'condition' | 'curve'>[];
  /** Points that cover the plate. */
  covering: Point[];
  toLocal(point: Point): Point;
  toModel(point: Point): Point;
}

export type UnitEdge = UnitPlate['edges'][number];

export const intoAxes = ([c, s]: Point, [x, y]: Point): Point => [c * x + s * y, c * y - s * x];
export const outOfAxes = ([c, s]: Point, point: Point): Point => intoAxes([c, -s], point);

export function unitPlate(model: Model, frame: Frame, axis: Point = [1, 0]): UnitPlate {
  const { D } = sectionField(model.section).at(0, 0);
  const toLocal = (point: Point): Point => intoAxes(axis, toUnit(frame, point));
  const edges = boundaryEdges(model, frame)[0].map((edge) => ({
    ...edge,
    sample(t: number): EdgePoint {
      const point = edge.sample(t);
      return { ...point, at: intoAxes(axis, point.at), normal: intoAxes(axis, point.normal) };
    },
  }));
  const { points } = displayMesh(model.outline, [], COVERING_POINTS);
  requireHeld(edges);
  return {
    model,
    frame,
    axis,
    rigidity: D[0],
    D: scaled(1 / D[0], D),
    edges,
    covering: Array.from({ length: points.length / 2 }, (_, i) => toLocal([points[2 * i], points[2 * i + 1]])),
    toLocal,
    toModel: (point) => fromUnit(frame, outOfAxes(axis, point)),
  };
}

export interface Joint {
  at: Point;
  /** The angle through which the outline turns, positive where the plate is convex. */
  angle: number;
  /** At a corner that neither edge holds up, where this force must vanish. */
  force?: Operator;
}

/** Joint k lies between edge k and the next. */
export function joints({ edges, D }: UnitPlate): Joint[] {
  return edges.map((edge, k) => {
    const next = edges[(k + 1) % edges.length];
    const [before, after] = [edge.sample(1), next.sample(0)];
    const ahead = edge.sample(1 - 1e-3).at;
    const sense = Math.sign(turn(before.normal, [before.at[0] - ahead[0], before.at[1] - ahead[1]]));
    const angle = sense * turn(before.normal, after.normal);
    const loose = Math.abs(angle) > SMOOTH && edge.condition.translation === 0 && next.condition.translation === 0;
    return { at: after.at, angle, force: loose ? cornerForce(D, before.normal, after.normal) : undefined };
  });
}

export interface LinePoint extends EdgePoint {
  /** The length that the point stands for. */
  weight: number;
}

/** Gauss points that integrate the square of a polynomial of this degree along an edge. */
export function linePoints({ curve, sample }: UnitEdge, degree: number): LinePoint[] {
  const length = [0.1, 0.3, 0.5, 0.7, 0.9].reduce((sum, t) => sum + sample(t).speed / 5, 0);
  const panels = curve.straight ? 1 : Math.ceil(1 + (degree * length) / 2);
  const { points, weights } = gaussLegendre(curve.straight ? degree + 1 : PANEL_POINTS);
  return Array.from({ length: panels * points.length }, (_, k) => {
    const [panel, q] = [Math.floor(k / points.length), k % points.length];
    const point = sample((panel + points[q]) / panels);
    return { ...point, weight: (point.speed * weights[q]) / panels };
  });
}

/** ∫f dA in unit coordinates, over the fan from the origin to the outline. */
export function areaIntegral(edges: UnitEdge[], f: (x: number, y: number) => number, degree: number): number {
  const { points, weights } = gaussLegendre(degree + 1);
  let sum = 0;
  for (const { at, normal, weight } of edges.flatMap((edge) => linePoints(edge, degree))) {
    const height = at[0] * normal[0] + at[1] * normal[1];
    for (const [q, r] of points.entries()) sum += weight * height * weights[q] * r * f(r * at[0], r * at[1]);
  }
  return sum;
}
