/** Refuses loops that do not bound a plate, with a sentence that names the place and the cure. */
import { upperFirst } from 'es-toolkit';
import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import type { Loop, Point } from '../../model/types';
import type { Frame } from '../domain-types';
import { fromUnit } from '../loops';
import { type Box, distance, dot, forMeetingPairs } from '../plane';
import { closestOnSpans, type Span } from '../spans';
import { runsAlong, spanContacts, TOLERANCE } from './contacts';
import { encloses, makeRing, outlineFrame, type Ring } from './rings';

interface Meeting {
  at: Point;
  verb: 'crosses' | 'touches' | 'doubles back on';
}

/** `at` is in unit coordinates, and `sentence` is given it as the model writes it. */
function refusal(frame: Frame, path: string, at: Point, sentence: (place: string) => string): PlateError {
  const place = fromUnit(frame, at);
  const message = sentence(describePoint(place));
  return new PlateError('invalid-geometry', upperFirst(message), { path, at: place });
}

const restsOn = (span: Span, point: Point): boolean => closestOnSpans([span], point, TOLERANCE) !== undefined;

function strangersMeet(a: Span, b: Span): Meeting | undefined {
  const [contact] = spanContacts(a, b);
  const end = [a.from, a.to].find((point) => restsOn(b, point)) ?? [b.from, b.to].find((point) => restsOn(a, point));
  if (contact?.kind === 'crossing') return { at: contact.at, verb: 'crosses' };
  const at = end ?? contact?.at;
  return at && { at, verb: 'touches' };
}

/** `after` starts where `before` ends. They may leave that joint together, as a cusp, but must then part for good. */
function neighboursMeet(before: Span, after: Span, closed: boolean): Meeting | undefined {
  if (dot(before.direction, after.direction) > -0.5) return undefined;
  if (!closed && (restsOn(before, after.to) || restsOn(after, before.from))) {
    return { at: before.to, verb: 'doubles back on' };
  }
  const joints = closed ? [before.t0, before.t1] : [before.t1];
  const contact = spanContacts(before, after).find(
    ({ first }) => !joints.some((joint) => runsAlong(before.curve, first, joint, [after], 2 * TOLERANCE)),
  );
  return contact && { at: contact.at, verb: contact.kind === 'crossing' ? 'crosses' : 'touches' };
}

/** Beyond this many plate sizes away, rounding exceeds the tolerance. */
const FARTHEST = 1e8;

export function checkReach({ left, right, bottom, top }: Box, path: string, name: string): void {
  if (Math.max(-left, right, -bottom, top) <= FARTHEST) return;
  const message = `Part of ${name} lies over a hundred million times the plate's size away. Check its numbers and their units.`;
  throw new PlateError('invalid-geometry', message, { path });
}

function checkEdges({ loop, path, name, pieces }: Ring, frame: Frame): void {
  for (const { spans, edge } of pieces) {
    const short = spans.find(({ length }) => !(length > TOLERANCE));
    if (!short) continue;
    if (loop.type !== 'path') {
      const sentence = (place: string): string =>
        `${name} is too small or too narrow at ${place} for a plate of this size. Enlarge it or remove it.`;
      throw refusal(frame, path, short.from, sentence);
    }
    const vanishes = spans.every(({ to }) => distance(to, spans[0].from) <= 2 * TOLERANCE);
    throw refusal(frame, `${path}.edges.${edge}`, short.from, (place) =>
      vanishes
        ? `${name} repeats the point ${place}, which leaves an edge of no length. Remove one of the two.`
        : `${name} has a curve that comes to a sharp point at ${place}. Move its control points, or put a corner there.`,
    );
  }
}

/** Refuses a loop that has an edge of no length or no area, or that meets itself. */
export function checkRing(ring: Ring, frame: Frame): void {
  const { spans, path, name } = ring;
  if (spans.length === 0) throw new PlateError('invalid-geometry', `Give ${name} some edges, or remove it.`, { path });
  checkReach(ring.box, path, name);
  checkEdges(ring, frame);
  const flat = Math.abs(ring.area) <= (TOLERANCE / 4) * spans.reduce((sum, { length }) => sum + length, 0);
  forMeetingPairs(spans, TOLERANCE, (i, j) => {
    let meeting: Meeting | undefined;
    if (j === i + 1) meeting = neighboursMeet(spans[i], spans[j], spans.length === 2);
    else if (j - i === spans.length - 1) meeting = neighboursMeet(spans[j], spans[i], false);
    else meeting = strangersMeet(spans[i], spans[j]);
    if (!meeting || (flat && meeting.verb !== 'crosses')) return;
    const { at, verb } = meeting;
    const sentence = (place: string): string =>
      `${name} ${verb} itself at ${place}. Move or reorder its points so that its edges meet only at their ends.`;
    throw refusal(frame, path, at, sentence);
  });
  if (flat) {
    const sentence = (place: string): string =>
      `${name}, which starts at ${place}, encloses no area. Move its points apart so that they are not in line.`;
    throw refusal(frame, path, spans[0].from, sentence);
  }
}

function checkHoles(rings: Ring[], frame: Frame): void {
  const [outline, ...holes] = rings;
  const spans = rings.flatMap((ring) => ring.spans);
  const owners = rings.flatMap((ring) => ring.spans.map(() => ring));
  forMeetingPairs(spans, TOLERANCE, (i, j) => {
    const meeting = owners[i] !== owners[j] && strangersMeet(spans[i], spans[j]);
    if (!meeting) return;
    const [other, hole] = [owners[i], owners[j]];
    const cure =
      other === outline
        ? 'Move it inside, or draw it as a notch in the outline.'
        : 'Move them apart, or draw them as one hole.';
    throw refusal(
      frame,
      hole.path,
      meeting.at,
      (place) => `${hole.name} ${meeting.verb} ${other.name} at ${place}. ${cure}`,
    );
  });
  for (const { spans, path, name } of holes) {
    if (encloses(outline, spans[0].from)) continue;
    const sentence = (place: string): string =>
      `${name} lies outside the outline, at ${place}. Move it inside or remove it.`;
    throw refusal(frame, path, spans[0].from, sentence);
  }
  const checkNesting = (inner: Ring, outer: Ring): void => {
    const at = inner.spans[0].from;
    if (!encloses(outer, at)) return;
    throw refusal(
      frame,
      inner.path,
      at,
      (place) => `${inner.name} lies inside ${outer.name}, at ${place}. Move it or remove it.`,
    );
  };
  forMeetingPairs(holes, 0, (i, j) => {
    checkNesting(holes[j], holes[i]);
    checkNesting(holes[i], holes[j]);
  });
}

/** The plate's frame and its rings, the outline first. */
export function checkedBoundary(outline: Loop, holes: Loop[]): { frame: Frame; rings: Ring[] } {
  const frame = outlineFrame(outline);
  const rings = [
    makeRing(outline, frame, 'outline', 'the outline'),
    ...holes.map((hole, i) => makeRing(hole, frame, `holes.${i}`, `hole ${i + 1}`)),
  ];
  for (const ring of rings) checkRing(ring, frame);
  if (holes.length > 0) checkHoles(rings, frame);
  return { frame, rings };
}
