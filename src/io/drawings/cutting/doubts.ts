/** Sees when the largest part may not be the plate that was drawn. */
import { polygonArea, polygonHull } from 'd3-polygon';
import {
  type Box,
  boxAround,
  boxesMeet,
  boxHolds,
  distance,
  footOnChord,
  minus,
  mix,
  turn,
} from '../../../geometry/plane';
import { describePoint } from '../../../model/format';
import type { Point } from '../../../model/types';
import { near } from '../drawing';
import { boxSize, FULL_TURN } from '../strokes';
import type { Cut } from './cuts';
import { connected, type Graph, type Half, leaving, runsOf, walkArea, walkBox, walkPoints } from './graph';
import type { Clash, Piece } from './pieces';

/** The directions in which to look from a part, and the share in which lines must lie to surround it. */
const DIRECTIONS = 72;
const SURROUNDED = 0.7;
/** Against a part's size: how far its dimensions reach, and how far a dashed margin or stock line does. */
const DIMENSIONS_SCALE = 2;
const DASHED_SCALE = 3;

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

function hullArea(points: Point[]): number {
  // From the first point, since survey coordinates would swamp the area.
  return Math.abs(polygonArea(polygonHull(points.map((at) => minus(at, points[0]))) ?? [[0, 0]]));
}

/** Lines that cross are not one chain, so each is taken without the forks on it. */
function largerChain({ outline }: Piece, rest: Graph): Half[] | undefined {
  const area = walkArea(outline);
  const unforked = [...rest].filter(({ from, to }) => [from, to].every((node) => leaving(rest, node).length < 4));
  return connected(unforked).find((chain) => hullArea(chain.map(({ from }) => from.at)) > area);
}

/** Those of the polylines that lie beyond a box, and their size against it, if they lie all round it. */
function surrounding(box: Box, lines: Point[][]): { lines: Point[][]; scale: number } | undefined {
  const centre: Point = [(box.left + box.right) / 2, (box.bottom + box.top) / 2];
  const blocked = new Set<number>();
  const blocks = (from: Point, to: Point): boolean => {
    const sweep = turn(minus(from, centre), minus(to, centre)) / FULL_TURN;
    const nearest = footOnChord(from, to, centre);
    if (boxHolds(box, [mix(from[0], to[0], nearest), mix(from[1], to[1], nearest)])) return false;
    const start = (turn([1, 0], minus(from, centre)) / FULL_TURN + 1 + Math.min(sweep, 0)) * DIRECTIONS;
    for (let way = Math.ceil(start); way < start + Math.abs(sweep) * DIRECTIONS; way++) blocked.add(way % DIRECTIONS);
    return true;
  };
  const beyond = lines.filter((line) => line.slice(1).filter((to, i) => blocks(line[i], to)).length > 0);
  if (blocked.size < SURROUNDED * DIRECTIONS) return undefined;
  return { lines: beyond, scale: boxSize(boxAround(beyond.flat())) / boxSize(box) };
}

/** An outline may have been given a dashed line type, and its holes a solid one. */
export function dashedDoubt({ outline, holes }: Piece, dashed: Point[][]): Doubt | undefined {
  const around = holes.length === 0 ? surrounding(walkBox(outline), dashed) : undefined;
  if (!around || around.scale < DASHED_SCALE) return undefined;
  const [[at]] = around.lines;
  const message = `Dashed lines lie all round the largest part, so that may be only a hole. If those near ${describePoint(at)} are the outline, make them solid in the drawing.`;
  return { message, at, lines: around.lines };
}

export function findDoubt(piece: Piece, cuts: Cut[], clashes: Clash[], rest: Graph): Doubt | undefined {
  const chain = largerChain(piece, rest);
  if (chain) return openDoubt(chain, rest, 'Open lines span more than the largest closed part');
  const box = walkBox(piece.outline);
  // An outline with several wide gaps is no one chain, but still lies round its holes.
  const around = surrounding(box, runsOf(rest).map(walkPoints));
  if (around && (piece.holes.length === 0 || around.scale > DIMENSIONS_SCALE)) {
    const beyond = [...rest].filter(({ from, to }) => !boxHolds(box, from.at) || !boxHolds(box, to.at));
    return { ...openDoubt(beyond, rest, 'Open lines lie all round the largest closed part'), lines: around.lines };
  }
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
