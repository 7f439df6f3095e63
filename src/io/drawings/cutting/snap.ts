/**
 * The planar arrangement of the chains, as fine polylines. Each segment is bent through the nodes that come within
 * reach of it until none do, as in iterated snap rounding (Halperin and Packer, 2002), so that curves which overlap or
 * graze come to share their segments. A segment remembers the exact curves that it stands for.
 */
import { boxAround, distanceToChord, dot, footOnChord, minus, mix } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { EXACT_TEST } from '../limits';
import { BoxTree } from './box-tree';
import type { Chain } from './chains';
import type { Job } from './findings';
import { backwards, type Node, type Segment, type Snappable, type Stretch, type Track } from './graph';
import { PointGrid } from './point-grid';
import { stations, trackCurve } from './tracks';

/** Against a chain's reach: how far its polyline may lie from it. */
const SAG = 0.3;
/** Crossings are shared in the first rounds only, since sharing one can make another. */
const SHARING_ROUNDS = 4;
const MOST_ROUNDS = 40;

const reachBetween = (a: Snappable, b: Snappable): number =>
  a.chain && a.chain === b.chain ? a.chain.ownReach : Math.max(a.reach, b.reach);

function share(kept: Snappable, other: Snappable): void {
  if (kept.chain !== other.chain) kept.chain = undefined;
  kept.reach = Math.max(kept.reach, other.reach);
}

/** The node must lie in the circle on the segment, so that every piece is shorter and bending comes to an end. */
function bendsThrough(segment: Segment, node: Node): boolean {
  const { from, to } = segment;
  if (node === from || node === to) return false;
  if (distanceToChord(from.at, to.at, node.at) > reachBetween(segment, node)) return false;
  return dot(minus(from.at, node.at), minus(to.at, node.at)) < 0;
}

const side = ({ from: { at: a }, to: { at: b } }: Segment, { at }: Node): number =>
  (b[0] - a[0]) * (at[1] - a[1]) - (b[1] - a[1]) * (at[0] - a[0]);

function crossing(a: Segment, b: Segment): Point | undefined {
  const [start, end] = [side(b, a.from), side(b, a.to)];
  if (!(start * end < 0 && side(a, b.from) * side(a, b.to) < 0)) return undefined;
  const t = start / (start - end);
  return [mix(a.from.at[0], a.to.at[0], t), mix(a.from.at[1], a.to.at[1], t)];
}

export class Arrangement {
  private readonly job: Job;
  private readonly nodes: PointGrid<Node>;
  private readonly all: Segment[] = [];
  /** One for the segments made in each round. */
  private readonly trees: BoxTree<Segment>[] = [];
  private settled = 0;

  constructor(chains: Chain[], job: Job) {
    this.job = job;
    this.nodes = new PointGrid(job.reach, job.effort);
    // The ends of strokes come first, so that the polylines of curves give way to them.
    const corners = chains.map((chain) => this.corners(chain));
    chains.forEach((chain, i) => {
      chain.strokes.forEach((stroke, k) => {
        this.follow({ stroke, curve: trackCurve(stroke), chain }, corners[i][k], corners[i][k + 1]);
      });
    });
    this.settle();
  }

  segments(): Segment[] {
    return this.all.filter(({ gone }) => !gone);
  }

  bridge(gaps: [Node, Node][]): void {
    for (const [from, to] of gaps) this.join(from, to, [], { reach: this.job.reach });
    this.settle();
  }

  private corners(chain: Chain): Node[] {
    const { strokes, closed, reach } = chain;
    const nodes = strokes.map(({ from }, i) => this.nodeAt(from, closed || i > 0 ? { chain, reach } : { reach }));
    return [...nodes, closed ? nodes[0] : this.nodeAt(strokes[strokes.length - 1].to, { reach })];
  }

  private follow(track: Track, start: Node, end: Node): void {
    const { curve, chain } = track;
    const owner = { chain, reach: chain.reach };
    let [from, t0] = [start, 0];
    for (const t1 of stations(curve, SAG * chain.reach)) {
      const to = t1 === 1 ? end : this.nodeAt(curve.point(t1), owner);
      if (to === from) continue;
      this.join(from, to, [{ track, t0, t1 }], owner);
      [from, t0] = [to, t1];
    }
  }

  private nodeAt(at: Point, owner: Snappable): Node {
    const found = this.nodes.nearest(at, (node) => reachBetween(node, owner));
    if (found) share(found, owner);
    return found ?? this.newNode(at, owner);
  }

  private newNode(at: Point, { chain, reach }: Snappable): Node {
    return this.nodes.add({ at, chain, reach, segments: [], fan: [] });
  }

  private join(from: Node, to: Node, stretches: Stretch[], owner: Snappable): void {
    this.job.effort.spend((EXACT_TEST / 4) * (1 + stretches.length) + from.segments.length);
    const twin = from.segments.find((segment) => segment.from === to || segment.to === to);
    if (twin) {
      for (const stretch of stretches) twin.stretches.push(twin.from === from ? stretch : backwards(stretch));
      share(twin, owner);
      return;
    }
    const { chain, reach } = owner;
    const box = boxAround([from.at, to.at], reach);
    const segment = { from, to, stretches, chain, reach, box, age: this.all.length, gone: false };
    this.all.push(segment);
    from.segments.push(segment);
    to.segments.push(segment);
  }

  private settle(): void {
    for (let round = 0; this.settled < this.all.length && round < MOST_ROUNDS; round++) {
      const fresh = this.all.slice(this.settled).filter(({ gone }) => !gone);
      this.settled = this.all.length;
      this.trees.push(new BoxTree(fresh, this.job.effort));
      const bends = this.findBends(fresh, round < SHARING_ROUNDS);
      for (const segment of bends.keys()) this.remove(segment);
      for (const [segment, nodes] of bends) this.bend(segment, nodes);
    }
  }

  private findBends(fresh: Segment[], sharing: boolean): Map<Segment, Set<Node>> {
    const bends = new Map<Segment, Set<Node>>();
    const bend = (segment: Segment, node: Node): boolean => {
      if (node !== segment.from && node !== segment.to) bends.set(segment, (bends.get(segment) ?? new Set()).add(node));
      return true;
    };
    const rests = (node: Node, on: Segment): number => Number(bendsThrough(on, node) && bend(on, node));
    const meet = (a: Segment, b: Segment): void => {
      this.job.effort.spend(EXACT_TEST / 5);
      if (rests(a.from, b) + rests(a.to, b) + rests(b.from, a) + rests(b.to, a) > 0) return;
      const at = crossing(a, b);
      if (!at) return;
      this.job.effort.spend(2 * EXACT_TEST);
      const owner = { chain: a.chain, reach: a.reach };
      share(owner, b);
      const node = sharing ? this.nodeAt(at, owner) : this.newNode(at, owner);
      bend(a, node);
      bend(b, node);
    };
    for (const segment of fresh) {
      for (const tree of this.trees) {
        for (const other of tree.meeting(segment.box)) if (other.age < segment.age && !other.gone) meet(segment, other);
      }
    }
    return bends;
  }

  private remove(segment: Segment): void {
    segment.gone = true;
    for (const { segments } of [segment.from, segment.to]) segments.splice(segments.indexOf(segment), 1);
  }

  private bend(segment: Segment, nodes: Set<Node>): void {
    const { from, to, stretches } = segment;
    const stops = [...nodes].map((node) => ({ node, share: footOnChord(from.at, to.at, node.at) }));
    let last = { node: from, share: 0 };
    for (const stop of [...stops.sort((a, b) => a.share - b.share), { node: to, share: 1 }]) {
      const cut = ({ track, t0, t1 }: Stretch): Stretch => ({
        track,
        t0: mix(t0, t1, last.share),
        // A stretch needs some length to keep its direction.
        t1: mix(t0, t1, Math.max(stop.share, last.share + 1e-7)),
      });
      this.join(last.node, stop.node, stretches.map(cut), segment);
      last = stop;
    }
  }
}
