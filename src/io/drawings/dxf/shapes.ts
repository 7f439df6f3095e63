/** The DXF entities that draw curves. */

import { cross3, times3, type Vector } from '../../../geometry/space';
import { LIMITS } from '../../../model/limits';
import type { Point } from '../../../model/types';
import { type Collector, type Stroke, unreadable } from '../drawing';
import { DRAWING_LIMITS, tooMany } from '../limits';
import { fittedStrokes, type Nurbs, nurbsStrokes } from '../splines';
import { definingPoints, ellipseArc, FULL_TURN, polyline, transformed, unitArc } from '../strokes';
import { flattened, nested, objectSpace, placed, type Space, turned, unit } from './space';
import { type Entity, tagNumber } from './tags';

/** A curve in three dimensions, before the plane of the drawing is known. */
export interface Shape {
  /** In order along the curve. They span the same plane as it does. */
  points: Vector[];
  /** The curve as seen along the z axis, once `view` has placed it. Undefined if its own plane is then tilted. */
  draw(view: Space): Stroke[] | undefined;
}

const CLOSED = 1;
const SPATIAL = 8;
const SPLINE_FRAME = 16;

/** What the iteration for a spline's slopes counts for at each point, in values. */
const FIT_POINT_COST = 50;

const isClosed = (entity: Entity): boolean => (entity.number(70) & CLOSED) !== 0;
const planOf = ([x, y]: Vector): Point => [x, y];
const extrusion = (entity: Entity): Vector =>
  unit([entity.number(210), entity.number(220), entity.number(230, 1)]) ?? [0, 0, 1];

/** The coordinates in which a flat entity is given. Seen from below, as mirroring leaves it, its x axis is reversed. */
export function ownPlane(entity: Entity, elevation = 0): Space {
  return objectSpace(extrusion(entity), elevation);
}

/** Equal angles make a full turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-9 || (end - start > FULL_TURN && sweep < 1e-3) ? FULL_TURN : sweep;
}

export function flatShape(strokes: Stroke[], plane: Space): Shape {
  return {
    points: strokes.flatMap(definingPoints).map(([x, y]) => placed(plane, [x, y, 0])),
    draw: (view) => {
      const matrix = flattened(nested(view, plane));
      return matrix && transformed(strokes, matrix);
    },
  };
}

function spatialShape(points: Vector[], join: (seen: Point[], view: Space) => Stroke[]): Shape {
  return {
    points,
    draw: (view) =>
      join(
        points.map((point) => planOf(placed(view, point))),
        view,
      ),
  };
}

function arc(entity: Entity): Shape {
  const radius = Math.abs(entity.number(40));
  const [start, end] = [50, 51].map((code) => (entity.number(code) * Math.PI) / 180);
  const empty = entity.type === 'ARC' && start === end;
  const strokes = ellipseArc(entity.point(10), [radius, radius], start, empty ? 0 : sweepBetween(start, end));
  return flatShape(strokes, ownPlane(entity, entity.number(30)));
}

function ellipse(entity: Entity): Shape {
  const [major, normal] = [entity.vector(11), extrusion(entity)];
  const minor = times3(cross3(normal, major), entity.number(40, 1));
  const start = entity.number(41);
  const sweep = sweepBetween(start, entity.number(42, FULL_TURN));
  const strokes = unitArc(start, FULL_TURN - sweep < 1e-5 ? FULL_TURN : sweep);
  return flatShape(strokes, [major, minor, normal, entity.vector(10)]);
}

export function bulgedPolyline(entity: Entity, closed: boolean): Stroke[] {
  const bulges: number[] = [];
  for (const tag of entity.tags) {
    if (tag[0] === 10) bulges.push(0);
    if (tag[0] === 42) bulges[bulges.length - 1] = tagNumber(tag);
  }
  if (bulges.length > DRAWING_LIMITS.strokes) throw tooMany('lines and curves', DRAWING_LIMITS.strokes);
  return polyline(entity.points(10), closed, bulges);
}

function lightPolyline(entity: Entity): Shape {
  return flatShape(bulgedPolyline(entity, isClosed(entity)), ownPlane(entity, entity.number(38)));
}

function heavyPolyline(entity: Entity): Shape {
  const vertices = entity.children.filter((vertex) => !(vertex.number(70) & SPLINE_FRAME));
  const [points, bulges] = [vertices.map((vertex) => vertex.vector(10)), vertices.map((vertex) => vertex.number(42))];
  const join = (seen: Point[]): Stroke[] => polyline(seen, isClosed(entity), bulges);
  if (entity.number(70) & SPATIAL) return spatialShape(points, join);
  return flatShape(join(points.map(planOf)), ownPlane(entity, entity.number(30) || (points[0]?.[2] ?? 0)));
}

function line(entity: Entity): Shape {
  return spatialShape([entity.vector(10), entity.vector(11)], ([from, to]) => [{ from, to }]);
}

function fittedSpline(entity: Entity, collector: Collector): Shape {
  const points = entity.vectors(11);
  if (points.length > LIMITS.splinePoints) throw tooMany('points in a spline', LIMITS.splinePoints);
  collector.countValues(FIT_POINT_COST * points.length);
  return spatialShape(points, (seen, view) => {
    collector.remark(
      'A spline has only fit points. A cubic spline was drawn through them, which may differ slightly from the original.',
    );
    const directions = [12, 13].map((code) => planOf(turned(view, entity.vector(code))));
    return fittedStrokes(seen, isClosed(entity), directions);
  });
}

/** Takes the weights as the file gives them, which may be none. */
export function splineStrokes({ degree, knots, points, weights: given }: Nurbs, collector: Collector): Stroke[] {
  if (points.length > LIMITS.splinePoints) throw tooMany('points in a spline', LIMITS.splinePoints);
  if (degree > DRAWING_LIMITS.splineDegree) throw tooMany('for the degree of a spline', DRAWING_LIMITS.splineDegree);
  const heaviest = given.reduce((most, weight) => Math.max(most, weight), 0);
  const weights = given.length > 0 ? given.map((weight) => weight / heaviest) : points.map(() => 1);
  const ordered = knots.every((knot, i) => i === 0 || knot >= knots[i - 1] - 1e-9);
  const matched = knots.length === points.length + degree + 1 && weights.length === points.length;
  if (
    !(
      ordered &&
      matched &&
      Number.isInteger(degree) &&
      degree >= 1 &&
      weights.every((weight) => weight * LIMITS.weightRatio > 1)
    )
  ) {
    throw unreadable(
      'The DXF file has a spline whose knots or weights do not fit its points. Export splines as polylines.',
    );
  }
  collector.countValues((points.length * degree ** 3) / 4);
  return nurbsStrokes({ degree, knots, points, weights });
}

function spline(entity: Entity, collector: Collector): Shape {
  const points = entity.vectors(10);
  if (points.length === 0) return fittedSpline(entity, collector);
  const basis = { degree: entity.number(71, 3), knots: entity.numbers(40), weights: entity.numbers(41) };
  return spatialShape(points, (seen) => splineStrokes({ ...basis, points: seen }, collector));
}

export const SHAPES: ReadonlyMap<string, (entity: Entity, collector: Collector) => Shape> = new Map([
  ['LINE', line],
  ['ARC', arc],
  ['CIRCLE', arc],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', heavyPolyline],
  ['SPLINE', spline],
]);
