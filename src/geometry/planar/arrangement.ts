/** Cuts curves wherever they meet each other or a marked point, and makes one piece of those that coincide. */
import type { Point } from '../../model/types';
import { pinCurve, sliceCurve } from '../curves';
import type { Crease, Curve, EdgeReference } from '../domain-types';
import { type Box, boxesMeet, clamp, distance, dot, forMeetingPairs } from '../plane';
import { indexPoints } from '../point-index';
import { closestOnSpans, curveSpans, type Span } from '../spans';
import { type Contact, runsAlong, spanContacts, TOLERANCE } from './contacts';

/** An analytic curve of the boundary, of a marked line or of a marked area. What it bounds lies on its left. */
export interface Strand {
  curve: Curve;
  spans: Span[];
  box: Box;
  /** The nodes at its ends. A whole circle or ellipse has none. */
  ends?: [number, number];
  /** Strands of one loop share this, and are known not to cross. */
  group: number;
  boundary?: EdgeReference;
  line?: number;
  area?: number;
  crease?: Crease;
}

export interface Piece {
  from: number;
  to: number;
  curve: Curve;
  /** The strands that run along it, the one that gave it its shape first. */
  strands: { strand: Strand; forward: boolean }[];
}

interface Cut {
  t: number;
  node: number;
}

const CELL = 1e-4;

/** A node that two curves share stands for their tangency or shallow crossing from this far away. */
const NEAR_NODE = 5e-6;

/** Two curves between the same nodes are meant to be one if they part by less than this, and little for their length. */
const THINNEST_LENS = 1e-5;

/** Points, of which those within the tolerance of an earlier one are that one. */
export class NodeSet {
  readonly points: Point[] = [];
  private readonly cells = new Map<number, number[]>();

  add(point: Point): number {
    const cell = (value: number): number => Math.round(value / CELL);
    const key = (column: number, row: number): number => column * 32749 + row;
    // Far outside the plate nothing needs to meet, and the cells could not be counted through.
    if (!(Math.abs(point[0]) + Math.abs(point[1]) < 1e6)) return this.points.push(point) - 1;
    for (let column = cell(point[0] - TOLERANCE); column <= cell(point[0] + TOLERANCE); column++) {
      for (let row = cell(point[1] - TOLERANCE); row <= cell(point[1] + TOLERANCE); row++) {
        const near = this.cells.get(key(column, row))?.find((node) => distance(this.points[node], point) <= TOLERANCE);
        if (near !== undefined) return near;
      }
    }
    const home = key(cell(point[0]), cell(point[1]));
    this.cells.set(home, [...(this.cells.get(home) ?? []), this.points.length]);
    return this.points.push(point) - 1;
  }
}

class Cutter {
  readonly cuts: Cut[][];
  private readonly strands: Strand[];
  private readonly nodes: NodeSet;
  private readonly onBoundary = new Set<number>();

  constructor(strands: Strand[], nodes: NodeSet) {
    this.strands = strands;
    this.nodes = nodes;
    this.cuts = strands.map(({ ends }) => ends?.map((node, t) => ({ t, node })) ?? []);
    for (const { ends, boundary } of strands) if (boundary && ends) this.onBoundary.add(ends[0]);
  }

  cut(strand: number, t: number, node: number): void {
    if (this.cuts[strand].some((cut) => cut.node === node)) return;
    if (this.strands[strand].boundary) {
      // The two sides of a cusp come within the tolerance of each other, but must not be pinched together.
      if (this.onBoundary.has(node)) return;
      this.onBoundary.add(node);
    }
    this.cuts[strand].push({ t, node });
  }

  /** Cuts every strand at the nodes that lie on it, from node `first` on. */
  cutAtNodes(first: number): void {
    const points = this.nodes.points.slice(first);
    const pointsNear = indexPoints(points);
    this.strands.forEach(({ box, spans, ends }, strand) => {
      for (const i of pointsNear(box, TOLERANCE)) {
        const foot = ends?.includes(first + i) ? undefined : closestOnSpans(spans, points[i], TOLERANCE);
        if (foot) this.cut(strand, foot.t, first + i);
      }
    });
  }

  cutAtContacts(i: number, j: number): void {
    const [a, b] = [this.strands[i], this.strands[j]];
    if (a.group === b.group) return;
    const contacts: Contact[] = [];
    for (const span of a.spans) {
      if (!boxesMeet(span.box, b.box, TOLERANCE)) continue;
      for (const other of b.spans)
        if (boxesMeet(span.box, other.box, TOLERANCE)) contacts.push(...spanContacts(span, other));
    }
    // Tangent curves touch along a whole stretch, which needs a node only where they truly meet.
    for (const { at, first, second, kind } of contacts.sort((p, q) => p.skew - q.skew)) {
      const covers = ({ t, node }: Cut): boolean =>
        (kind === 'touch' || distance(at, this.nodes.points[node]) < NEAR_NODE) &&
        this.cuts[j].some((cut) => cut.node === node) &&
        runsAlong(a.curve, first, a.ends ? t : t + Math.round(first - t), b.spans, 2 * TOLERANCE);
      if (kind === 'overlap' || this.cuts[i].some(covers)) continue;
      const node = this.nodes.add(at);
      this.cut(i, first, node);
      this.cut(j, second, node);
    }
  }
}

/** Whether a curve between the same two nodes runs with the piece or against it; undefined if it goes its own way. */
function directionAlong(piece: Piece, from: number, curve: Curve): boolean | undefined {
  if (piece.curve.straight && curve.straight) return piece.from === from;
  const spans = curveSpans(piece.curve);
  const length = spans.reduce((sum, span) => sum + span.length, 0);
  if (!runsAlong(curve, 0, 1, spans, clamp(length / 100, 4 * TOLERANCE, THINNEST_LENS))) return undefined;
  if (piece.from !== piece.to) return piece.from === from;
  return dot(curve.velocity(0.5), piece.curve.velocity(closestOnSpans(spans, curve.point(0.5))?.t ?? 0.5)) > 0;
}

/** Where strands coincide the earlier one gives the shape, so the boundary's must come first. Adds to `nodes`. */
export function arrange(strands: Strand[], nodes: NodeSet): Piece[] {
  const cutter = new Cutter(strands, nodes);
  const given = nodes.points.length;
  cutter.cutAtNodes(0);
  forMeetingPairs(strands, TOLERANCE, (i, j) => cutter.cutAtContacts(i, j));
  strands.forEach(({ curve }, i) => {
    if (cutter.cuts[i].length === 0) cutter.cut(i, 0, nodes.add(curve.point(0)));
  });
  cutter.cutAtNodes(given);

  const pieces: Piece[] = [];
  const byEnds = new Map<number, Piece[]>();
  const addPiece = (strand: Strand, start: Cut, end: Cut): void => {
    const [from, to] = [start.node, end.node];
    const curve = pinCurve(sliceCurve(strand.curve, start.t, end.t), nodes.points[from], nodes.points[to]);
    if (from === to && distance(curve.point(0.5), nodes.points[from]) <= 2 * TOLERANCE) return;
    const key = Math.min(from, to) * nodes.points.length + Math.max(from, to);
    const rivals = byEnds.get(key) ?? [];
    for (const rival of strand.boundary ? [] : rivals) {
      const forward = directionAlong(rival, from, curve);
      if (forward === undefined) continue;
      rival.strands.push({ strand, forward });
      return;
    }
    const piece = { from, to, curve, strands: [{ strand, forward: true }] };
    byEnds.set(key, [...rivals, piece]);
    pieces.push(piece);
  };
  strands.forEach((strand, i) => {
    const cuts = cutter.cuts[i].sort((a, b) => a.t - b.t);
    if (!strand.ends) cuts.push({ t: cuts[0].t + 1, node: cuts[0].node });
    for (let k = 1; k < cuts.length; k++) if (cuts[k].t > cuts[k - 1].t) addPiece(strand, cuts[k - 1], cuts[k]);
  });
  return pieces;
}
