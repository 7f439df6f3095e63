/** Turns a plate, and the points, lines and areas marked on it, into a planar graph in unit coordinates. */
import { PlateError } from '../model/failure';
import { describePoint } from '../model/format';
import type { Loop, Point } from '../model/types';
import { Arc, sliceCurve } from './curves';
import type { Crease, Curve, Domain, DomainNode, EdgeReference, Segment } from './domain-types';
import { fromUnit, loopContains, toUnit } from './loops';
import { arrange, NodeSet, type Piece } from './planar/arrangement';
import { encloses, type Ring } from './planar/rings';
import {
  areaRings,
  areaStrands,
  boundaryStrands,
  creaseStrand,
  lineStrand,
  SNAP,
  snapToBoundary,
} from './planar/strands';
import { checkedBoundary } from './planar/validate';
import { boxHolds, turn } from './plane';
import { curveSpans } from './spans';

export interface DomainInput {
  outline: Loop;
  holes: Loop[];
  /** Neighbouring boundary edges with equal keys are merged where they continue each other exactly. */
  edgeKey(edge: EdgeReference): string;
  /** These become nodes. One that is off the plate is refused. */
  points: { at: Point; path: string }[];
  /** Clipped to the plate. One that misses it is refused. */
  lines: { from: Point; to: Point; path: string }[];
  /** Clipped to the plate. One that misses it marks nothing. */
  areas: { loop: Loop; path: string }[];
  creases?: Crease[];
}

/** Throws the `invalid-geometry` failure that `buildDomain` would for these loops. */
export function validateOutline(outline: Loop, holes: Loop[]): void {
  checkedBoundary(outline, holes);
}

/** Why the loops do not make a plate, if they do not. */
export function faultOf(outline: Loop, holes: Loop[] = []): PlateError | undefined {
  try {
    validateOutline(outline, holes);
    return undefined;
  } catch (error) {
    if (error instanceof PlateError) return error;
    throw error;
  }
}

/** How many segments a piece becomes: one for each quarter turn if it is closed or turns by more than a half. */
function partCount({ from, to, curve }: Piece): number {
  if (curve.straight) return 1;
  const turning = (smooth: Curve): number =>
    curveSpans(smooth).reduce((sum, { t0, t1 }) => sum + Math.abs(turn(smooth.velocity(t0), smooth.velocity(t1))), 0);
  const quarters = Math.ceil((2 / Math.PI) * (curve instanceof Arc ? Math.abs(curve.sweep) : turning(curve)) - 1e-6);
  return from === to ? Math.max(quarters, 3) : quarters > 2 ? quarters : 1;
}

function pieceMarks({ curve, strands }: Piece, areas: Ring[]): Omit<Segment, 'from' | 'to' | 'curve'> {
  const { boundary } = strands[0].strand;
  const listed = (kind: 'line' | 'area'): number[] => [...new Set(strands.flatMap(({ strand }) => strand[kind] ?? []))];
  const marks = { lines: listed('line'), areas: listed('area'), leftAreas: [] as number[], rightAreas: [] as number[] };
  const middle = curve.point(0.5);
  areas.forEach((ring, area) => {
    if (!boxHolds(ring.box, middle, 3 * SNAP)) return;
    const along = strands.filter(({ strand }) => strand.area === area);
    // An area whose two sides both run along the piece has no width here.
    if (along.length > 1 || (along.length === 0 && !encloses(ring, middle))) return;
    if (along[0]?.forward !== false) marks.leftAreas.push(area);
    if (along[0]?.forward !== true && !boundary) marks.rightAreas.push(area);
  });
  return boundary ? { boundary, ...marks } : marks;
}

/** The boundary's segments come first: the outline's and then each hole's, in order around it. */
export function buildDomain(input: DomainInput): Domain {
  const { frame, rings } = checkedBoundary(input.outline, input.holes);
  const onPlate = (point: Point): boolean => rings.every((ring, loop) => encloses(ring, point) === (loop === 0));
  const found = new NodeSet();

  const boundary = rings.flatMap((ring, loop) =>
    boundaryStrands(ring, loop, frame, found, (edge) => input.edgeKey({ loop, edge })),
  );
  const points = input.points.map(({ at, path }) => {
    const point = toUnit(frame, at);
    const snapped = snapToBoundary(boundary, point, SNAP);
    if (snapped || onPlate(point)) return found.add(snapped ?? point);
    const where = encloses(rings[0], point) ? 'in a hole' : 'outside the outline';
    const message = `The point ${path}, ${describePoint(at)}, lies ${where}. Move it onto the plate.`;
    throw new PlateError('invalid-geometry', message, { path, at });
  });
  const lines = input.lines.map((given, line) => lineStrand(given, line, frame, found, boundary));
  const areas = areaRings(input.areas, rings, frame);
  const borders = areas.flatMap((ring, area) => areaStrands(ring, area, frame, found, boundary));
  const creases = (input.creases ?? []).map((crease, k) => creaseStrand(crease, areas.length + k, found, boundary));
  // One that all but runs along the boundary would only cut a sliver off.
  const counts = ({ curve, strands }: Piece): boolean =>
    [0, 0.5, 1].some((t) => !snapToBoundary(boundary, curve.point(t), SNAP)) &&
    strands.some(
      ({ strand: { crease } }) => !crease?.within || loopContains(crease.within, fromUnit(frame, curve.point(0.5))),
    );

  const nodes: DomainNode[] = [];
  const kept = new Map<number, number>();
  const keep = (node: number): number => {
    if (!kept.has(node)) kept.set(node, nodes.push({ at: found.points[node] }) - 1);
    return kept.get(node) as number;
  };
  const segments: Segment[] = [];
  for (const piece of arrange([...boundary, ...lines, ...borders, ...creases], found)) {
    if (!piece.strands[0].strand.boundary && !onPlate(piece.curve.point(0.5))) continue;
    const { crease } = piece.strands[0].strand;
    if (crease && !counts(piece)) continue;
    const marks = { ...pieceMarks(piece, areas), ...(crease && { crease: true as const }) };
    const count = partCount(piece);
    for (let i = 0, from = keep(piece.from); i < count; i++) {
      const curve = sliceCurve(piece.curve, i / count, (i + 1) / count);
      const to = i === count - 1 ? keep(piece.to) : nodes.push({ at: curve.point(1) }) - 1;
      segments.push({ from, to, curve, ...marks });
      from = to;
    }
  }

  const present = new Set(segments.flatMap((segment) => segment.lines));
  const missed = input.lines.find((_, line) => !present.has(line));
  if (missed) {
    const { from, to, path } = missed;
    const message = `The line ${path}, from ${describePoint(from)} to ${describePoint(to)}, misses the plate. Move it onto the plate.`;
    throw new PlateError('invalid-geometry', message, { path, at: from });
  }
  const area = rings.reduce((sum, ring, loop) => sum + (loop === 0 ? 1 : -1) * Math.abs(ring.area), 0);
  return { frame, area, nodes, segments, pointNodes: points.map(keep) };
}
