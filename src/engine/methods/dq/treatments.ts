/**
 * Four ways to put both conditions of each end into the weights of one direction, on [0, 1]. A free end's shear holds
 * the tension, so everything here is linear in that.
 */

import { PlateError } from '../../../model/failure';
import { solveDense } from '../../../numerics/lu';
import { identity, type Matrix, product, rowOf, submatrix, tabulate } from '../../../numerics/matrix';
import { addScaled } from '../../../numerics/vectors';
import type { OptionValues } from '../../method';
import { gridNodes } from './grids';
import { unlessSingular } from './spectrum';
import { type Basis, quadratureWeights, type Weights } from './weights';

export type EndKind = 'simple' | 'clamped' | 'free' | 'guided';

/** The orders of the two derivatives that vanish. */
export const VANISHING: Record<EndKind, [number, number]> = {
  simple: [0, 2],
  clamped: [0, 1],
  free: [2, 3],
  guided: [1, 3],
};

export interface Scheme {
  weights: Weights;
  /** The nodes at which the equation is collocated. The conditions give the values at the others. */
  kept: number[];
  /** Both act on the values at all nodes. Entry r of `derivatives` gives derivative r there. */
  at(tension: number): { derivatives: Matrix[]; conditions: Matrix };
}

export type HeldEnd = 'simple' | 'clamped';

export interface Reduction {
  weights: Weights;
  /** The nodes that carry an unknown, and at which the equation is collocated. */
  kept: number[];
  /** Entry r takes the unknowns to derivative r at all nodes. */
  nodal: Matrix[];
  /** The same at the kept nodes only. */
  derivatives: Matrix[];
}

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

export const stackRows = (rows: Float64Array[], columns: number): Matrix =>
  tabulate(rows.length, columns, (i, j) => rows[i][j]);

/** The conditions replace the equation at the outer two nodes of each end. The higher ones stand `delta` inside. */
function substituted(weights: Weights, ends: EndKind[], delta: number): Scheme {
  const { derivatives, nodes } = weights;
  const row = (order: number, x: number): Float64Array =>
    product(stackRows([weights.interpolate(x)], nodes.length), derivatives[order]).data;
  return {
    weights,
    kept: indices(2, nodes.length - 2),
    at(tension) {
      const rows = ends.flatMap((end, side) => {
        const [[lower, higher], inside] = [VANISHING[end], side ? 1 - delta : delta];
        return [row(lower, side), addScaled(row(higher, inside), end === 'free' ? -tension : 0, row(1, inside))];
      });
      return { derivatives, conditions: stackRows(rows, nodes.length) };
    },
  };
}

/** Wang and Bert: each derivative is formed from the one before, with its row zeroed at an end where it vanishes. */
function builtIn(weights: Weights, ends: EndKind[]): Scheme {
  const size = weights.nodes.length;
  const cantilever = ends.includes('clamped');
  return {
    weights,
    kept: indices(ends[0] === 'guided' ? 0 : 1, ends[1] === 'guided' ? size : size - 1),
    at(tension) {
      const derivatives = [identity(size)];
      const row = (order: number, side: number): Float64Array => rowOf(derivatives[order], side * (size - 1));
      for (let order = 1; order <= 4; order++) {
        derivatives.push(product(weights.derivatives[1], derivatives[order - 1]));
        for (const [side, end] of ends.entries()) {
          if (end === 'free' && cantilever) {
            if (order === 3) row(3, side).set(row(1, side).map((entry) => tension * entry));
          } else if (end === 'free' ? order === 2 : VANISHING[end].includes(order)) row(order, side).fill(0);
        }
      }
      const rows = ends.flatMap((end, side) => {
        if (end !== 'free') return end === 'guided' ? [] : [row(0, side)];
        return [cantilever ? row(2, side) : addScaled(row(3, side).slice(), -tension, row(1, side))];
      });
      return { derivatives, conditions: stackRows(rows, size) };
    },
  };
}

/** By the options `boundary`, `grid`, `points`, `basis` and `delta`. Two ends without slope cannot be built in, and use δ. */
export function schemeOf(ends: EndKind[], options: OptionValues, direction: 0 | 1 = 0): Scheme {
  const { boundary, delta } = options;
  const plain = (): Weights => directionWeights(gridNodes(options, direction), options);
  if (boundary === 'substitution') return substituted(plain(), ends, 0);
  if (boundary === 'built-in' && ends.some((end) => !VANISHING[end].includes(1))) return builtIn(plain(), ends);
  const weights = directionWeights(modifiedNodes(options, direction), options);
  return substituted(weights, ends, boundary === 'modified' ? 0 : (delta as number));
}

/** A direction of a plate, with the conditions of its ends eliminated. */
export function reduceDirection(options: OptionValues, ends: [HeldEnd, HeldEnd], direction: 0 | 1): Reduction {
  const { weights, kept, at } = schemeOf(ends, options, direction);
  const { derivatives, conditions } = at(0);
  const expand = eliminate(conditions, kept);
  const nodal = derivatives.map((matrix) => product(matrix, expand));
  return { weights, kept, nodal, derivatives: nodal.map((matrix) => submatrix(matrix, kept, indices(0, kept.length))) };
}
