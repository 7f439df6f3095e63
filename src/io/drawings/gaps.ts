/** Joins loose ends that nearly meet. */
import { boxAround, cross, distance, minus, times } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { components, type Link, type Node, otherEnd } from './graph';
import { type Effort, EXACT_TEST } from './limits';
import { PointTree } from './point-tree';
import { extent } from './strokes';

/** The widest gap that is closed, against the size of the larger of the two chains. */
const WIDEST_GAP = 0.01;

export interface Gap {
  at: Point;
  width: number;
}

const linksOf = (node: Node): Link[] => [...node.links];
const onlyLink = (node: Node): Link => linksOf(node)[0];

/** Two lines are trimmed or extended to their corner. Otherwise a line gives way to a curve. */
function meetingPoint(a: Node, b: Node): Point {
  const [first, second] = [onlyLink(a), onlyLink(b)];
  if (first.stroke.curve || second.stroke.curve) return first.stroke.curve ? a.at : b.at;
  const [along, across] = [minus(a.at, otherEnd(first, a).at), minus(b.at, otherEnd(second, b).at)];
  const corner = minus(a.at, times(along, cross(minus(a.at, b.at), across) / cross(along, across)));
  return distance(corner, a.at) <= 3 * distance(a.at, b.at) ? corner : a.at;
}

export function closeGaps(nodes: Node[], effort: Effort): Gap[] {
  effort.spend(EXACT_TEST * nodes.length);
  const loose = components(nodes).flatMap((chain) => {
    const reach = WIDEST_GAP * extent(chain.flatMap((node) => linksOf(node).map(({ stroke }) => stroke)));
    return chain.filter(({ links }) => links.size === 1).map((node) => ({ node, reach }));
  });
  const index = new PointTree(
    loose.map(({ node }) => node.at),
    effort,
  );
  const pairs = loose.flatMap(({ node, reach }) => {
    const nearby = index.within(boxAround([node.at]), reach);
    effort.spend(EXACT_TEST * nearby.length);
    return nearby
      .map((i) => ({ a: node, b: loose[i].node, width: distance(node.at, loose[i].node.at) }))
      .filter(({ b, width }) => width <= reach && onlyLink(b) !== onlyLink(node))
      .sort((p, q) => p.width - q.width)
      .slice(0, 4);
  });
  const gaps: Gap[] = [];
  for (const { a, b, width } of pairs.sort((p, q) => p.width - q.width)) {
    if (a.links.size !== 1 || b.links.size !== 1) continue;
    const link = onlyLink(b);
    a.at = meetingPoint(a, b);
    link.ends[link.ends.indexOf(b)] = a;
    a.links.add(link);
    b.links.clear();
    gaps.push({ at: a.at, width });
  }
  return gaps;
}
