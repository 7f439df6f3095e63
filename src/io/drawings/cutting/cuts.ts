/** Finds the closed routes that a cutter would follow through the arrangement, and leaves the lines that only mark. */
import { type Box, boxesMeet, turn } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { EXACT_TEST } from '../limits';
import { boxSize } from '../strokes';
import { type Chain, checkLoopCount } from './chains';
import type { Job } from './findings';
import { isLoose, WIDEST_GAP } from './gaps';
import {
  faceWalks,
  type Graph,
  graphOf,
  type Half,
  isStraight,
  leaving,
  type Node,
  prune,
  reverseWalk,
  runsOf,
  simpleCycles,
  unlink,
  walkArea,
  walkBox,
  walkLength,
  walkPoints,
} from './graph';

/** Against the size of the loop that it hangs on: a lobe this small is a slip of the pen. */
const BURR = 0.01;
/** Against the area of its loop: a lobe this large puts the loop's shape in doubt. */
const LOBE = 0.05;
/** Lines that only cross make an outline if it is this many times the size of the loops that it holds. */
const TRIMMED_GAIN = 1.5;
/** In radians: a line that turns by less at a fork goes straight on. */
const STRAIGHT_ON = 0.2;

export interface Cut {
  /** Anticlockwise. */
  walk: Half[];
  area: number;
  box: Box;
  /** The closed chain that it follows, and whether that runs clockwise. */
  chain?: Chain;
  clockwise: boolean;
  crossesItselfAt?: Point;
  /** Whether it is an open curve that other cuts close. */
  landed?: boolean;
}

function toCut(cycle: Half[], chain?: Chain): Cut {
  const area = walkArea(cycle);
  const clockwise = area < 0;
  return { walk: clockwise ? reverseWalk(cycle) : cycle, area: Math.abs(area), box: walkBox(cycle), chain, clockwise };
}

/** The loops of one closed walk, largest first. */
function lobesOf(walk: Half[], job: Job, chain?: Chain): Cut[] {
  const lobes = simpleCycles(walk)
    .map((cycle) => toCut(cycle, chain))
    .sort((a, b) => b.area - a.area);
  return lobes.filter((lobe, i) => {
    const isSliver = (i > 0 || !chain) && lobe.area < (job.reach / 2) * walkLength(lobe.walk);
    const hangsOn = i > 0 && lobe.walk.some(({ from }) => from.fan.length > 3);
    if (!isSliver && !(hangsOn && boxSize(lobe.box) < BURR * boxSize(lobes[0].box))) return true;
    job.findings.leaveOut('burr', walkPoints(lobe.walk));
    return false;
  });
}

/** The halves of each closed chain, without what it goes along and back. */
function closedRoutes(halves: Half[]): Map<Chain, Half[]> {
  const routes = new Map<Chain, Half[]>();
  for (const half of halves) {
    const net = new Map<Chain, number>();
    for (const { track, t0, t1 } of half.stretches) {
      if (track.chain.closed) net.set(track.chain, (net.get(track.chain) ?? 0) + (t1 > t0 ? 1 : -1));
    }
    for (const [chain, count] of net) {
      const route = routes.get(chain) ?? [];
      for (let i = 0; i < Math.abs(count); i++) route.push(count > 0 ? half : half.twin);
      routes.set(chain, route);
    }
  }
  return routes;
}

/** Where a route crosses itself, two halves in a row leave the node. */
function selfCrossing(route: Set<Half>, walk: Half[]): Point | undefined {
  const crosses = ({ from }: Half): boolean => {
    const fan = from.fan.filter((half) => route.has(half) || route.has(half.twin));
    return fan.some((half, i) => route.has(half) && route.has(fan[(i + 1) % fan.length]));
  };
  return walk.find(crosses)?.from.at;
}

function chainCuts(chain: Chain, route: Half[], job: Job): Cut[] {
  const exits = new Map<Node, Half[]>();
  for (const half of route) exits.set(half.from, [half, ...(exits.get(half.from) ?? [])]);
  const cuts: Cut[] = [];
  for (const start of exits.keys()) {
    const walk: Half[] = [];
    for (let half = exits.get(start)?.pop(); half; half = exits.get(half.to)?.pop()) walk.push(half);
    if (walk.length > 0) for (const cut of lobesOf(walk, job, chain)) cuts.push(cut);
  }
  const [main, lobe] = cuts.sort((a, b) => b.area - a.area);
  if (lobe?.area > LOBE * main?.area) main.crossesItselfAt = selfCrossing(new Set(route), lobe.walk);
  return cuts;
}

const straightOn = (arriving: Half, others: Half[]): Half[] =>
  others.filter(({ along }) => Math.abs(turn(arriving.along, along)) < STRAIGHT_ON);

/** A line that merely crosses another is not held by it. */
function alongItsChain(arriving: Half, others: Half[]): Half | undefined {
  const chains = arriving.segment.stretches.map(({ track }) => track.chain);
  return straightOn(arriving, others).find(({ segment }) =>
    segment.stretches.some(({ track }) => chains.includes(track.chain)),
  );
}

const outsides = (graph: Graph): Half[][] => faceWalks(graph).filter((walk) => walkArea(walk) < 0);

/** Removes the stubs by which lines overshoot their corners a little. */
function trimStubs(loose: Graph, { size, findings }: Job): void {
  for (const run of runsOf(loose)) {
    const ends = [run[0].from, run[run.length - 1].to];
    const isStub = ends.some(({ fan }) => fan.length === 1) && ends.some(({ fan }) => fan.length > 2);
    if (!isStub || walkLength(run) > WIDEST_GAP * size || run.slice(1).some(({ from }) => from.fan.length > 2))
      continue;
    for (const half of run) unlink(loose, half);
    findings.leaveOut('trimmed', walkPoints(run));
  }
}

export class CutFinder {
  readonly cuts: Cut[] = [];
  /** What no cut has taken. */
  readonly rest: Graph;
  private readonly job: Job;

  constructor(halves: Half[], job: Job) {
    this.job = job;
    this.rest = graphOf(halves.filter(({ segment }) => isLoose(segment)));
    trimStubs(this.rest, job);
    const loose = new Set(this.rest);
    for (const [chain, route] of closedRoutes(halves)) this.take(route, chainCuts(chain, route, job));
    this.peel(loose);
    this.closeLanded();
    this.trimOutlines();
  }

  /** Leaves out the largest cut, and looks for the outlines that it hid. */
  skip(border: Cut): void {
    this.cuts.splice(this.cuts.indexOf(border), 1);
    this.job.findings.leftOut.push(walkPoints(border.walk));
    this.trimOutlines();
  }

  private take(walk: Half[], cuts: Cut[]): void {
    for (const half of walk) unlink(this.rest, half);
    for (const cut of cuts) this.cuts.push(cut);
    checkLoopCount(this.cuts.length);
  }

  /** Takes the outside of each group of loose lines, and then of what is left within it. */
  private peel(loose: Graph): void {
    prune(loose, alongItsChain);
    const peeled = new Set<Node>();
    while (loose.size > 0) {
      this.job.effort.spend((EXACT_TEST / 2) * loose.size);
      const walks = outsides(loose);
      if (walks.length === 0) return;
      for (const walk of walks) {
        const isTied = walk.filter(({ from }) => peeled.has(from)).length > 1;
        const fork = walk.find(({ from }) => leaving(loose, from).length > 2);
        for (const half of walk) unlink(loose, half);
        for (const { from } of walk) peeled.add(from);
        // What runs from the outside to the outside, as the bend lines of a box do, is no loop of its own.
        if (isTied) continue;
        if (fork) this.job.findings.add('branch', fork.from.at);
        const sides = new Set(walk);
        this.take(
          walk.filter(({ twin }) => !sides.has(twin)),
          lobesOf(walk, this.job),
        );
      }
      // Within an outline, the lines of a grid cross whether or not they are drawn in pieces.
      prune(loose, (arriving, others) => straightOn(arriving, others)[0]);
    }
  }

  /** The rest, with the cuts that it meets. */
  private restWithCuts(): Graph {
    const met = this.cuts.filter(({ walk }) => walk.some(({ from }) => from.fan.some((half) => this.rest.has(half))));
    return graphOf([...this.rest, ...met.flatMap(({ walk }) => walk)]);
  }

  /** A curve with both ends on cuts closes an area with them. A straight one is a bend line or a centre line. */
  private closeLanded(): void {
    const graph = this.restWithCuts();
    const isRest = (run: Half[]): boolean => run.every((half) => this.rest.has(half));
    prune(graph, (arriving, others) =>
      alongItsChain(
        arriving,
        others.filter((half) => this.rest.has(half)),
      ),
    );
    for (const run of runsOf(graph)) {
      if (isRest(run) && isStraight(run, 2 * this.job.reach)) for (const half of run) unlink(graph, half);
    }
    prune(graph);
    const faces = new Map<Half, { walk: Half[]; area: number }>();
    for (const walk of faceWalks(graph)) {
      const area = walkArea(walk);
      const face = { walk, area: area > 0 ? area : Infinity };
      for (const half of walk) faces.set(half, face);
    }
    for (const [half, face] of faces) {
      const other = faces.get(half.twin);
      if (!this.rest.has(half) || !other || other === face || face.area > other.area) continue;
      if (face.area === Infinity) continue;
      const cuts = lobesOf(face.walk, this.job).slice(0, 1);
      if (cuts.length > 0) this.job.findings.add('landed', half.from.at);
      this.take(
        face.walk,
        cuts.map((cut) => ({ ...cut, landed: true })),
      );
    }
  }

  /** Lines that run far past their corners. It is a last resort, since centre lines cross too. */
  private trimOutlines(): void {
    const graph = this.restWithCuts();
    prune(graph);
    const sizes = this.cuts.map(({ box }) => ({ box, size: boxSize(box) }));
    const largest = sizes.reduce((most, { size }) => Math.max(most, size), 0);
    for (const cut of outsides(graph)
      .flatMap(simpleCycles)
      .map((cycle) => toCut(cycle))) {
      const size = boxSize(cut.box);
      if (size < largest / 2 || cut.area < this.job.reach * walkLength(cut.walk)) continue;
      this.job.effort.spend(sizes.length);
      if (sizes.some((other) => boxesMeet(other.box, cut.box, 0) && size < TRIMMED_GAIN * other.size)) continue;
      for (const { from } of cut.walk) if (from.fan.length > 2) this.job.findings.add('trimmed', from.at);
      this.take(cut.walk, [cut]);
    }
  }
}
