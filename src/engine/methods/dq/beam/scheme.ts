/**
 * A beam on a grid from 0 to 1, where w⁗ − tension · w″ + bed · w = load + λw. The conditions of its ends enter by one of
 * the four treatments. A free end's shear holds the tension, so everything here is linear in that.
 */
import { identity, type Matrix, product, rowOf, submatrix, tabulate } from '../../../../numerics/matrix';
import { addScaled } from '../../../../numerics/vectors';
import type { BeamProblem } from '../../../beam/problem';
import type { OptionValues } from '../../../method';
import { gridNodes } from '../grids';
import { directionWeights, indices, modifiedNodes } from '../treatments';
import type { Weights } from '../weights';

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

export function endKinds({ ends }: BeamProblem): EndKind[] {
  return ends.map(([held, unturned]) => (held ? (unturned ? 'clamped' : 'simple') : unturned ? 'guided' : 'free'));
}

/** The beam's numbers on a span of 1. λ is (ω / `omega`)². */
export function unitSpan({ length, EI, N, winkler, massPerLength }: BeamProblem): {
  tension: number;
  bed: number;
  compliance: number;
  omega: number;
} {
  const compliance = length ** 4 / EI;
  const omega = 1 / Math.sqrt(massPerLength * compliance);
  return { tension: (N * length ** 2) / EI, bed: winkler * compliance, compliance, omega };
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

/** Two ends without slope cannot be built in, which leaves the matrix singular, and use δ. */
export function schemeOf(ends: EndKind[], options: OptionValues): Scheme {
  const { boundary, delta } = options;
  const plain = (): Weights => directionWeights(gridNodes(options), options);
  if (boundary === 'substitution') return substituted(plain(), ends, 0);
  if (boundary === 'built-in' && ends.some((end) => !VANISHING[end].includes(1))) return builtIn(plain(), ends);
  const weights = directionWeights(modifiedNodes(options), options);
  return substituted(weights, ends, boundary === 'modified' ? 0 : (delta as number));
}

export const keptRows = ({ kept }: Scheme, matrix: Matrix): Matrix =>
  submatrix(matrix, kept, indices(0, matrix.columns));
