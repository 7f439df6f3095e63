/** The arrangement as directed half-edges, and walks through any set of them. */
import { group } from 'd3-array';
import type { Curve } from '../../../geometry/domain-types';
import { type Box, boxAround, cross, distance, distanceToChord, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Stroke } from '../drawing';
import type { Chain } from './chains';

export interface Track {
  stroke: Stroke;
  curve: Curve;
  chain: Chain;
}

export interface Stretch {
  track: Track;
  t0: number;
  t1: number;
}

export interface Snappable {
  /** The one chain that it belongs to. A loose end, and what chains share, have none. */
  chain?: Chain;
  reach: number;
}

export interface Node extends Snappable {
  at: Point;
  segments: Segment[];
  /** The halves that leave it, anticlockwise. */
  fan: Half[];
}

export interface Segment extends Snappable {
  from: Node;
  to: Node;
  /** In the segment's direction. The bridge over a gap has none. */
  stretches: Stretch[];
  box: Box;
  /** Rises with every segment made. */
  age: number;
  gone: boolean;
}

export const backwards = ({ track, t0, t1 }: Stretch): Stretch => ({ track, t0: t1, t1: t0 });

export class Half {
  readonly segment: Segment;
  readonly from: Node;
  readonly to: Node;
  readonly twin: Half;

  constructor(segment: Segment, twin?: Half) {
    this.segment = segment;
    this.from = twin ? segment.to : segment.from;
    this.to = twin ? segment.from : segment.to;
    this.twin = twin ?? new Half(segment, this);
  }

  get stretches(): Stretch[] {
    const { from, stretches } = this.segment;
    return from === this.from ? stretches : stretches.map(backwards);
  }

  get along(): Point {
    return minus(this.to.at, this.from.at);
  }
}

/** Both halves of each of its segments. */
export type Graph = Set<Half>;

/** One half of each segment. Fills in the fans of their nodes. */
export function toHalves(segments: Segment[]): Half[] {
  const halves = segments.map((segment) => new Half(segment));
  const forks = new Set<Node>();
  for (const half of halves) {
    for (const each of [half, half.twin]) if (each.from.fan.push(each) > 2) forks.add(each.from);
  }
  const angle = ({ along }: Half): number => Math.atan2(along[1], along[0]);
  for (const { fan } of forks) fan.sort((a, b) => angle(a) - angle(b));
  return halves;
}

export function graphOf(halves: Iterable<Half>): Graph {
  const graph: Graph = new Set();
  for (const half of halves) graph.add(half).add(half.twin);
  return graph;
}

export function unlink(graph: Graph, half: Half): void {
  graph.delete(half);
  graph.delete(half.twin);
}

export const leaving = (graph: Graph, node: Node): Half[] => node.fan.filter((half) => graph.has(half));

/** The closed walks that keep a face on their left. Each half is in one. */
export function faceWalks(halves: Set<Half>): Half[][] {
  const open = new Set(halves);
  const walks: Half[][] = [];
  for (const first of open) {
    const walk: Half[] = [];
    for (let half = first; open.delete(half); ) {
      walk.push(half);
      const { fan } = half.to;
      let slot = fan.indexOf(half.twin);
      for (let tries = 0; tries < fan.length; tries++) {
        slot = (slot + fan.length - 1) % fan.length;
        if (halves.has(fan[slot])) break;
      }
      half = fan[slot];
    }
    walks.push(walk);
  }
  return walks;
}

/** Splits a closed walk wherever it returns to a node, and drops what it only goes along and back. */
export function simpleCycles(walk: Half[]): Half[][] {
  const cycles: Half[][] = [];
  const open: Half[] = [];
  const positions = new Map<Node, number>();
  for (const half of walk) {
    positions.set(half.from, open.push(half) - 1);
    const position = positions.get(half.to);
    if (position === undefined) continue;
    const cycle = open.splice(position);
    for (const { from } of cycle) positions.delete(from);
    if (cycle.length > 2) cycles.push(cycle);
  }
  return cycles;
}

/** The paths between the graph's forks and loose ends, each once. */
export function runsOf(graph: Graph): Half[][] {
  const open = new Set(graph);
  const follow = (first: Half): Half[] => {
    const run: Half[] = [];
    for (let half: Half | undefined = first; half && open.has(half); ) {
      run.push(half);
      unlink(open, half);
      const onward = leaving(graph, half.to);
      half = onward.length === 2 ? onward.find((next) => open.has(next)) : undefined;
    }
    return run;
  };
  const starts = [...graph].filter(({ from }) => leaving(graph, from).length !== 2);
  return [...starts, ...graph].flatMap((half) => (open.has(half) ? [follow(half)] : []));
}

/** Removes what leads nowhere. `onward` names the half, if any, by which a removed one goes on through a fork. */
export function prune(graph: Graph, onward?: (arriving: Half, others: Half[]) => Half | undefined): void {
  for (const tip of graph) {
    if (leaving(graph, tip.from).length > 1) continue;
    for (let half: Half | undefined = tip; half; ) {
      unlink(graph, half);
      const others = leaving(graph, half.to);
      half = others.length === 1 ? others[0] : others.length > 2 ? onward?.(half, others) : undefined;
    }
  }
}

export const reverseWalk = (walk: Half[]): Half[] => walk.map(({ twin }) => twin).reverse();
export const walkPoints = (walk: Half[]): Point[] => [walk[0].from.at, ...walk.map(({ to }) => to.at)];
export const walkBox = (walk: Half[]): Box => boxAround(walkPoints(walk));
export const walkLength = (walk: Half[]): number =>
  walk.reduce((sum, { from, to }) => sum + distance(from.at, to.at), 0);

/** Positive for an anticlockwise walk. */
export function walkArea(walk: Half[]): number {
  const origin = walk[0].from.at;
  return walk.reduce((sum, { from, to }) => sum + cross(minus(from.at, origin), minus(to.at, origin)) / 2, 0);
}

export function isStraight(walk: Half[], slack: number): boolean {
  const [from, to] = [walk[0].from.at, walk[walk.length - 1].to.at];
  return walk.every((half) => distanceToChord(from, to, half.to.at) <= slack);
}

/** Groups of things, which grow by joining. */
export class Groups<Item> {
  private readonly parents = new Map<Item, Item>();

  leader(item: Item): Item {
    let leader = item;
    for (let up = this.parents.get(leader); up !== undefined; up = this.parents.get(leader)) {
      const above = this.parents.get(up);
      if (above !== undefined) this.parents.set(leader, above);
      leader = above ?? up;
    }
    return leader;
  }

  join(kept: Item, other: Item): void {
    const [a, b] = [this.leader(kept), this.leader(other)];
    if (a !== b) this.parents.set(b, a);
  }

  /** Sorts things by the group that each belongs to. */
  sort<Thing>(things: Iterable<Thing>, itemOf: (thing: Thing) => Item): Thing[][] {
    return [...group(things, (thing) => this.leader(itemOf(thing))).values()];
  }
}

/** The segments, or halves, that hang together. */
export function connected<Link extends { from: Node; to: Node }>(links: Link[]): Link[][] {
  const groups = new Groups<Node>();
  for (const { from, to } of links) groups.join(from, to);
  return groups.sort(links, ({ from }) => from);
}
