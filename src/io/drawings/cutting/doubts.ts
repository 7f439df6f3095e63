/** Sees when the largest part may not be the plate that was drawn. */
import { boxAround, boxesMeet, cross, distance, minus, turn } from '../../../geometry/plane';
import { describePoint } from '../../../model/failure';
import type { Point } from '../../../model/types';
import { near } from '../drawing';
import { boxSize, FULL_TURN } from '../strokes';
import type { Cut } from './cuts';
import { connected, type Graph, type Half, leaving, runsOf, walkArea, walkBox, walkPoints } from './graph';
import type { Clash, Piece } from './pieces';

/** The directions in which to look from a part, and the share in which lines must lie to surround it. */
const DIRECTIONS = 72;
const SURROUNDED = 0.7;

export interface Doubt {
  /** The cause, its place and the cure in the drawing. */
  message: string;
  at: Point;
  /** The polylines that cause it. */
  lines: Point[][];
}

/** The ends that lead nowhere, those nearest to another first, since that is where a gap is likely. */
export function looseEnds(halves: Half[], rest: Graph): Point[] {
  const ends = halves.filter(({ from }) => leaving(rest, from).length === 1).map(({ from }) => from.at);
  const some = ends.slice(0, 200);
  const gap = (at: Point): number => Math.min(...some.filter((other) => other !== at).map((to) => distance(at, to)));
  const sorted = some.map((at) => ({ at, gap: gap(at) })).sort((a, b) => a.gap - b.gap || 0);
  return sorted.length > 0 ? sorted.map(({ at }) => at) : [halves[0].from.at];
}

function openDoubt(halves: Half[], rest: Graph, what: string): Doubt {
  const ends = looseEnds(halves, rest);
  const message = `${what}, so that may be only a hole or a detail. They are open ${near(ends)}. If they are the outline, close it in the drawing.`;
  return { message, at: ends[0], lines: runsOf(new Set(halves)).map(walkPoints) };
}

/** Of the convex hull, by the monotone chain of Andrew (1979). */
function hullArea(points: Point[]): number {
  const sorted = points.map((at) => minus(at, points[0])).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const sideArea = (ordered: Point[]): number => {
    const hull: Point[] = [];
    for (const at of ordered) {
      while (hull.length > 1 && cross(minus(hull[hull.length - 1], at), minus(hull[hull.length - 2], at)) >= 0)
        hull.pop();
      hull.push(at);
    }
    return hull.slice(1).reduce((sum, at, i) => sum + cross(hull[i], at) / 2, 0);
  };
  return sideArea(sorted) + sideArea(sorted.toReversed());
}

/** Lines that cross are not one chain, so each is taken without the forks on it. */
function largerChain({ outline }: Piece, rest: Graph): Half[] | undefined {
  const area = walkArea(outline);
  const unforked = [...rest].filter(({ from, to }) => [from, to].every((node) => leaving(rest, node).length < 4));
  return connected(unforked).find((chain) => hullArea(chain.map(({ from }) => from.at)) > area);
}

/** An outline with several wide gaps is no one chain, but still lies round its holes. */
function surrounding({ outline, holes }: Piece, rest: Graph): Half[] | undefined {
  const box = walkBox(outline);
  const centre: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
  const within = (at: Point): boolean => at[0] > box.left && at[0] < box.right && at[1] > box.bottom && at[1] < box.top;
  const beyond = [...rest].filter(({ from, to }) => !within(from.at) && !within(to.at) && !isAcross(from.at, to.at));
  function isAcross(from: Point, to: Point): boolean {
    return Math.abs(turn(minus(from, centre), minus(to, centre))) > 0.97 * Math.PI;
  }
  const blocked = new Set<number>();
  for (const { from, to } of beyond) {
    const start = (turn([1, 0], minus(from.at, centre)) / FULL_TURN + 1) * DIRECTIONS;
    const end = start + (turn(minus(from.at, centre), minus(to.at, centre)) / FULL_TURN) * DIRECTIONS;
    for (let direction = Math.ceil(start); direction < end; direction++) blocked.add(direction % DIRECTIONS);
  }
  if (blocked.size < SURROUNDED * DIRECTIONS) return undefined;
  // Dimensions lie close round a part that has holes of its own.
  const reach = boxSize(boxAround(beyond.map(({ from }) => from.at)));
  return holes.length === 0 || reach > 2 * boxSize(box) ? beyond : undefined;
}

export function findDoubt(piece: Piece, cuts: Cut[], clashes: Clash[], rest: Graph): Doubt | undefined {
  const chain = largerChain(piece, rest);
  if (chain) return openDoubt(chain, rest, 'Open lines span more than the largest closed part');
  const around = surrounding(piece, rest);
  if (around) return openDoubt(around, rest, 'Open lines lie all round the largest closed part');
  const box = walkBox(piece.outline);
  const matters = (cut: Cut): boolean => boxesMeet(cut.box, box, 0) && cut.area >= piece.area * 0.999;
  const crossed = cuts.find((cut) => cut.crossesItselfAt && matters(cut));
  if (crossed?.crossesItselfAt) {
    const at = crossed.crossesItselfAt;
    const message = `The outline crosses itself at ${describePoint(at)}, so only one of its lobes would be the part. Move or reorder its points.`;
    return {
      message,
      at,
      lines: cuts.filter(({ chain }) => chain === crossed.chain).map(({ walk }) => walkPoints(walk)),
    };
  }
  const clash = clashes.find(({ outline }) => matters(outline));
  if (!clash) return undefined;
  const message = `A large loop crosses the outline at ${describePoint(clash.at)}. It would be cut out of the plate, but may be meant as part of it or as another part. Trim the two into one loop, or move them apart.`;
  return { message, at: clash.at, lines: [walkPoints(clash.rival.walk)] };
}
