/**
 * Where two spans cross or touch. Spans at a clear angle cross at most once, and Newton's method finds the place.
 * Nearly parallel ones are two graphs over one axis, and the zeros and extremes of the gap between them tell all.
 */
import type { Point } from '../../model/types';
import { clamp, cross, distance, dot, minus, mix, norm, times } from '../plane';
import { findRoot } from '../roots';
import { closestOnSpans, parameterAlong, type Span } from '../spans';

/** In unit coordinates, things closer than this coincide. */
export const TOLERANCE = 1e-7;

export interface Contact {
  /** On the first span. */
  at: Point;
  /** The parameter on each span's curve. */
  first: number;
  second: number;
  /** How far from parallel the curves are, as a slope. */
  skew: number;
  /** A touch is any place within the tolerance. An overlap runs for as far as the two spans lie side by side. */
  kind: 'crossing' | 'tangency' | 'touch' | 'overlap';
}

interface Station {
  reach: number;
  first: number;
  second: number;
  gap: number;
  slope: number;
}

const STATIONS = 6;

const offset = (span: Span, point: Point): number => cross(span.direction, minus(point, span.from));

function liesToOneSide(span: Span, other: Span): boolean {
  const [start, end] = [offset(span, other.from), offset(span, other.to)];
  return start * end > 0 && Math.min(Math.abs(start), Math.abs(end)) > span.width + other.width + TOLERANCE;
}

/** The parameter on `span` at which its chord crosses the line of the other's chord. */
function chordCrossing(span: Span, other: Span): number {
  const [start, end] = [offset(other, span.from), offset(other, span.to)];
  return mix(span.t0, span.t1, clamp(start / (start - end), 0, 1));
}

function straddles(span: Span, other: Span): boolean {
  const [start, end] = [offset(other, span.from), offset(other, span.to)];
  return Math.min(start, end) < -TOLERANCE && Math.max(start, end) > TOLERANCE;
}

function crossing(a: Span, b: Span): Contact[] {
  let first = chordCrossing(a, b);
  let second = chordCrossing(b, a);
  for (let step = 0; step < 12; step++) {
    const miss = minus(b.curve.point(second), a.curve.point(first));
    if (norm(miss) < 1e-15) break;
    const [along, across] = [a.curve.velocity(first), b.curve.velocity(second)];
    first = clamp(first + cross(miss, across) / cross(along, across), a.t0, a.t1);
    second = clamp(second + cross(miss, along) / cross(along, across), b.t0, b.t1);
  }
  const at = a.curve.point(first);
  return distance(at, b.curve.point(second)) < TOLERANCE / 100
    ? [{ at, first, second, skew: 1, kind: 'crossing' }]
    : [];
}

function sideBySide(a: Span, b: Span): Contact[] {
  const sum = minus(a.direction, times(b.direction, -Math.sign(dot(a.direction, b.direction))));
  const axis = times(sum, 1 / norm(sum));
  const [start, end] = [dot(b.from, axis), dot(b.to, axis)];
  const low = Math.max(dot(a.from, axis), Math.min(start, end));
  const high = Math.min(dot(a.to, axis), Math.max(start, end));
  if (low > high) return [];

  const slopeOf = (velocity: Point): number => cross(axis, velocity) / dot(axis, velocity);
  const station = (reach: number): Station => {
    const [first, second] = [parameterAlong(a, axis, reach), parameterAlong(b, axis, reach)];
    const gap = cross(axis, minus(a.curve.point(first), b.curve.point(second)));
    return { reach, first, second, gap, slope: slopeOf(a.curve.velocity(first)) - slopeOf(b.curve.velocity(second)) };
  };
  const contact = ({ first, second, slope }: Station, kind: Contact['kind']): Contact => {
    return { at: a.curve.point(first), first, second, skew: Math.abs(slope), kind };
  };
  const touches = ({ gap }: Station): boolean => Math.abs(gap) <= TOLERANCE;

  const samples = Array.from({ length: STATIONS + 1 }, (_, i) => station(mix(low, high, i / STATIONS)));
  if (samples.every(touches)) return [contact(samples[STATIONS / 2], 'overlap')];
  // With its extremes among the stations, the gap is monotone from each to the next.
  const stations = samples.flatMap((here, i) => {
    const before = samples[i - 1];
    if (!before || before.slope * here.slope >= 0) return [here];
    return [station(findRoot((reach) => station(reach).slope, before.reach, here.reach)), here];
  });
  return stations.flatMap((here, i) => {
    if (touches(here)) return [contact(here, Math.abs(here.slope) < 1e-10 ? 'tangency' : 'touch')];
    const before = stations[i - 1];
    if (!before || touches(before) || before.gap * here.gap > 0) return [];
    return [contact(station(findRoot((reach) => station(reach).gap, before.reach, here.reach)), 'crossing')];
  });
}

/** One contact may be listed twice. An end of one span that merely rests on the other may be left out. */
export function spanContacts(a: Span, b: Span): Contact[] {
  if (liesToOneSide(a, b) || liesToOneSide(b, a)) return [];
  if (a.curve.straight && b.curve.straight) return straddles(a, b) && straddles(b, a) ? crossing(a, b) : [];
  return Math.abs(dot(a.direction, b.direction)) < Math.SQRT1_2 ? crossing(a, b) : sideBySide(a, b);
}

/** Whether a curve, between two parameters, never leaves the given spans. */
export function runsAlong(
  curve: Span['curve'],
  t0: number,
  t1: number,
  spans: readonly Span[],
  limit: number,
): boolean {
  return [0.5, 0.2, 0.8].every((share) => closestOnSpans(spans, curve.point(mix(t0, t1, share)), limit));
}
