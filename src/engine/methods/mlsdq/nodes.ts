/** Nodes on a mapped grid, scattered, or as given, in the unit coordinates of a frame. */
import type { Curve, Frame } from '../../../geometry/domain-types';
import { closestOnCurve, curveLength, fromUnit, loopArea, toUnit } from '../../../geometry/loops';
import { distance, mix } from '../../../geometry/plane';
import { curveSpans, spansEnclose } from '../../../geometry/spans';
import { PlateError } from '../../../model/failure';
import { describePoint } from '../../../model/format';
import type { Model, Point } from '../../../model/types';
import type { BoundaryEdge } from '../common/edge-operators';

const MOST_NODES = 1500;
/** Chords for each step between nodes, by which a curve's length is shared out. */
const CHORDS = 16;

export interface Nodes {
  spacing: number;
  inner: Point[];
  /** For each edge, the parameters of its nodes. The first is 0, and its end belongs to the next edge. */
  onEdges: number[][];
}

const fractions = (count: number): number[] => Array.from({ length: count }, (_, k) => k / count);

export function gridNodes(edges: BoundaryEdge[], points: number): Nodes {
  const [a, b, c, d] = edges.map(({ curve }) => curve.point(0));
  const steps = fractions(points - 1);
  const place = (s: number, t: number): Point =>
    [0, 1].map((axis) => mix(mix(a[axis], b[axis], s), mix(d[axis], c[axis], s), t)) as Point;
  return {
    spacing: Math.max(...edges.map(({ curve }) => curveLength(curve))) / (points - 1),
    inner: steps.slice(1).flatMap((t) => steps.slice(1).map((s) => place(s, t))),
    onEdges: edges.map(() => steps),
  };
}

function evenlyAlong(curve: Curve, count: number): number[] {
  if (curve.straight) return fractions(count);
  const chords = CHORDS * count;
  const lengths = [0];
  for (let k = 0; k < chords; k++)
    lengths.push(lengths[k] + distance(curve.point(k / chords), curve.point((k + 1) / chords)));
  return fractions(count).map((share) => {
    const wanted = share * lengths[chords];
    const k = lengths.findLastIndex((length) => length <= wanted);
    return (k + (wanted - lengths[k]) / (lengths[k + 1] - lengths[k])) / chords;
  });
}

function radicalInverse(index: number, base: number): number {
  return index === 0 ? 0 : ((index % base) + radicalInverse(Math.floor(index / base), base)) / base;
}

/** A test for lying on the plate and at least `margin` from its edges. */
function clearOf(edges: BoundaryEdge[], margin: number): (at: Point) => boolean {
  const spans = edges.flatMap(({ curve }) => curveSpans(curve));
  return (at) => spansEnclose(spans, at) && edges.every(({ curve }) => closestOnCurve(curve, at).distance >= margin);
}

function haltonNodes(edges: BoundaryEdge[], [width, height]: Point, count: number, margin: number): Point[] {
  const [accepts, nodes]: [(at: Point) => boolean, Point[]] = [clearOf(edges, margin), []];
  // A sliver has no room away from its edges, so the search must end.
  for (let index = 1; nodes.length < count && index < 200 * count; index++) {
    const at: Point = [width * (radicalInverse(index, 2) - 0.5), height * (radicalInverse(index, 3) - 0.5)];
    if (accepts(at)) nodes.push(at);
  }
  return nodes;
}

function givenNodes(edges: BoundaryEdge[], frame: Frame, list: number[]): Point[] {
  const refuse = (problem: string): never => {
    throw new PlateError('invalid-model', `method.nodes ${problem}`, { path: 'method.nodes' });
  };
  if (list.length === 0 || list.length % 2 === 1)
    refuse(`has ${list.length} numbers. Give an x and a y for each node.`);
  const nodes = Array.from({ length: list.length / 2 }, (_, k) => toUnit(frame, [list[2 * k], list[2 * k + 1]]));
  const inside = clearOf(edges, 1e-6);
  nodes.forEach((at, k) => {
    const place = describePoint(fromUnit(frame, at));
    if (!inside(at)) refuse(`has a node at ${place}, which is not inside the plate. List inner nodes only.`);
    if (nodes.some((other, j) => j < k && distance(at, other) < 1e-6)) refuse(`has two nodes at ${place}. Remove one.`);
  });
  return nodes;
}

/** `extent` is the bounding box, which the frame centres. */
export function scatteredNodes(
  { outline }: Model,
  edges: BoundaryEdge[],
  frame: Frame,
  extent: Point,
  points: number,
  given?: number[],
): Nodes {
  const spacing = Math.sqrt(Math.abs(loopArea(outline))) / frame.size / (points - 1);
  const counts = edges.map(({ curve }) => Math.max(1, Math.round(curveLength(curve) / spacing)));
  const edgeCount = counts.reduce((sum, count) => sum + count);
  const innerCount = given ? given.length / 2 : Math.round((points - 1) ** 2 - edgeCount / 2 + 1);
  if (edgeCount + Math.max(innerCount, 0) > MOST_NODES) {
    const message = `The plate would have more than ${MOST_NODES} nodes. Use fewer points, or an outline of fewer edges.`;
    throw new PlateError('too-large', message, { path: 'method.points' });
  }
  const inner = given ? givenNodes(edges, frame, given) : haltonNodes(edges, extent, innerCount, spacing / 2);
  if (inner.length === 0) {
    const message = 'No node fits inside the plate, which is too narrow or has too many edges. Use more points.';
    throw new PlateError('no-convergence', message, { path: 'method.points' });
  }
  return { spacing, inner, onEdges: edges.map(({ curve }, k) => evenlyAlong(curve, counts[k])) };
}
