/** The peaks of a plate's moments and stress over a whole time or range of frequencies. */
import { searched, stateAt } from '../analyses/dynamics/tables';
import { findRunPeak, type RunPeak, type RunQuantity } from '../post/run-peaks';
import type { Solution } from '../solution';
import type { Finding } from '../table';

const SOUGHT = {
  M1: { label: 'Largest sagging moment', dimension: 'moment', sign: 1 },
  M2: { label: 'Largest hogging moment', dimension: 'moment', sign: -1 },
  vonMises: { label: 'Largest von Mises stress', dimension: 'stress', sign: 1 },
} as const;

/** None for another analysis. */
export function runFindings(solution: Solution, sought: RunQuantity): (Finding & Pick<RunPeak, 'when' | 'face'>)[] {
  const { label, dimension, sign } = SOUGHT[sought];
  const peak = findRunPeak(solution, sought);
  if (!peak || sign * peak.value <= 0) return [];
  const { value, error, at, when, face, listed, singular } = peak;
  const remarks = [
    sought === 'vonMises' && `on the ${face} face`,
    searched(solution.result, listed),
    singular && 'but unbounded at singular points',
  ];
  const accuracy = { error: error ?? 0.01, rough: error === null, margin: (error ?? 0) * Math.abs(value) };
  const where = { at, when, face, state: stateAt(solution.result, when) };
  return [{ label, value, dimension, ...accuracy, ...where, remark: remarks.filter(Boolean).join(', ') }];
}
