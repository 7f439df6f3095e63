/** The most severe stress, moments and shear of one state. */
import { lazy } from '../../numerics/memoise';
import type { Peak, Peaks } from '../result';
import type { Solution } from '../solution';
import { marginOf } from './accuracy';
import { measureOf } from './extremes';
import { findSummit, type Measure, summitMargin } from './search';
import { sampleShown } from './shown';
import { accuracies, surveyPlate } from './survey';

const VON_MISES: Measure = {
  quantity: 'stress',
  of: ({ topVonMises, bottomVonMises }, i) => Math.max(topVonMises[i], bottomVonMises[i]),
};
const SHEAR: Measure = { quantity: 'shear', of: ({ Qx, Qy }, i) => Math.hypot(Qx[i], Qy[i]) };

/** A plate that is rigid all over has no moments or shears. */
const NONE: Peak = { value: 0, at: [0, 0], error: null };

export function findPeaks(solution: Solution, state: number): Peaks {
  const survey = surveyPlate(solution, state);
  const accuracy = lazy(() => accuracies(survey));

  function peak(measure: Measure, sign: number): Peak | null {
    const summit = findSummit(survey, measure, sign);
    if (!summit) return null;
    const { value, at, onDisc } = summit;
    const margin = summitMargin(survey, measure, sign, summit) ?? marginOf(accuracy()[measure.quantity]);
    const error = margin && (value === 0 ? null : margin / Math.abs(value));
    return { value, at, error, ...(onDisc && { onDisc }) };
  }

  function withFace(stress: Peak): Peaks['vonMises'] {
    const { topVonMises, bottomVonMises } = sampleShown(solution, state, Float64Array.from(stress.at));
    return { ...stress, face: topVonMises[0] > bottomVonMises[0] ? 'top' : 'bottom' };
  }

  const stress = peak(VON_MISES, 1);
  return {
    ...(stress && { vonMises: withFace(stress) }),
    M1: peak(measureOf('M1'), 1) ?? NONE,
    M2: peak(measureOf('M2'), -1) ?? NONE,
    Q: peak(SHEAR, 1) ?? NONE,
  };
}
