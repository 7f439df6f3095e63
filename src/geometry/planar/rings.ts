/** The model's loops in unit coordinates, as rings of analytic curves. */
import { PlateError } from '../../model/failure';
import type { Loop, Point } from '../../model/types';
import { Arc, Line, sliceCurve } from '../curves';
import type { Curve, Frame } from '../domain-types';
import { framedCurves, loopBounds } from '../loops';
import { enclosedArea } from '../measures';
import { type Box, boxHolds, distance, distanceToChord, joinBoxes, norm, times } from '../plane';
import { curveSpans, type Span, spansEnclose } from '../spans';
import { Spline } from '../spline';

export interface RingPiece {
  curve: Curve;
  spans: Span[];
  /** The model's edge that it belongs to. */
  edge: number;
}

export interface Ring {
  loop: Loop;
  /** The loop's place in the model, and what messages call it. */
  path: string;
  name: string;
  pieces: RingPiece[];
  spans: Span[];
  box: Box;
  /** Signed, in the model's direction. */
  area: number;
}

export function outlineFrame(outline: Loop): Frame {
  const { min, max } = loopBounds(outline);
  const size = Math.max(max[0] - min[0], max[1] - min[1]);
  if (!(size > 0 && size < Infinity)) {
    const message =
      'The outline encloses no area. Give it at least three corners that are not in line, or a curved edge.';
    throw new PlateError('invalid-geometry', message, { path: 'outline' });
  }
  return { centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], size };
}

const makePiece = (curve: Curve, edge: number): RingPiece => ({ curve, spans: curveSpans(curve), edge });

export function makeRing(loop: Loop, frame: Frame, path: string, name: string): Ring {
  const pieces = framedCurves(loop, frame).flatMap((curve, edge) =>
    (curve instanceof Spline ? curve.pieces : [curve]).map((piece) => makePiece(piece, edge)),
  );
  const spans = pieces.flatMap((piece) => piece.spans);
  return { loop, path, name, pieces, spans, box: joinBoxes(spans), area: spans.length ? enclosedArea(spans) : 0 };
}

export function encloses(ring: Ring, point: Point): boolean {
  return boxHolds(ring.box, point) && spansEnclose(ring.spans, point);
}

/** The one line or arc that two in a row make up, if they do. */
function continuation(first: Curve, second: Curve, slack: number): Curve | undefined {
  if (first.straight && second.straight) {
    const [from, to] = [first.point(0), second.point(1)];
    return distanceToChord(from, to, first.point(1)) <= slack ? new Line(from, to) : undefined;
  }
  if (!(first instanceof Arc && second instanceof Arc)) return undefined;
  // The longer arc defines the circle better, so it is the one to extend.
  const ratio = norm(second.heading) / norm(first.heading);
  const [base, t0, t1] = ratio < 1 ? [first, 0, 1 + ratio] : [second, -1 / ratio, 1];
  const whole = new Arc(first.from, second.to, times(base.velocity(t0), t1 - t0), base.sweep * (t1 - t0));
  const joint = 1 / (1 + ratio);
  const misses = [
    distance(whole.point(joint / 2), first.point(0.5)),
    distance(whole.point(joint), first.to),
    distance(whole.point((1 + joint) / 2), second.point(0.5)),
    distance(base.point(t0), first.from),
    distance(base.point(t1), second.to),
  ];
  return Math.max(...misses) <= slack ? whole : undefined;
}

/** The ring's pieces in the given direction, with those of equal keys joined where they continue each other. */
export function joinedPieces(
  ring: Ring,
  frame: Frame,
  anticlockwise: boolean,
  key: (edge: number) => string,
): RingPiece[] {
  // Far from the origin, the model's own numbers are rounded by more than the usual slack.
  const slack = Math.min(1e-10 + (2 * Number.EPSILON * norm(frame.centre)) / frame.size, 2e-8);
  const join = (first: RingPiece, second: RingPiece): RingPiece | undefined => {
    const curve = continuation(first.curve, second.curve, slack);
    return curve && key(first.edge) === key(second.edge) ? makePiece(curve, first.edge) : undefined;
  };
  const pieces: RingPiece[] = [];
  for (const piece of ring.pieces) {
    const joined = pieces.length > 0 && join(pieces[pieces.length - 1], piece);
    if (joined) pieces[pieces.length - 1] = joined;
    else pieces.push(piece);
  }
  const wrapped = pieces.length > 1 && join(pieces[pieces.length - 1], pieces[0]);
  if (wrapped) {
    pieces[0] = wrapped;
    pieces.pop();
  }
  if (ring.area > 0 === anticlockwise) return pieces;
  return pieces.reverse().map(({ curve, edge }) => makePiece(sliceCurve(curve, 1, 0), edge));
}
