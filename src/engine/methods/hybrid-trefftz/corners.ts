/** Where corner elements go, and where plate theory is singular on the boundary. */
import { unitTangent } from '../../../geometry/curves';
import { fromUnit } from '../../../geometry/loops';
import { dot, minus, norm, times, turn } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Problem } from '../../problem/problem';
import { join, nodesOf, type Tiling } from './cells';
import type { Wedge } from './interiors';

/** A turn of less than a degree is no corner. */
const SLIGHT = Math.PI / 180;

export interface Joint {
  /** In the domain. */
  node: number;
  at: Point;
  /** Positive at a convex corner. */
  turning: number;
  before: number;
  after: number;
}

export function boundaryJoints({ domain: { segments, nodes } }: Problem): Joint[] {
  const leaving = new Map(segments.flatMap(({ boundary, from }, k) => (boundary ? [[from, k] as const] : [])));
  return segments.flatMap(({ boundary, to, curve }, before) => {
    const after = leaving.get(to);
    if (!boundary || after === undefined) return [];
    const turning = turn(unitTangent(curve, 1), unitTangent(segments[after].curve, 0));
    return Math.abs(turning) > SLIGHT ? [{ node: to, at: nodes[to].at, turning, before, after }] : [];
  });
}

/** The joints of two straight, simply supported edges at an obtuse angle. */
export function obtuseJoints(problem: Problem): Joint[] {
  const isSimple = (segment: number): boolean => {
    const { heldByEdge, rotation, loads } = problem.segments[segment];
    return heldByEdge && rotation === 0 && loads.length === 0 && problem.domain.segments[segment].curve.straight;
  };
  return boundaryJoints(problem).filter(
    ({ turning, before, after }) =>
      turning > 0 && turning < Math.PI / 2 - SLIGHT && isSimple(before) && isSimple(after),
  );
}

/** Where no element has the singular functions: re-entrant corners, changes of support along an edge, ends of walls. */
export function singularNodes(problem: Problem): number[] {
  const { segments, nodes } = problem.domain;
  const turnings = new Map(boundaryJoints(problem).map(({ node, turning }) => [node, turning]));
  const meeting = nodes.map((): number[] => []);
  for (const [k, { from, to }] of segments.entries()) for (const node of [from, to]) meeting[node].push(k);
  const holds = (k: number): string => {
    const { translation, rotation } = problem.segments[k];
    return `${translation === Infinity},${rotation === Infinity}`;
  };
  return meeting.flatMap((own, node) => {
    const edges = own.filter((k) => segments[k].boundary);
    const walls = own.filter((k) => problem.segments[k].translation === Infinity);
    if (edges.length === 0) return walls.length === 1 ? [node] : [];
    const turning = turnings.get(node) ?? 0;
    const changes = new Set(edges.map(holds)).size > 1 && turning < Math.PI / 3;
    return changes || turning < -Math.PI / 9 ? [node] : [];
  });
}

function wedgeAt({ domain: { segments } }: Problem, { at, turning, before, after }: Joint): Wedge {
  const inward = minus(unitTangent(segments[after].curve, 0), unitTangent(segments[before].curve, 1));
  return { at, axis: times(inward, 1 / norm(inward)), half: (Math.PI - turning) / 2 };
}

/** Joins the cells around each joint into one. `isPlain` says whether the corner functions hold in a cell's areas. */
export function placeCorners(
  problem: Problem,
  tiling: Tiling,
  joints: Joint[],
  isPlain: (areas: readonly number[]) => boolean,
): void {
  for (const joint of joints) {
    const node = tiling.domainNodes[joint.node];
    const parts = tiling.cells.filter((cell) => nodesOf(tiling, cell).includes(node));
    if (parts.some(({ feature, corner, areas }) => feature || corner || !isPlain(areas))) continue;
    const wedge = wedgeAt(problem, joint);
    const isWithin = (other: number): boolean => {
      const ray = minus(tiling.points[other], wedge.at);
      return dot(ray, wedge.axis) >= (Math.cos(wedge.half) - 1e-5) * norm(ray);
    };
    const cell = parts.every((part) => nodesOf(tiling, part).every(isWithin)) && join(tiling, parts);
    if (cell) cell.corner = { ...wedge, node };
  }
}

/** In the model's coordinates. A graded mesh resolves the singular nodes, but only a corner element an obtuse joint. */
export function unresolvedPoints(problem: Problem, { cells, domainNodes }: Tiling, isGraded: boolean): Point[] {
  const { frame, nodes } = problem.domain;
  const bare = obtuseJoints(problem).filter(
    ({ node }) => !cells.some(({ corner }) => corner?.node === domainNodes[node]),
  );
  return [...bare.map(({ node }) => node), ...(isGraded ? [] : singularNodes(problem))].map((node) =>
    fromUnit(frame, nodes[node].at),
  );
}
