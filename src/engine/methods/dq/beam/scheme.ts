/** A beam on a grid from 0 to 1, where w⁗ − tension · w″ + bed · w = load + λw. */
import { type Matrix, submatrix } from '../../../../numerics/matrix';
import type { BeamProblem } from '../../../beam/problem';
import { type EndKind, indices, type Scheme } from '../treatments';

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

export const keptRows = ({ kept }: Scheme, matrix: Matrix): Matrix =>
  submatrix(matrix, kept, indices(0, matrix.columns));
