/** The nodes of the grid: how derivatives map there, and which displacements the edges leave free. */

import { cross } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import type { EdgeCondition } from '../../../mechanics/edge-conditions';
import type { TensorGrid } from '../tensor-grid';
import { combine, type Equation, FIELDS, PHI_X, type PlateLaw, U, W } from './equations';
import type { Quadrilateral } from './quadrilateral';

/** Two held directions of a corner whose sine is below this are one. It allows for corners typed to six digits. */
const PARALLEL = 2e-5;

/** The orders in ξ and η of the six derivatives on the unit square. */
export const ORDERS = [
  [0, 0],
  [1, 0],
  [0, 1],
  [2, 0],
  [1, 1],
  [0, 2],
];

export interface GridNode {
  indices: [number, number];
  at: Point;
  /** Row d gives derivative d in x and y from the six on the unit square. */
  chain: number[][];
  /** The edges that it lies on. */
  edges: number[];
}

/** One unknown, and the equation that goes with it. */
export interface Freedom extends Equation {
  node: number;
  inner: boolean;
  /** Its unit direction among the five fields. */
  direction: number[];
}

function chainRule({ gradients, twist }: Quadrilateral, xi: number, eta: number): number[][] {
  const [p, q] = gradients(xi, eta);
  const second = (a: number, b: number): number[] => {
    const mixed = p[a] * q[b] + q[a] * p[b];
    const [byXi, byEta] = [p, q].map(([x, y]) => -mixed * (twist[0] * x + twist[1] * y));
    return [0, byXi, byEta, p[a] * p[b], mixed, q[a] * q[b]];
  };
  const first = (a: number): number[] => [0, p[a], q[a], 0, 0, 0];
  return [[1, 0, 0, 0, 0, 0], first(0), first(1), second(0, 0), second(0, 1), second(1, 1)];
}

export function gridNodesOn(shape: Quadrilateral, [{ nodes: xs }, { nodes: ys }]: TensorGrid): GridNode[] {
  return xs.flatMap((xi, i) =>
    ys.map((eta, j): GridNode => {
      const on = [j === 0, i === xs.length - 1, j === ys.length - 1, i === 0];
      const edges = [0, 1, 2, 3].filter((edge) => on[edge]);
      return { indices: [i, j], at: shape.place(xi, eta), chain: chainRule(shape, xi, eta), edges };
    }),
  );
}

const turned = ([x, y]: Point): Point => [-y, x];

export function heldInPlane({ inPlane }: EdgeCondition, normal: Point): Point[] {
  return { fixed: [normal, turned(normal)], normal: [normal], tangential: [turned(normal)], free: [] }[inPlane];
}

function heldRotations({ rotation, tilt }: EdgeCondition, normal: Point): Point[] {
  return [...(rotation > 0 ? [normal] : []), ...(tilt ? [turned(normal)] : [])];
}

function freeDirections(held: Point[]): Point[] {
  if (held.length === 0) return [[1, 0], turned([1, 0])];
  return held.every((other) => Math.abs(cross(held[0], other)) < PARALLEL) ? [turned(held[0])] : [];
}

const among = (first: number, parts: number[]): number[] =>
  Array.from({ length: FIELDS }, (_, field) => parts[field - first] ?? 0);

/** A corner holds all that either edge holds, and in the other directions the two edges' tractions sum to zero. */
export function freedomsOf(
  nodes: GridNode[],
  normals: Point[],
  conditions: EdgeCondition[],
  law: PlateLaw,
  stretches: boolean,
): Freedom[] {
  return nodes.flatMap(({ edges }, node) => {
    const free = (held: typeof heldInPlane): Point[] =>
      freeDirections(edges.flatMap((edge) => held(conditions[edge], normals[edge])));
    const directions = [
      ...(stretches ? free(heldInPlane).map((parts) => among(U, parts)) : []),
      ...(edges.some((edge) => conditions[edge].translation > 0) ? [] : [among(W, [1])]),
      ...free(heldRotations).map((parts) => among(PHI_X, parts)),
    ];
    const inner = edges.length === 0;
    const normal = [0, 1].map((axis) => edges.reduce((sum, edge) => sum + normals[edge][axis], 0)) as Point;
    const forms = inner ? law.balance : law.tractions(normal);
    return directions.map((direction) => ({
      node,
      inner,
      direction,
      form: combine(direction, forms),
      transverse: inner && direction[W] === 1,
    }));
  });
}
