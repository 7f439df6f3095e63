/** The DXF entities that draw curves. */
import { LIMITS } from '../../../model/limits';
import type { Point } from '../../../model/types';
import { type Collector, type Stroke, unreadable } from '../drawing';
import { DRAWING_LIMITS, tooMany } from '../limits';
import { IDENTITY, type Matrix, stretch } from '../matrix';
import { fittedStrokes, nurbsStrokes } from '../splines';
import { ellipseArc, FULL_TURN, polyline, transformed, unitArc } from '../strokes';
import { type Entity, tagNumber } from './tags';

const CLOSED = 1;
const SPATIAL = 8;
const SPLINE_FRAME = 16;

/** What the iteration for a spline's slopes counts for at each point, in values. */
const FIT_POINT_COST = 50;

const isClosed = (entity: Entity): boolean => (entity.number(70) & CLOSED) !== 0;
const facesDown = (entity: Entity): boolean => entity.number(230, 1) < 0;

/** An entity seen from below, as mirroring leaves it, has its own x axis reversed. */
export function objectAxes(entity: Entity): Matrix {
  return facesDown(entity) ? stretch(-1, 1) : IDENTITY;
}

/** Equal angles make a full turn. */
function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-9 || (end - start > FULL_TURN && sweep < 1e-3) ? FULL_TURN : sweep;
}

function arc(entity: Entity): Stroke[] {
  const radius = Math.abs(entity.number(40));
  const [start, end] = [50, 51].map((code) => (entity.number(code) * Math.PI) / 180);
  const empty = entity.type === 'ARC' && start === end;
  const strokes = ellipseArc(entity.point(10), [radius, radius], start, empty ? 0 : sweepBetween(start, end));
  return transformed(strokes, objectAxes(entity));
}

function ellipse(entity: Entity): Stroke[] {
  const [x, y] = entity.point(11);
  const ratio = entity.number(40, 1) * (facesDown(entity) ? -1 : 1);
  const start = entity.number(41);
  const sweep = sweepBetween(start, entity.number(42, FULL_TURN));
  const strokes = unitArc(start, FULL_TURN - sweep < 1e-5 ? FULL_TURN : sweep);
  return transformed(strokes, [x, y, -y * ratio, x * ratio, ...entity.point(10)]);
}

function lightPolyline(entity: Entity): Stroke[] {
  const bulges: number[] = [];
  for (const tag of entity.tags) {
    if (tag[0] === 10) bulges.push(0);
    if (tag[0] === 42) bulges[bulges.length - 1] = tagNumber(tag);
  }
  if (bulges.length > DRAWING_LIMITS.strokes) throw tooMany('lines and curves', DRAWING_LIMITS.strokes);
  return transformed(polyline(entity.points(10), isClosed(entity), bulges), objectAxes(entity));
}

function heavyPolyline(entity: Entity): Stroke[] {
  const vertices = entity.children.filter((vertex) => !(vertex.number(70) & SPLINE_FRAME));
  const [points, bulges] = [vertices.map((vertex) => vertex.point(10)), vertices.map((vertex) => vertex.number(42))];
  const strokes = polyline(points, isClosed(entity), bulges);
  return entity.number(70) & SPATIAL ? strokes : transformed(strokes, objectAxes(entity));
}

function spline(entity: Entity, collector: Collector): Stroke[] {
  const [points, knots, degree] = [entity.points(10), entity.numbers(40), entity.number(71, 3)];
  if (Math.max(points.length, entity.numbers(11).length) > LIMITS.splinePoints) {
    throw tooMany('points in a spline', LIMITS.splinePoints);
  }
  if (points.length === 0) {
    collector.remark(
      'A spline has only fit points. A cubic spline was drawn through them, which may differ slightly from the original.',
    );
    collector.countValues(FIT_POINT_COST * entity.numbers(11).length);
    const directions = [12, 13].map((code): Point => entity.point(code));
    return fittedStrokes(entity.points(11), isClosed(entity), directions);
  }
  if (degree > DRAWING_LIMITS.splineDegree) throw tooMany('for the degree of a spline', DRAWING_LIMITS.splineDegree);
  const given = entity.numbers(41);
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

export const SHAPES: ReadonlyMap<string, (entity: Entity, collector: Collector) => Stroke[]> = new Map([
  ['LINE', (entity: Entity) => [{ from: entity.point(10), to: entity.point(11) }]],
  ['ARC', arc],
  ['CIRCLE', arc],
  ['ELLIPSE', ellipse],
  ['LWPOLYLINE', lightPolyline],
  ['POLYLINE', heavyPolyline],
  ['SPLINE', spline],
]);
