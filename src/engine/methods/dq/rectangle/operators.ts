/** Derivatives of a rectangle's deflection as matrices on its unknowns, with the edge conditions already in them. */

import type { EdgeProperties, Point, Symmetric3 } from '../../../../model/types';
import { applyTo, type Matrix, product, submatrix, zeros } from '../../../../numerics/matrix';
import type { OptionValues } from '../../../method';
import { isOrthotropic, type Rectangle } from '../../common/rectangle';
import { stacked } from '../collocation';
import { applyKronecker, type TensorGrid } from '../tensor-grid';
import { eliminate, type HeldEnd, indices, type Reduction, reduceDirection } from '../treatments';

/** A coefficient, or one for each collocation point, times ∂xʳ∂yˢ. */
export type OperatorPart = [coefficient: number | number[], r: number, s: number];

export interface Operators {
  grid: TensorGrid;
  /** The collocation points, one for each unknown, as fractions of the sides. */
  points: Point[];
  /** Whether a half turn about the centre takes the grid and the edges to themselves. */
  symmetric: boolean;
  /** Whether a simple edge meets coupling between bending and twisting. */
  twisted: boolean;
  matrix(terms: OperatorPart[]): Matrix;
  /** ∂xʳ∂yˢ w at every node. */
  nodal(unknowns: Float64Array, r: number, s: number): Float64Array;
}

const heldEnd = ({ support }: EdgeProperties): HeldEnd => (support === 'clamped' ? 'clamped' : 'simple');

/** Σ coefficient · (xs[r] ⊗ ys[s]) / (aʳbˢ), added up in place. */
function kroneckerSum(terms: OperatorPart[], xs: Matrix[], ys: Matrix[], [a, b]: Point): Matrix {
  const sum = zeros(xs[0].rows * ys[0].rows, xs[0].columns * ys[0].columns);
  for (const [coefficient, r, s] of terms) {
    const [x, y, unit] = [xs[r], ys[s], a ** r * b ** s];
    for (let row = 0; row < sum.rows; row++) {
      const scale = (typeof coefficient === 'number' ? coefficient : coefficient[row]) / unit;
      const [along, across] = [Math.floor(row / y.rows) * x.columns, (row % y.rows) * y.columns];
      for (let i = 0; i < x.columns; i++) {
        const [factor, start] = [scale * x.data[along + i], row * sum.columns + i * y.columns];
        if (factor !== 0) for (let j = 0; j < y.columns; j++) sum.data[start + j] += factor * y.data[across + j];
      }
    }
  }
  return sum;
}

/**
 * Shu and Du's substitution where the moment on a simple edge has a twisting term, which ties the two directions
 * together. It works on the nodes inside the rim, and solves the edges' conditions for the outermost ring of those.
 */
function coupledSubstitution(
  lines: Reduction[],
  ends: HeldEnd[][],
  [d11, , d16, d22, d26]: Symmetric3,
  sides: Point,
): Pick<Operators, 'matrix' | 'nodal'> {
  const [nx, ny] = lines.map(({ weights }) => weights.nodes.length);
  const inner = [indices(1, nx - 1), indices(1, ny - 1)];
  const kept = lines.map((line) => line.kept);
  const rowsAt = (direction: number, rows: number[]): Matrix[] =>
    lines[direction].weights.derivatives.map((matrix) => submatrix(matrix, rows, inner[direction]));
  // The curvature along an edge that is held is zero, so D12 drops out.
  const acrossX: Record<HeldEnd, OperatorPart[]> = {
    clamped: [[1, 1, 0]],
    simple: [
      [d11, 2, 0],
      [2 * d16, 1, 1],
    ],
  };
  const acrossY: Record<HeldEnd, OperatorPart[]> = {
    clamped: [[1, 0, 1]],
    simple: [
      [d22, 0, 2],
      [2 * d26, 1, 1],
    ],
  };
  const blocks = [0, 1].flatMap((side) => [
    kroneckerSum(acrossX[ends[0][side]], rowsAt(0, [side * (nx - 1)]), rowsAt(1, inner[1]), sides),
    kroneckerSum(acrossY[ends[1][side]], rowsAt(0, kept[0]), rowsAt(1, [side * (ny - 1)]), sides),
  ]);
  const expand = eliminate(
    stacked(blocks),
    kept[0].flatMap((i) => kept[1].map((j) => (i - 1) * (ny - 2) + j - 1)),
  );
  const [xs, ys] = [rowsAt(0, indices(0, nx)), rowsAt(1, indices(0, ny))];
  return {
    matrix: (terms) => product(kroneckerSum(terms, rowsAt(0, kept[0]), rowsAt(1, kept[1]), sides), expand),
    nodal: (unknowns, r, s) => applyKronecker(xs[r], ys[s], applyTo(expand, unknowns)),
  };
}

/** `D` is in the rectangle's own axes. */
export function rectangleOperators({ sides, ends: edges }: Rectangle, D: Symmetric3, options: OptionValues): Operators {
  const ends = edges.map(([start, end]): [HeldEnd, HeldEnd] => [heldEnd(start), heldEnd(end)]);
  const [x, y] = [reduceDirection(options, ends[0], 0), reduceDirection(options, ends[1], 1)];
  const twisted = !isOrthotropic(D) && ends.flat().includes('simple');
  const { matrix, nodal }: Pick<Operators, 'matrix' | 'nodal'> = twisted
    ? coupledSubstitution([x, y], ends, D, sides)
    : {
        matrix: (terms) => kroneckerSum(terms, x.derivatives, y.derivatives, sides),
        nodal: (unknowns, r, s) => applyKronecker(x.nodal[r], y.nodal[s], unknowns),
      };
  const mirrored = ({ weights: { nodes } }: Reduction): boolean =>
    nodes.every((node, i) => Math.abs(node + nodes[nodes.length - 1 - i] - 1) < 1e-14);
  return {
    grid: [x.weights, y.weights],
    points: x.kept.flatMap((i) => y.kept.map((j): Point => [x.weights.nodes[i], y.weights.nodes[j]])),
    symmetric: ends.every(([start, end]) => start === end) && mirrored(x) && mirrored(y),
    twisted,
    matrix,
    nodal: (unknowns, r, s) => nodal(unknowns, r, s).map((value) => value / (sides[0] ** r * sides[1] ** s)),
  };
}
