/** What every method says of a beam's prestress. */

import { PlateError } from '../../model/failure';
import { formatNumber } from '../../model/format';
import { prestressFactor } from '../../model/prestress';
import { type BeamProblem, countRigidModes } from './problem';

/** Within this of the buckling load, the stiffness that is left cannot be told from none. */
const CRITICAL = 1e-8;

/** The axial force, or the least that the factors make of it. */
export function leastAxialForce({ model, N }: BeamProblem): number {
  const factors = model.analysis?.type === 'large-deflection' ? model.analysis.factors : undefined;
  return Math.min(...(factors ?? [1]).map((_, step) => prestressFactor(model, step) * N));
}

/** `factor` buckles the beam, and `applied` times its prestress acts on it. */
export function requireUnbuckled(factor: number, applied = 1): void {
  if (factor / applied > 1 + CRITICAL) return;
  const message = `The beam buckles at ${formatNumber(factor, 4)} times its prestress, so it cannot carry it straight. Reduce it. To go past buckling, use a large-deflection analysis with EA and simple or clamped ends.`;
  throw new PlateError('unsupported-plate', message, { path: 'prestress.N' });
}

export function cannotBuckleWarning({ N }: BeamProblem): string {
  return N === 0
    ? 'The beam cannot buckle, because nothing loads it along its axis. Give it a prestress N, negative for compression.'
    : 'The beam cannot buckle, because it is in tension. Compression is negative: turn the sign of N.';
}

/** The beam without its prestress. If it can only lift, that takes no part in buckling, and one end is held. */
export function unstressed(problem: BeamProblem): BeamProblem {
  if (countRigidModes(problem, 1) < countRigidModes(problem, problem.pasternak)) {
    throw new PlateError(
      'unsupported-plate',
      'The supports let the beam tip as a rigid body, and compression tips it over at any load. Support both ends, or clamp one.',
      { path: 'ends' },
    );
  }
  const [first, second] = problem.ends;
  return { ...problem, N: 0, ends: [countRigidModes(problem, 1) > 0 ? [Infinity, first[1]] : first, second] };
}
