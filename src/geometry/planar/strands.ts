/**
 * The boundary and the marks as strands. A mark that all but lies on the boundary, as rounded coordinates leave it,
 * is moved onto it, because the sliver between them would cost thousands of triangles.
 */
import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import type { CircleLoop, Loop, Point } from '../../model/types';
import { Arc, Line, pinCurve } from '../curves';
import type { Crease, Frame } from '../domain-types';
import { toUnit } from '../loops';
import { boxAround, boxHolds, clamp, distance, joinBoxes } from '../plane';
import { closestOnSpans, curveSpans } from '../spans';
import type { NodeSet, Strand } from './arrangement';
import { TOLERANCE } from './contacts';
import { joinedPieces, makeRing, type Ring, type RingPiece } from './rings';
import { checkReach, checkRing } from './validate';

/** The farthest that a mark is moved: 1e-5, and rounding. */
export const SNAP = 1.000001e-5;

/** Small marks move less, so that they keep their shape. */
const snapFor = (length: number): number => clamp(length / 1000, TOLERANCE, SNAP);

/** The boundary's nearest corner within `reach`, else its nearest point within `reach`. */
export function snapToBoundary(boundary: Strand[], point: Point, reach: number): Point | undefined {
  const near = boundary.filter(({ box }) => boxHolds(box, point, reach));
  if (near.length === 0) return undefined;
  const nearest = (points: Point[]): Point | undefined =>
    points.filter((at) => distance(at, point) <= reach).sort((a, b) => distance(a, point) - distance(b, point))[0];
  const corners = near.flatMap(({ ends, spans }) => (ends ? [spans[0].from] : []));
  return (
    nearest(corners) ??
    nearest(near.flatMap(({ spans }) => closestOnSpans(spans, point, reach) ?? []).map(({ at }) => at))
  );
}

function ringStrands(
  ring: Ring,
  pieces: RingPiece[],
  nodes: NodeSet,
  place: (corner: Point) => Point,
  role: (edge: number) => Pick<Strand, 'group' | 'boundary' | 'area'>,
): Strand[] {
  if (pieces.length === 1 && (ring.loop.type !== 'path' || pieces[0].curve instanceof Arc)) {
    const [{ curve, spans, edge }] = pieces;
    return [{ curve, spans, box: joinBoxes(spans), ...role(edge) }];
  }
  const corners = pieces.map(({ spans }) => nodes.add(place(spans[0].from)));
  return pieces.map((piece, i) => {
    const ends: Strand['ends'] = [corners[i], corners[(i + 1) % corners.length]];
    const curve = pinCurve(piece.curve, nodes.points[ends[0]], nodes.points[ends[1]]);
    const spans = curve === piece.curve ? piece.spans : curveSpans(curve);
    return { curve, spans, box: joinBoxes(spans), ends, ...role(piece.edge) };
  });
}

export function boundaryStrands(
  ring: Ring,
  loop: number,
  frame: Frame,
  nodes: NodeSet,
  key: (edge: number) => string,
): Strand[] {
  const pieces = joinedPieces(ring, frame, loop === 0, key);
  return ringStrands(
    ring,
    pieces,
    nodes,
    (corner) => corner,
    (edge) => ({ group: -1, boundary: { loop, edge } }),
  );
}

export function lineStrand(
  { from, to, path }: { from: Point; to: Point; path: string },
  line: number,
  frame: Frame,
  nodes: NodeSet,
  boundary: Strand[],
): Strand {
  const given = [toUnit(frame, from), toUnit(frame, to)];
  checkReach(boxAround(given), path, `the line ${path}`);
  const length = distance(given[0], given[1]);
  if (!(length > 4 * TOLERANCE)) {
    const message = `The line ${path} starts and ends at ${describePoint(from)}. Move its ends apart or remove it.`;
    throw new PlateError('invalid-geometry', message, { path, at: from });
  }
  const [start, end] = given.map((point) => nodes.add(snapToBoundary(boundary, point, snapFor(length)) ?? point));
  const curve = new Line(nodes.points[start], nodes.points[end]);
  const spans = curveSpans(curve);
  return { curve, spans, box: spans[0].box, ends: [start, end], group: -2 - line, line };
}

export function creaseStrand(crease: Crease, group: number, nodes: NodeSet, boundary: Strand[]): Strand {
  const given = [crease.curve.point(0), crease.curve.point(1)];
  const length = distance(given[0], given[1]);
  const ends =
    crease.curve instanceof Arc && length <= TOLERANCE
      ? undefined
      : (given.map((point) => nodes.add(snapToBoundary(boundary, point, snapFor(length)) ?? point)) as [
          number,
          number,
        ]);
  const curve = ends ? pinCurve(crease.curve, nodes.points[ends[0]], nodes.points[ends[1]]) : crease.curve;
  const spans = curveSpans(curve);
  return { curve, spans, box: joinBoxes(spans), ends, group, crease };
}

/** A circle that all but coincides with an earlier one, of the boundary or of an area, becomes that one. */
export function areaRings(areas: { loop: Loop; path: string }[], boundary: Ring[], frame: Frame): Ring[] {
  const circles = boundary.flatMap(({ loop }) => (loop.type === 'circle' ? [loop] : []));
  const settle = (loop: CircleLoop): CircleLoop => {
    const reach = snapFor(loop.radius / frame.size) * frame.size;
    const twin = circles.find(
      ({ center, radius }) => distance(center, loop.center) + Math.abs(radius - loop.radius) <= reach,
    );
    if (!twin) circles.push(loop);
    return twin ?? loop;
  };
  return areas.map(({ loop, path }) => {
    const name = `the loop of ${path.replace(/\.loop$/, '')}`;
    const ring = makeRing(loop.type === 'circle' ? settle(loop) : loop, frame, path, name);
    checkRing(ring, frame);
    return ring;
  });
}

export function areaStrands(ring: Ring, area: number, frame: Frame, nodes: NodeSet, boundary: Strand[]): Strand[] {
  const pieces = joinedPieces(ring, frame, true, () => '');
  const perimeter = ring.spans.reduce((sum, { length }) => sum + length, 0);
  const shortest = ring.spans.reduce((least, { length }) => Math.min(least, length), Infinity);
  const reach = snapFor(Math.min(shortest, (4 * Math.abs(ring.area)) / perimeter));
  const place = (corner: Point): Point => snapToBoundary(boundary, corner, reach) ?? corner;
  return ringStrands(ring, pieces, nodes, place, () => ({ group: area, area }));
}
