/** Loose strokes as a graph whose nodes are their ends. */
import { closestOnCurve, extremePoints } from '../../geometry/measures';
import { boxAround, cross, distance, forMeetingPairs, minus, PointIndex, times } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Stroke } from './drawing';
import { strokeCurve } from './strokes';

export interface Node {
  at: Point;
  links: Set<Link>;
}

export interface Link {
  stroke: Stroke;
  ends: [Node, Node];
}

export const otherEnd = ({ ends }: Link, node: Node): Node => (ends[0] === node ? ends[1] : ends[0]);

export function unlink(link: Link): void {
  for (const node of link.ends) node.links.delete(link);
}

/** Gives the same node for points within the tolerance. */
export class Nodes {
  readonly all: Node[] = [];
  private readonly cells = new Map<string, Node[]>();
  private readonly tolerance: number;

  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  at(point: Point): Node {
    const [x, y] = point.map((value) => Math.round(value / (2 * this.tolerance) - 0.5));
    for (const key of [`${x} ${y}`, `${x + 1} ${y}`, `${x} ${y + 1}`, `${x + 1} ${y + 1}`]) {
      const found = this.cells.get(key)?.find(({ at }) => distance(at, point) <= this.tolerance);
      if (found) return found;
    }
    const node: Node = { at: point, links: new Set() };
    const key = point.map((value) => Math.round(value / (2 * this.tolerance))).join(' ');
    this.cells.set(key, [...(this.cells.get(key) ?? []), node]);
    this.all.push(node);
    return node;
  }
}

/** Cuts a line or an arc wherever another stroke ends on it, which turns overlaps into duplicates. */
function cutAtNodes(stroke: Stroke, nodes: Point[], index: PointIndex, tolerance: number): Stroke[] {
  if (stroke.curve?.type === 'bezier') return [stroke];
  const curve = strokeCurve(stroke);
  const cuts = index
    .within(boxAround([stroke.from, stroke.to, ...extremePoints(curve)]), tolerance)
    .map((i) => nodes[i])
    .filter((at) => Math.min(distance(at, stroke.from), distance(at, stroke.to)) > 2 * tolerance)
    .map((at) => ({ at, foot: closestOnCurve(curve, at) }))
    .filter(({ foot }) => foot.distance <= tolerance)
    .map(({ at, foot }) => ({ at, t: foot.t }))
    .sort((a, b) => a.t - b.t);
  if (cuts.length === 0) return [stroke];
  const stops = [{ at: stroke.from, t: 0 }, ...cuts, { at: stroke.to, t: 1 }];
  return stops.slice(1).map(({ at, t }, i) => ({
    from: stops[i].at,
    to: at,
    curve: stroke.curve && { type: 'arc', through: curve.point((stops[i].t + t) / 2) },
  }));
}

/** Where straight strokes cross each other. */
export function crossings(strokes: Stroke[]): Point[] {
  const lines = strokes
    .filter(({ curve }) => !curve)
    .map(({ from, to }) => ({ from, along: minus(to, from), box: boxAround([from, to]) }));
  const found: Point[] = [];
  forMeetingPairs(lines, 0, (i, j) => {
    const [a, b] = [lines[i], lines[j]];
    const shares = [b, a].map(({ along }) => cross(minus(b.from, a.from), along) / cross(a.along, b.along));
    if (shares.every((share) => share > 1e-6 && share < 1 - 1e-6))
      found.push(minus(a.from, times(a.along, -shares[0])));
  });
  return found;
}

/** Strokes are also cut at `joints`. Returns the nodes, and the places of the strokes that were dropped. */
export function buildGraph(
  strokes: Stroke[],
  joints: Point[],
  tolerance: number,
): { nodes: Node[]; doubled: Point[]; specks: Point[] } {
  const nodes = new Nodes(tolerance);
  for (const { from, to } of strokes) for (const end of [from, to]) nodes.at(end);
  for (const joint of joints) nodes.at(joint);
  const points = nodes.all.map(({ at }) => at);
  const index = new PointIndex(points);
  const doubled: Point[] = [];
  const specks: Point[] = [];
  for (const stroke of strokes.flatMap((whole) => cutAtNodes(whole, points, index, tolerance))) {
    const link: Link = { stroke, ends: [nodes.at(stroke.from), nodes.at(stroke.to)] };
    const [start, end] = link.ends;
    if (start === end) {
      specks.push(start.at);
      continue;
    }
    const middle = strokeCurve(stroke).point(0.5);
    const repeats = (other: Link): boolean =>
      otherEnd(other, start) === end && closestOnCurve(strokeCurve(other.stroke), middle).distance <= 2 * tolerance;
    if ([...start.links].some(repeats)) doubled.push(middle);
    else for (const node of link.ends) node.links.add(link);
  }
  return { nodes: nodes.all, doubled, specks };
}

export function components(nodes: Node[]): Node[][] {
  const seen = new Set<Node>();
  return nodes.flatMap((first) => {
    if (seen.has(first) || first.links.size === 0) return [];
    const found = new Set([first]);
    for (const node of found) {
      seen.add(node);
      for (const link of node.links) found.add(otherEnd(link, node));
    }
    return [[...found]];
  });
}
