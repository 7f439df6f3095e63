/** Turns a walk through the arrangement back into the exact curves that it follows. */
import { cross, distance, distanceToChord, dot, minus, mix, norm } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Stroke } from '../drawing';
import { circleThrough, strokeCurve, withEnds } from '../strokes';
import type { Job } from './findings';
import type { Half, Node, Stretch, Track } from './graph';
import { sliceStroke } from './tracks';

/** Against the size of the drawing: ends this close need no mending. */
const ROUNDING = 1e-6;
/** Against that: ends this close are one point that was computed twice. */
const NOISE = 1e-6;

/** A stretch of one stroke that the walk follows. */
interface Leg extends Stretch {
  /** The node that it starts from, and the point that it shares with the leg before. */
  node: Node;
  start?: Point;
  /** Whether that point is other than the drawing has it. */
  mended?: boolean;
}

const startOf = ({ track, t0 }: Leg): Point => track.curve.point(t0);
const endOf = ({ track, t1 }: Leg): Point => track.curve.point(t1);
const lengthOf = (leg: Leg): number => {
  const middle = leg.track.curve.point((leg.t0 + leg.t1) / 2);
  return distance(startOf(leg), middle) + distance(middle, endOf(leg));
};
const isEnd = (t: number): boolean => t === 0 || t === 1;
const continues = (a: Stretch, b: Stretch): boolean =>
  a.track === b.track && a.t1 > a.t0 === b.t1 > b.t0 && Math.abs(b.t0 - a.t1) <= 0.5;

/** Of the strokes that share a segment, follows the one that goes on farthest. */
function toLegs(walk: Half[]): Leg[] {
  const steps = walk.map(({ stretches }) => stretches);
  const legs: Leg[] = [];
  for (let i = 0; i < steps.length; ) {
    let best: { leg?: Leg; end: number } = { end: i + 1 };
    for (const first of steps[i]) {
      const leg = { ...first, node: walk[i].from };
      let end = i + 1;
      for (; end < steps.length; end++) {
        const next = steps[end].find((stretch) => continues(leg, stretch));
        if (!next) break;
        leg.t1 = next.t1;
      }
      if (!best.leg || end > best.end) best = { leg, end };
    }
    if (best.leg) legs.push(best.leg);
    i = best.end;
  }
  return legs;
}

/** A leg that stops within reach of its stroke's end is meant to go to it. */
function toEnds(leg: Leg, reach: number): Leg {
  const { curve } = leg.track;
  const settled = (t: number, end: number): number =>
    Math.abs(t - end) < 0.5 && distance(curve.point(t), curve.point(end)) <= reach ? end : t;
  const [first, last] = leg.t1 > leg.t0 ? [0, 1] : [1, 0];
  return { ...leg, t0: settled(leg.t0, first), t1: settled(leg.t1, last) };
}

/** Drops the crumbs that snapping and cutting leave. A short stroke that the drawing itself joins up stays. */
function withoutCrumbs(legs: Leg[], rounding: number): Leg[] {
  const kept: Leg[] = [];
  let dropped = 0;
  legs.forEach((leg, i) => {
    const [before, after] = [legs.at(i - 1) as Leg, legs[(i + 1) % legs.length]];
    const gap = Math.max(distance(endOf(before), startOf(leg)), distance(endOf(leg), startOf(after)));
    const isDrawn = isEnd(leg.t0) && isEnd(leg.t1) && gap <= rounding;
    const [length, reach] = [lengthOf(leg), Math.max(before.track.chain.reach, leg.track.chain.reach)];
    const last = kept.at(-1);
    if (!isDrawn && length < 2 * reach && dropped + length < 4 * reach) dropped += length;
    else {
      if (last && continues(last, leg) && distance(endOf(last), startOf(leg)) < 6 * reach) last.t1 = leg.t1;
      else kept.push(leg);
      dropped = 0;
    }
  });
  if (kept.length > 2 && continues(kept[kept.length - 1], kept[0]) && !isEnd(kept[0].t0)) {
    kept[kept.length - 1].t1 = (kept.shift() as Leg).t1;
  }
  return kept.length > 1 ? kept : legs;
}

/** The parameters at which two curves, extended if need be, cross near the given ones. */
function crossingNear({ curve: a }: Track, s: number, { curve: b }: Track, t: number): [number, number] | undefined {
  const start = distance(a.point(s), b.point(t));
  for (let step = 0; step < 8; step++) {
    const [miss, along, across] = [minus(b.point(t), a.point(s)), a.velocity(s), b.velocity(t)];
    s += cross(miss, across) / cross(along, across);
    t += cross(miss, along) / cross(along, across);
  }
  const floor = 1e-14 * norm(a.point(s));
  return distance(a.point(s), b.point(t)) <= 1e-6 * start + floor ? [s, t] : undefined;
}

/** The parameter near `t` at which a curve, extended if need be, passes a point. */
function footNear({ curve }: Track, t: number, at: Point): number {
  for (let step = 0; step < 3; step++) {
    const velocity = curve.velocity(t);
    t += dot(minus(at, curve.point(t)), velocity) / dot(velocity, velocity);
  }
  return t;
}

/** The parameters at which a line runs on smoothly into a curve that it touches, as a slot's side does into a circle. */
function tangency(line: Leg, bent: Leg, t: number, rounding: number): [number, number] | undefined {
  const [{ curve }, along] = [bent.track, line.track.curve.velocity(0)];
  if (!line.track.curve.straight || curve.straight) return undefined;
  for (let step = 0; step < 6; step++) t -= cross(curve.velocity(t), along) / cross(curve.acceleration(t), along);
  const s = footNear(line.track, 0, curve.point(t));
  const runsOn = dot(curve.velocity(t), along) * (line.t1 - line.t0) * (bent.t1 - bent.t0) > 0;
  return runsOn && distance(line.track.curve.point(s), curve.point(t)) <= rounding ? [s, t] : undefined;
}

/** Takes two legs to their corner. If they have none nearby, the one that can best give way does. */
function meet(before: Leg, after: Leg, rounding: number): void {
  const [end, start] = [endOf(before), startOf(after)];
  const gap = distance(end, start);
  after.start = start;
  after.mended = gap > NOISE * rounding || !isEnd(before.t1) || !isEnd(after.t0);
  if (gap === 0 || (gap <= rounding && isEnd(before.t1) && isEnd(after.t0))) return;
  const touch = tangency(before, after, after.t0, rounding) ?? tangency(after, before, before.t1, rounding)?.reverse();
  const isOn = ({ t0, t1 }: Leg, was: number, is: number): boolean =>
    is > -1e-9 && is < 1 + 1e-9 && Math.abs(is - was) < 0.4 * Math.abs(t1 - t0);
  if (touch && isOn(before, before.t1, touch[0]) && isOn(after, after.t0, touch[1])) {
    [before.t1, after.t0] = touch;
    after.start = startOf(after);
    return;
  }
  const corner = crossingNear(before.track, before.t1, after.track, after.t0);
  const farthest = 3 * Math.max(gap, before.track.chain.reach, after.track.chain.reach);
  const isNear = ({ track, t0, t1 }: Leg, was: number, is: number): boolean =>
    Math.abs(is - was) < 0.9 * Math.abs(t1 - t0) &&
    [is, (was + is) / 2].every((t) => distance(track.curve.point(t), end) <= farthest);
  if (corner && isNear(before, before.t1, corner[0]) && isNear(after, after.t0, corner[1])) {
    [before.t1, after.t0] = corner;
    after.start = before.track.curve.straight ? endOf(before) : startOf(after);
    return;
  }
  // A line's loose end gives way to a curve, and a curve to a line that runs on.
  const firmness = ({ track }: Leg, t: number): number => (track.curve.straight ? (isEnd(t) ? 0 : 2) : 1);
  if (firmness(before, before.t1) >= firmness(after, after.t0)) {
    after.start = end;
    const t = footNear(after.track, after.t0, end);
    if (isNear(after, after.t0, t)) after.t0 = t;
  } else {
    const t = footNear(before.track, before.t1, start);
    if (isNear(before, before.t1, t)) before.t1 = t;
  }
}

/** Draws a wedge of material back from a point where it touches more, along the longer of its two sides. */
function drawBack(before: Leg, after: Leg, reach: number): void {
  const [back, on] = [lengthOf(before), lengthOf(after)];
  const most = Math.min(back, on) / 3;
  for (let step = Math.min(2 * reach, most); ; step = Math.min(1.5 * step, most)) {
    const [s, t] = [mix(before.t1, before.t0, step / back), mix(after.t0, after.t1, step / on)];
    const [p, q] = [before.track.curve.point(s), after.track.curve.point(t)];
    if (distance(p, q) < reach && step < most) continue;
    const [first, second] = [minus(endOf(before), p), minus(q, startOf(after))];
    const isReflex = cross(first, second) < 0 && dot(first, second) > -0.9 * norm(first) * norm(second);
    if (!isReflex) Object.assign(after, { t0: t, start: back > on ? p : q, mended: false });
    if (!isReflex) before.t1 = s;
    return;
  }
}

/** The one line or arc that two in a row make up to within `slack`, if they do. */
function merged(a: Stroke, b: Stroke, joints: Point[], slack: number): Stroke | undefined {
  const [from, to] = [a.from, b.to];
  if (!a.curve && !b.curve) {
    const isOn = (at: Point): boolean => distanceToChord(from, to, at) <= slack + 1e-12 * distance(from, to);
    return joints.every(isOn) ? { from, to } : undefined;
  }
  if (a.curve?.type !== 'arc' || b.curve?.type !== 'arc' || slack === 0) return undefined;
  const [first, second] = [a, b].map(strokeCurve);
  const [p, q] = [first, second].map((curve) => norm(curve.velocity(0)));
  if (distance(from, to) < (p + q) / 4 || dot(first.velocity(1), second.velocity(0)) < 0) return undefined;
  const through = p > q ? first.point((p + q) / 2 / p) : second.point((q - p) / 2 / q);
  const { center, radius } = circleThrough(from, through, to);
  const fits = [...joints, a.curve.through, b.curve.through].every(
    (at) => Math.abs(distance(at, center) - radius) <= slack,
  );
  return fits ? { from, to, curve: { type: 'arc', through } } : undefined;
}

/** Drops the vertices in the middle of a line or an arc, where strokes were cut, overlapped or mended. */
function withoutSplits(strokes: Stroke[], slacks: number[]): Stroke[] {
  const kept: { stroke: Stroke; joints: Point[]; slack: number }[] = [];
  const append = (next: (typeof kept)[number]): boolean => {
    const last = kept.at(-1);
    // An exact joint is tested alone, so that a long line of them takes no more than its length.
    const joints = next.slack > 0 ? [...(last?.joints ?? []), ...next.joints] : [];
    const stroke = last && merged(last.stroke, next.stroke, [...joints, next.stroke.from], next.slack);
    if (stroke) kept[kept.length - 1] = { stroke, joints: [...joints.slice(-50), next.stroke.from], slack: last.slack };
    return stroke !== undefined;
  };
  strokes.forEach((stroke, i) => {
    const next = { stroke, joints: [], slack: slacks[i] };
    if (!append(next)) kept.push(next);
  });
  if (kept.length > 2 && append(kept[0])) kept[0] = kept.pop() as (typeof kept)[number];
  return kept.length > 1 ? kept.map(({ stroke }) => stroke) : strokes;
}

/**
 * The material lies on the left of the walk. It is parted wherever the walk comes back to a node.
 * `slack` is how far mending may have moved the chain.
 */
export function exactChain(walk: Half[], { size, findings }: Job): { chain: Stroke[]; slack: number } {
  const seen = new Set<Node>();
  const pinches = new Set(walk.map(({ from }) => from).filter((node) => seen.has(node) || !seen.add(node)));
  for (const { at } of pinches) findings.add('pinch', at);
  const rounding = ROUNDING * size;
  const startsStroke = ({ stretches }: Half): boolean => stretches.some(({ t0 }) => t0 === 0);
  const first = Math.max(0, walk.findIndex(startsStroke));
  const found = toLegs([...walk.slice(first), ...walk.slice(0, first)]);
  let legs = withoutCrumbs(
    found.map((leg) => toEnds(leg, leg.track.chain.reach)),
    rounding,
  );
  legs.forEach((leg, i) => {
    const before = legs.at(i - 1) as Leg;
    const isSnapped = isEnd(before.t1) && isEnd(leg.t0);
    const gap = distance(endOf(before), startOf(leg));
    if (isSnapped && gap > rounding && gap <= leg.track.chain.reach) findings.add('snapped', leg.node.at);
    meet(before, leg, rounding);
    const reach = Math.max(leg.node.reach, leg.track.chain.reach);
    const isPinched = [...pinches].some(({ at }) => distance(at, leg.node.at) <= 2 * reach);
    if (isPinched) drawBack(before, leg, reach);
  });
  // Taking legs to their corners can leave next to nothing of one.
  const long = legs.filter(
    (leg, i) => lengthOf(leg) > leg.track.chain.reach / 2 || !(leg.mended || legs[(i + 1) % legs.length].mended),
  );
  if (long.length > 2) legs = long;
  const strokes = legs.map(({ track, t0, t1, start }, i) =>
    withEnds(sliceStroke(track.stroke, t0, t1), start as Point, legs[(i + 1) % legs.length].start as Point),
  );
  // A stroke with a mended end is no longer quite in line with its neighbours.
  const slacks = legs.map(({ track }, i) =>
    [i - 1, i, i + 1].some((k) => legs.at(k % legs.length)?.mended) ? track.chain.reach : 0,
  );
  return { chain: withoutSplits(strokes, slacks), slack: slacks.reduce((a, b) => Math.max(a, b)) };
}
