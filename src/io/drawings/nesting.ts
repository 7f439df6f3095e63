/** Sorts loops into outlines and their holes. */
import { framedCurves, loopArea, loopBounds } from '../../geometry/loops';
import { spanContacts, TOLERANCE } from '../../geometry/planar/contacts';
import { type Box, boxAround, boxHolds, forMeetingPairs, joinBoxes } from '../../geometry/plane';
import { closestOnSpans, curveSpans, type Span, spansEnclose } from '../../geometry/spans';
import type { Loop, Point } from '../../model/types';
import { counted, near } from './drawing';
import { type Effort, EXACT_TEST } from './limits';
import { boxSize } from './strokes';

export interface Nest {
  loop: Loop;
  area: number;
  /** A point of the loop, for notes. */
  at: Point;
  /** The loops directly inside, largest first. */
  children: Nest[];
}

interface Placed extends Nest {
  spans: Span[];
  box: Box;
  /** Larger loops that it meets, and larger loops whose boxes meet its own. */
  meets: Set<Placed>;
  around: Placed[];
}

const restsOn = (spans: Span[], point: Point): boolean => closestOnSpans(spans, point, 10 * TOLERANCE) !== undefined;

function place(loops: Loop[], effort: Effort): Placed[] {
  const boxes = loops.map(loopBounds).map(({ min, max }) => boxAround([min, max]));
  const main = boxes.reduce((most, box) => (boxSize(box) > boxSize(most) ? box : most));
  const frame = { centre: [main.left, main.bottom] as Point, size: boxSize(main) };
  const placed = loops.map((loop): Placed => {
    const spans = framedCurves(loop, frame).flatMap(curveSpans);
    const at = loop.type === 'path' ? loop.edges[0].from : loop.center;
    return {
      loop,
      at,
      spans,
      area: Math.abs(loopArea(loop)),
      box: joinBoxes(spans),
      children: [],
      meets: new Set(),
      around: [],
    };
  });
  placed.sort((a, b) => b.area - a.area);
  const spans = placed.flatMap((each) => each.spans);
  const owners = placed.flatMap((each) => each.spans.map(() => each));
  forMeetingPairs(spans, TOLERANCE, (i, j) => {
    const [a, b] = [spans[i], spans[j]];
    effort.spend(2);
    if (owners[i] === owners[j] || owners[j].meets.has(owners[i])) return;
    effort.spend(a.curve.straight || b.curve.straight ? EXACT_TEST : 6 * EXACT_TEST);
    if (restsOn([a], b.from) || restsOn([b], a.from) || spanContacts(a, b).length > 0) owners[j].meets.add(owners[i]);
  });
  forMeetingPairs(placed, 0, (i, j) => {
    effort.spend(EXACT_TEST / 4);
    placed[j].around.push(placed[i]);
  });
  return placed;
}

function samplesOff(inner: Placed, outer: Placed, effort: Effort): Point[] {
  effort.spend((inner.spans.length * outer.spans.length) / 4);
  const samples = inner.spans.flatMap(({ curve, from, t0, t1 }) => [from, curve.point((t0 + t1) / 2)]);
  return samples.filter((point) => !restsOn(outer.spans, point));
}

/** The outermost loops, largest first. A loop that repeats or cuts into a larger one is left out. */
export function nestLoops(loops: Loop[], notes: string[], effort: Effort): Nest[] {
  const roots: Nest[] = [];
  const kept = new Set<Placed>();
  const repeated: Point[] = [];
  const crossing: Point[] = [];
  for (const each of place(loops, effort)) {
    const met = [...each.meets]
      .filter((other) => kept.has(other))
      .map((other) => ({ other, off: samplesOff(each, other, effort) }));
    if (met.some(({ off }) => off.length === 0)) repeated.push(each.at);
    else if (met.some(({ other, off }) => off.some((point) => spansEnclose(other.spans, point))))
      crossing.push(each.at);
    else {
      const point = each.spans[0].from;
      const holds = (other: Placed): boolean =>
        kept.has(other) && !each.meets.has(other) && boxHolds(other.box, point) && spansEnclose(other.spans, point);
      const [parent] = each.around.filter(holds).sort((a, b) => a.area - b.area);
      (parent?.children ?? roots).push(each);
      kept.add(each);
    }
  }
  if (repeated.length > 0)
    notes.push(`Left out ${counted(repeated.length, 'loop')} drawn on top of another, ${near(repeated)}.`);
  if (crossing.length > 0) {
    const cure = 'To cut a notch or a joined hole, trim the loops into one in the drawing.';
    notes.push(
      `Left out ${counted(crossing.length, 'loop')} crossing or touching a larger one, ${near(crossing)}. ${cure}`,
    );
  }
  return roots;
}
