/** The domain's segments divided into links, whose chords form the same planar graph as the curves do. */
import { PlateError } from '../../model/failure';
import type { Point } from '../../model/types';
import { Arc, chordLength, curvatureAt } from '../curves';
import type { Curve, Domain, SegmentEdge } from '../domain-types';
import { cross, distance, dot, minus, mix, norm, turn } from '../plane';
import { indexPoints, type PointsNear } from '../point-index';
import { closestOnSpan, curveSpans, makeSpan, parameterAlong, type Span } from '../spans';

export interface Skeleton {
  /** The domain's nodes come first. */
  points: Point[];
  links: SegmentEdge[];
}

/** For each segment, the parameters strictly between its ends at which it is divided, in any order. */
export type Divisions = number[][];

/** No link is made shorter than this. */
export const SHORTEST_LINK = 1e-9;

/** A link may exceed the size by this factor, which spares a short segment its division. */
export const LINK_SLACK = 1.25;

export function tooManyTriangles(limit: number): PlateError {
  const message = `The plate needs a mesh of more than ${limit} triangles. Remove small holes and details, widen narrow gaps, or ask for less accuracy or fewer modes.`;
  return new PlateError('too-large', message);
}

/** Spaces links evenly in the measure that counts one for each `size` of length or `angle` of turning. */
export function divideEvenly(curve: Curve, size: number, angle: number): number[] {
  const parameters = [0];
  const measures = [0];
  const measure = (length: number, turning: number): number => Math.max(length / size, Math.abs(turning) / angle);
  if (curve.straight || curve instanceof Arc) {
    parameters.push(1);
    measures.push(curve instanceof Arc ? measure(norm(curve.heading), curve.sweep) : measure(chordLength(curve), 0));
  } else {
    for (const { t0, t1 } of curveSpans(curve)) {
      for (let i = 0; i < 6; i++) {
        const [low, high] = [mix(t0, t1, i / 6), mix(t0, t1, (i + 1) / 6)];
        const step = measure(
          distance(curve.point(low), curve.point(high)),
          turn(curve.velocity(low), curve.velocity(high)),
        );
        parameters.push(high);
        measures.push(measures[measures.length - 1] + step);
      }
    }
  }
  const total = measures[measures.length - 1];
  const count = Math.ceil(total - (curve.straight ? LINK_SLACK - 1 : 1e-9) - 1e-9);
  const divisions: number[] = [];
  for (let i = 1, k = 1; i < count; i++) {
    const goal = (total * i) / count;
    while (measures[k] < goal) k++;
    divisions.push(mix(parameters[k - 1], parameters[k], (goal - measures[k - 1]) / (measures[k] - measures[k - 1])));
  }
  return divisions;
}

/** The size of the seventh Chebyshev coefficient, which is what a polynomial of degree six leaves out. */
function polynomialMisfit(curve: Curve, t0: number, t1: number): number {
  const sum: Point = [0, 0];
  for (let i = 0; i <= 7; i++) {
    const point = curve.point(mix(t0, t1, (1 - Math.cos((Math.PI * i) / 7)) / 2));
    const weight = (i % 2 ? -1 : 1) / (i % 7 ? 7 : 14);
    sum[0] += weight * point[0];
    sum[1] += weight * point[1];
  }
  return norm(sum);
}

/** The limits are empirical. The absolute ones end the halving toward a point of unbounded curvature. */
function suitsAnElement(curve: Curve, t0: number, t1: number, angle: number): boolean {
  const length = distance(curve.point(t0), curve.point(t1));
  if (length < 100 * SHORTEST_LINK) return true;
  const samples = [0.02, 0.25, 0.5, 0.75, 0.98].map((share) => mix(t0, t1, share));
  const speeds = samples.map((t) => norm(curve.velocity(t)));
  const sharpest = Math.max(...samples.map((t) => Math.abs(curvatureAt(curve, t))));
  return (
    Math.max(...speeds) <= 1.6 * Math.min(...speeds) &&
    length * sharpest <= 1.6 * angle &&
    polynomialMisfit(curve, t0, t1) <= 1e-7 * length + 1e-8
  );
}

/** Even divisions, halved further until a polynomial of low degree follows each link at a steady speed. */
export function divideForElements(curve: Curve, size: number, angle: number): number[] {
  const divisions = divideEvenly(curve, size, angle);
  if (curve.straight || curve instanceof Arc) return divisions;
  const halve = (t0: number, t1: number): void => {
    if (suitsAnElement(curve, t0, t1, angle)) return;
    divisions.push((t0 + t1) / 2);
    halve(t0, (t0 + t1) / 2);
    halve((t0 + t1) / 2, t1);
  };
  const ends = [0, ...divisions, 1];
  for (let i = 1; i < ends.length; i++) halve(ends[i - 1], ends[i]);
  return divisions;
}

function layOut({ nodes, segments }: Domain, divisions: Divisions): Skeleton {
  const points = nodes.map(({ at }) => at);
  const links: SegmentEdge[] = [];
  segments.forEach(({ curve, from: first, to: last }, segment) => {
    let from = first;
    let t0 = 0;
    for (const t1 of divisions[segment].sort((a, b) => a - b)) {
      const point = curve.point(t1);
      if (distance(point, points[from]) < SHORTEST_LINK / 2) continue;
      const to = points.push(point) - 1;
      links.push({ from, to, segment, t0, t1 });
      from = to;
      t0 = t1;
    }
    links.push({ from, to: last, segment, t0, t1: 1 });
  });
  return { points, links };
}

/** Whether a point lies between a curve and its chord, or too near that lens for a triangle to pass. */
function intrudes(span: Span, point: Point): boolean {
  const { from, direction, length, width, curve } = span;
  const along = dot(direction, minus(point, from));
  const height = cross(direction, minus(point, from));
  if (along <= 0 || along >= length || Math.abs(height) > 2 * width) return false;
  const bulge = cross(direction, minus(curve.point(parameterAlong(span, direction, dot(direction, point))), from));
  return Math.abs(height - 0.75 * bulge) <= 1.25 * Math.abs(bulge);
}

/** The parameter of the point on a span that faces `point`, or of its middle if that would leave a stub. */
export function facingParameter(span: Span, point: Point): number {
  const { t, at } = closestOnSpan(span, point);
  return Math.min(distance(at, span.from), distance(at, span.to)) > SHORTEST_LINK ? t : (span.t0 + span.t1) / 2;
}

/**
 * Adds to `divisions` until no vertex lies between a link and its chord and no two links share a chord.
 * By counting crossings, the chords of curves that do not cross then cannot cross either.
 */
export function separatedSkeleton(domain: Domain, divisions: Divisions, mostLinks: number): Skeleton {
  for (;;) {
    const skeleton = layOut(domain, divisions);
    const { points, links } = skeleton;
    if (links.length > mostLinks) throw tooManyTriangles(mostLinks);
    const chord = ({ from, to }: SegmentEdge): number => Math.min(from, to) * points.length + Math.max(from, to);
    const uses = new Map<number, number>();
    for (const link of links) if (link.t1 - link.t0 === 1) uses.set(chord(link), (uses.get(chord(link)) ?? 0) + 1);
    let pointsNear: PointsNear | undefined;
    let settled = true;
    for (const link of links) {
      const { curve } = domain.segments[link.segment];
      if (curve.straight) continue;
      const span = makeSpan(curve, link.t0, link.t1);
      if (span.length < 4 * SHORTEST_LINK) continue;
      pointsNear ??= indexPoints(points);
      const intruders = pointsNear(span.box, span.width)
        .filter((vertex) => vertex !== link.from && vertex !== link.to && intrudes(span, points[vertex]))
        .sort((i, j) => points[i][0] - points[j][0] || i - j);
      if (intruders.length > 0) {
        divisions[link.segment].push(facingParameter(span, points[intruders[intruders.length >> 1]]));
      } else if (span.slope > 1 || (link.t1 - link.t0 === 1 && uses.get(chord(link)) !== 1)) {
        divisions[link.segment].push((link.t0 + link.t1) / 2);
      } else continue;
      settled = false;
    }
    if (settled) return skeleton;
  }
}
