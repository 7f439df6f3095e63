/** Bridges loose ends that nearly meet. */
import { boxAround, distance, joinBoxes } from '../../../geometry/plane';
import { EXACT_TEST } from '../limits';
import { boxSize } from '../strokes';
import { BoxTree } from './box-tree';
import type { Job } from './findings';
import { connected, type Node, type Segment } from './graph';
import type { Arrangement } from './snap';

/** The widest gap that is closed, against the size of the larger of the two chains. */
export const WIDEST_GAP = 0.01;

export const isLoose = ({ stretches }: Segment): boolean =>
  stretches.length === 0 || stretches.some(({ track }) => !track.chain.closed);

/** The next fork or loose end from a loose end, and the length of the way there. */
function wayFrom(tip: Node): { end: Node; length: number } {
  let [end, length] = [tip, 0];
  let segment: Segment | undefined;
  do {
    segment = end.segments[end.segments[0] === segment ? 1 : 0];
    length += distance(segment.from.at, segment.to.at);
    end = segment.from === end ? segment.to : segment.from;
  } while (end.segments.length === 2);
  return { end, length };
}

function findGaps(segments: Segment[], { effort, reach: snapping }: Job): [Node, Node][] {
  effort.spend((EXACT_TEST / 2) * segments.length);
  const tips = connected(segments).flatMap((chain) => {
    // Snapping can swallow a short stroke, and leave a gap in a small hole where it was.
    const reach = Math.max(WIDEST_GAP * boxSize(joinBoxes(chain)), 3 * snapping);
    const ends = chain.flatMap(({ from, to }) => [from, to]).filter((node) => node.segments.length === 1);
    return ends.map((node) => ({ node, reach, box: boxAround([node.at]), ...wayFrom(node) }));
  });
  const index = new BoxTree(tips, effort);
  const pairs = tips.flatMap((a) => {
    const nearby = index.meeting(a.box, a.reach);
    effort.spend(EXACT_TEST * nearby.length);
    return (
      nearby
        .map((b) => ({ a, b, width: distance(a.node.at, b.node.at) }))
        // Two ends of one short line, or two stubs past one corner, are no gap.
        .filter(({ b, width }) => width <= a.reach && b !== a && (a.end !== b.node || a.length > 2 * width))
        .filter(({ b, width }) => a.end !== b.end || a.length + b.length > 10 * width)
        .sort((p, q) => p.width - q.width)
        .slice(0, 4)
    );
  });
  const taken = new Set<Node>();
  return pairs
    .sort((p, q) => p.width - q.width)
    .flatMap(({ a, b }): [Node, Node][] => {
      if (taken.has(a.node) || taken.has(b.node)) return [];
      taken.add(a.node).add(b.node);
      return [[a.node, b.node]];
    });
}

/** Chains grow as gaps close, and a longer chain may close a wider gap. */
export function closeGaps(arrangement: Arrangement, job: Job): void {
  const tried = new Set<Node>();
  for (;;) {
    const gaps = findGaps(arrangement.segments().filter(isLoose), job).filter(([from]) => !tried.has(from));
    if (gaps.length === 0) return;
    for (const [from, to] of gaps) {
      tried.add(from).add(to);
      job.findings.addGap(from.at, distance(from.at, to.at));
    }
    arrangement.bridge(gaps);
  }
}
