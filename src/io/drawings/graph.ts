/** Loose strokes as a graph whose nodes are their ends. */
import { closestOnCurve, extremePoints } from '../../geometry/measures';
import { boxAround, cross, distance, forMeetingPairs, minus, times } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Stroke } from './drawing';
import { type Effort, EXACT_TEST } from './limits';
import { PointTree } from './point-tree';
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
  /** By column, and then by row. */
  private readonly cells = new Map<number, Map<number, Node[]>>();
  private readonly tolerance: number;

  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  at(point: Point): Node {
    const [x, y] = [point[0] / (2 * this.tolerance), point[1] / (2 * this.tolerance)];
    const isNear = ({ at }: Node): boolean => distance(at, point) <= this.tolerance;
    for (let corner = 0; corner < 4; corner++) {
      const found = this.cells
        .get(Math.floor(x) + (corner % 2))
        ?.get(Math.floor(y) + (corner >> 1))
        ?.find(isNear);
      if (found) return found;
    }
    const node: Node = { at: point, links: new Set() };
    const column = this.cells.get(Math.round(x)) ?? new Map<number, Node[]>();
    this.cells.set(Math.round(x), column.set(Math.round(y), [...(column.get(Math.round(y)) ?? []), node]));
    this.all.push(node);
    return node;
  }
}

/** Cuts a line or an arc wherever another stroke ends on it, which turns overlaps into duplicates. */
function cutAtNodes(stroke: Stroke, nodes: Point[], index: PointTree, tolerance: number, effort: Effort): Stroke[] {
  if (stroke.curve?.type === 'bezier') return [stroke];
  const curve = strokeCurve(stroke);
  const box = boxAround([stroke.from, stroke.to, ...extremePoints(curve)]);
  const near = index.within(box, tolerance, stroke.curve ? undefined : stroke);
  effort.spend((EXACT_TEST / 4) * near.length);
  const cuts = near
    .map((i) => nodes[i])
    .filter((at) => Math.min(distance(at, stroke.from), distance(at, stroke.to)) > 2 * tolerance)
    .map((at) => ({ at, foot: closestOnCurve(curve, at) }))
    .filter(({ foot }) => foot.distance <= tolerance)
    .map(({ at, foot }) => ({ at, t: foot.t }))
    .sort((a, b) => a.t - b.t);
  if (cuts.length === 0) return [stroke];
  effort.spend(10 * EXACT_TEST * cuts.length);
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
  effort: Effort,
): { nodes: Node[]; doubled: Point[]; specks: Point[] } {
  const nodes = new Nodes(tolerance);
  for (const { from, to } of strokes) for (const end of [from, to]) nodes.at(end);
  for (const joint of joints) nodes.at(joint);
  const points = nodes.all.map(({ at }) => at);
  const index = new PointTree(points, effort);
  const doubled: Point[] = [];
  const specks: Point[] = [];
  for (const stroke of strokes.flatMap((whole) => cutAtNodes(whole, points, index, tolerance, effort))) {
    const link: Link = { stroke, ends: [nodes.at(stroke.from), nodes.at(stroke.to)] };
    const [start, end] = link.ends;
    if (start === end) {
      specks.push(start.at);
      continue;
    }
    effort.spend(start.links.size + end.links.size);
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
