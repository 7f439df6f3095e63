/** Four ways to put both conditions of a simple or clamped end into the weights of one direction, on [0, 1]. */
import { PlateError } from '../../../model/failure';
import { solveDense } from '../../../numerics/lu';
import { identity, type Matrix, product, rowOf, submatrix, tabulate } from '../../../numerics/matrix';
import type { OptionValues } from '../../method';
import { gridNodes } from './grids';
import { unlessSingular } from './spectrum';
import { type Basis, quadratureWeights, type Weights } from './weights';

export type HeldEnd = 'simple' | 'clamped';

export interface Reduction {
  weights: Weights;
  /** The nodes that carry an unknown, and at which the equation is collocated. */
  kept: number[];
  /** From the unknowns to the values at all nodes. */
  expand: Matrix;
  /** Entry r takes the unknowns to derivative r at all nodes. */
  nodal: Matrix[];
  /** The same at the kept nodes only. */
  derivatives: Matrix[];
}

/** The order of the derivative that vanishes beside w. */
const SECOND_CONDITION: Record<HeldEnd, number> = { clamped: 1, simple: 2 };

export const indices = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, i) => from + i);

export function directionWeights(nodes: number[], { basis }: OptionValues): Weights {
  if (basis === 'harmonic' && nodes.length % 2 === 0) {
    const message = `The harmonic basis needs an odd number of points, and this grid has ${nodes.length}. Add one.`;
    throw new PlateError('method-not-applicable', message, { path: 'method.points' });
  }
  return quadratureWeights(nodes, basis as Basis);
}

/** Fung's nodes: the grid of two points fewer, and an auxiliary node halfway to each end. */
export function modifiedNodes(options: OptionValues, direction: 0 | 1 = 0): number[] {
  const inner = gridNodes(options, direction, 2).slice(1, -1);
  return [0, inner[0] / 2, ...inner, (1 + inner[inner.length - 1]) / 2, 1];
}

/** From the values at the `kept` nodes to all values, where each row of `conditions` times those is zero. */
export function eliminate(conditions: Matrix, kept: number[]): Matrix {
  const rows = indices(0, conditions.rows);
  const keeps = new Set(kept);
  const others = indices(0, conditions.columns).filter((node) => !keeps.has(node));
  const solved = unlessSingular(() =>
    solveDense(submatrix(conditions, rows, others), submatrix(conditions, rows, kept)),
  );
  const expand = tabulate(conditions.columns, kept.length, (i, j) => Number(i === kept[j]));
  for (const [k, node] of others.entries()) rowOf(expand, node).set(rowOf(solved, k).map((entry) => -entry));
  return expand;
}

function reduction(weights: Weights, kept: number[], nodal: Matrix[]): Reduction {
  const derivatives = nodal.map((matrix) => submatrix(matrix, kept, indices(0, kept.length)));
  return { weights, kept, expand: nodal[0], nodal, derivatives };
}

/** Solves the four conditions for the outer two nodes of each end. The higher ones stand `delta` inside. */
function substituted(weights: Weights, ends: [HeldEnd, HeldEnd], delta: number): Reduction {
  const size = weights.nodes.length;
  const rows = ends.flatMap((end, side) => {
    const shares = { rows: 1, columns: size, data: weights.interpolate(side ? 1 - delta : delta) };
    return [weights.interpolate(side), product(shares, weights.derivatives[SECOND_CONDITION[end]]).data];
  });
  const kept = indices(2, size - 2);
  const expand = eliminate(
    tabulate(4, size, (i, j) => rows[i][j]),
    kept,
  );
  const nodal = weights.derivatives.map((matrix) => product(matrix, expand));
  return reduction(weights, kept, nodal);
}

/** Wang and Bert: each derivative is formed from the one before, with its row zeroed at an end where it vanishes. */
function builtIn(weights: Weights, ends: [HeldEnd, HeldEnd]): Reduction {
  const size = weights.nodes.length;
  const kept = indices(1, size - 1);
  const nodal = [submatrix(identity(size), indices(0, size), kept)];
  for (let order = 1; order <= 4; order++) {
    nodal.push(product(weights.derivatives[1], nodal[order - 1]));
    for (const [side, end] of ends.entries())
      if (SECOND_CONDITION[end] === order) rowOf(nodal[order], side * (size - 1)).fill(0);
  }
  return reduction(weights, kept, nodal);
}

/** By the options `boundary`, `grid`, `points`, `basis` and `delta`. Two clamped ends cannot be built in, and use δ. */
export function reduceDirection(options: OptionValues, ends: [HeldEnd, HeldEnd], direction: 0 | 1 = 0): Reduction {
  const { boundary, delta } = options;
  const plain = (): Weights => directionWeights(gridNodes(options, direction), options);
  if (boundary === 'substitution') return substituted(plain(), ends, 0);
  if (boundary === 'built-in' && ends.includes('simple')) return builtIn(plain(), ends);
  const weights = directionWeights(modifiedNodes(options, direction), options);
  return substituted(weights, ends, boundary === 'modified' ? 0 : (delta as number));
}
