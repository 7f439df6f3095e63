/** Finds runs of short lines that stand for arcs. */
import { distance, minus, turn } from '../../geometry/plane';
import type { Stroke } from './drawing';
import { bulged, circleThrough, FULL_TURN } from './strokes';

const FEWEST_FACETS = 4;
/**
 * The sharpest turn between two facets, in degrees, and the most that their lengths differ by, as a ratio.
 * `fine` facets are the even ones of 24 or more to the turn. Of `all`, a twelve-sided polygon still is a circle.
 */
const KINDS = { fine: { sharpest: 15.5, uneven: 1.1 }, all: { sharpest: 31, uneven: 2 } };
/** How far a vertex may lie off the circle, against the length of a facet and against the radius. */
const OFF_FACET = 0.02;
const OFF_RADIUS = 2e-3;

const lengthOf = ({ from, to }: Stroke): number => distance(from, to);
const bend = (a: Stroke, b: Stroke): number => turn(minus(a.to, a.from), minus(b.to, b.from));

function follows(a: Stroke, b: Stroke, kind: keyof typeof KINDS): boolean {
  const { sharpest, uneven } = KINDS[kind];
  const [angle, ratio] = [Math.abs(bend(a, b)), lengthOf(a) / lengthOf(b)];
  const isEven = ratio < uneven && ratio > 1 / uneven;
  return !a.curve && !b.curve && isEven && angle > 1e-4 && angle < (sharpest * Math.PI) / 180;
}

/** The arc that a run of facets stands for, in halves if it is long, or undefined if they lie on no circle. */
function arcsFor(run: Stroke[]): Stroke[] | undefined {
  const [from, to] = [run[0].from, run[run.length - 1].to];
  const third = Math.floor(run.length / 3);
  const whole = distance(from, to) < lengthOf(run[0]) * third;
  const middle = run[run.length >> 1].from;
  const { center, radius } = whole
    ? circleThrough(from, run[third].from, run[2 * third].from)
    : circleThrough(from, middle, to);
  const slack = Math.min(OFF_FACET * lengthOf(run[0]), OFF_RADIUS * radius);
  if (!run.every((facet) => Math.abs(distance(facet.to, center) - radius) <= slack)) return undefined;
  const sweep = run.reduce((sum, facet) => sum + turn(minus(facet.from, center), minus(facet.to, center)), 0);
  if (Math.abs(sweep) < 0.9 * FULL_TURN) return [bulged(from, to, Math.tan(sweep / 4))];
  const angle = turn([1, 0], minus(from, center)) + sweep / 2;
  const half: Stroke['to'] = [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
  return [bulged(from, half, Math.tan(sweep / 8)), bulged(half, to, Math.tan(sweep / 8))];
}

/** The chain with arcs in place of its facets, and how many runs were replaced. */
export function fitArcs(given: Stroke[], kind: keyof typeof KINDS): { chain: Stroke[]; count: number } {
  const continues = (a: Stroke, b: Stroke): boolean => follows(a, b, kind);
  const start = Math.max(
    0,
    given.findIndex((stroke, i) => !continues(given.at(i - 1) as Stroke, stroke)),
  );
  const strokes = [...given.slice(start), ...given.slice(0, start)];
  const chain: Stroke[] = [];
  let count = 0;
  for (let i = 0, end = 0; i < strokes.length; ) {
    if (end <= i) for (end = i + 1; end < strokes.length && continues(strokes[end - 1], strokes[end]); ) end++;
    const arcsOf = (length: number): Stroke[] | undefined => arcsFor(strokes.slice(i, i + length));
    let length = end - i;
    if (length < FEWEST_FACETS || !arcsOf(FEWEST_FACETS))
      length = i === 0 && length >= FEWEST_FACETS && arcsOf(length) ? length : 0;
    else if (!arcsOf(length)) {
      let low = FEWEST_FACETS;
      while (length - low > 1) {
        const middle = (low + length) >> 1;
        if (arcsOf(middle)) low = middle;
        else length = middle;
      }
      length = low;
    }
    chain.push(...(length > 0 ? (arcsOf(length) as Stroke[]) : [strokes[i]]));
    if (length > 0) count++;
    i += length || 1;
  }
  return { chain, count };
}
