/** The most severe stress, moments and shear of one state. */
import type { Point } from '../../model/types';
import { lazy } from '../../numerics/memoise';
import type { Peak, Peaks } from '../result';
import type { Solution } from '../solution';
import { marginOf } from './accuracy';
import { measureOf } from './extremes';
import { findSummit, type Objective, summitMargin } from './search';
import { sampleShown } from './shown';
import { accuracies, surveyPlate } from './survey';

export const VON_MISES: Objective = {
  quantity: 'stress',
  of: ({ topVonMises, bottomVonMises }, i) => Math.max(topVonMises[i], bottomVonMises[i]),
};
const SHEAR: Objective = { quantity: 'shear', of: ({ Qx, Qy }, i) => Math.hypot(Qx[i], Qy[i]) };

/** A plate that is rigid all over has no moments or shears. */
const NONE: Peak = { value: 0, at: [0, 0], error: null };

export function worseFaceAt(solution: Solution, state: number, at: Point): 'top' | 'bottom' {
  const { topVonMises, bottomVonMises } = sampleShown(solution, state, Float64Array.from(at));
  return topVonMises[0] > bottomVonMises[0] ? 'top' : 'bottom';
}

export function findPeaks(solution: Solution, state: number): Peaks {
  const survey = surveyPlate(solution, state);
  const accuracy = lazy(() => accuracies(survey));

  function peak(measure: Objective, sign: number): Peak | null {
    const summit = findSummit(survey, measure, sign);
    if (!summit) return null;
    const { value, at, onDisc } = summit;
    const margin = summitMargin(survey, measure, sign, summit) ?? marginOf(accuracy()[measure.quantity]);
    const error = margin && (value === 0 ? null : margin / Math.abs(value));
    return { value, at, error, ...(onDisc && { onDisc }) };
  }

  const stress = peak(VON_MISES, 1);
  return {
    ...(stress && { vonMises: { ...stress, face: worseFaceAt(solution, state, stress.at) } }),
    M1: peak(measureOf('M1'), 1) ?? NONE,
    M2: peak(measureOf('M2'), -1) ?? NONE,
    Q: peak(SHEAR, 1) ?? NONE,
  };
}
