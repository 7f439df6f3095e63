/** The unknowns of w, u and v in each direction, halved where the plate is its own mirror image. */
import { combination, type Matrix, product, submatrix, tabulate } from '../../../../numerics/matrix';
import type { OptionValues } from '../../../method';
import type { Rectangle } from '../../common/rectangle';
import { type HeldEnd, indices, reduceDirection } from '../treatments';
import type { Weights } from '../weights';

/** One displacement along one direction. */
export interface Line {
  /** The nodes that carry an unknown, and at which its equation is collocated. */
  kept: number[];
  /** Entry r takes the unknowns to derivative r, in metres, at all nodes. */
  nodal: Matrix[];
}

export type Space = [Line, Line];

export interface DirectionLines {
  weights: Weights;
  /** Whether the grid and the supports are alike from both ends. */
  symmetric: boolean;
  /** For w, and for the in-plane displacements along this direction and across it. */
  lines(mirrored: boolean): { w: Line; along: Line; across: Line };
}

/** Keeps the first half of the unknowns; the rest are `sign` times their mirror images. */
function halved({ kept, nodal }: Line, sign: 1 | -1): Line {
  const size = kept.length;
  const half = sign > 0 ? Math.ceil(size / 2) : Math.floor(size / 2);
  const unfold = tabulate(size, half, (i, j) => (i === j ? 1 : i === size - 1 - j ? sign : 0));
  return { kept: kept.slice(0, half), nodal: nodal.map((matrix) => product(matrix, unfold)) };
}

export function directionLines(frame: Rectangle, options: OptionValues, way: 0 | 1): DirectionLines {
  const ends = frame.ends[way].map(({ support }) => (support === 'clamped' ? support : 'simple')) as [HeldEnd, HeldEnd];
  const { weights, kept, nodal } = reduceDirection(options, ends, way);
  const { nodes, derivatives } = weights;
  const inMetres = (matrices: Matrix[]): Matrix[] =>
    matrices.map((matrix, order) => combination([frame.sides[way] ** -order, matrix]));
  const w = { kept, nodal: inMetres(nodal) };
  const inner = indices(1, nodes.length - 1);
  const own = { kept: inner, nodal: inMetres(derivatives.map((A) => submatrix(A, indices(0, A.rows), inner))) };
  const inPlane = sharesWeights(options) ? w : own;
  return {
    weights,
    symmetric: ends[0] === ends[1] && nodes.every((x, i) => Math.abs(x + nodes[nodes.length - 1 - i] - 1) < 1e-9),
    lines: (mirrored) =>
      mirrored
        ? { w: halved(w, 1), along: halved(inPlane, -1), across: halved(inPlane, 1) }
        : { w, along: inPlane, across: inPlane },
  };
}

/** With the built-in boundary, both choices of `inPlaneWeights` are the same matrices. */
export const sharesWeights = ({ boundary, inPlaneWeights }: OptionValues): boolean =>
  boundary === 'substitution' && inPlaneWeights === 'shared';
