import { FIELDS } from '../../field-names';
import { accuracyOf } from '../../post/accuracy';
import { findExtremes } from '../../post/extremes';
import { probeValues } from '../../post/probe-values';
import { findRunPeak } from '../../post/run-peaks';
import { accuracies, surveyPlate, surveyPoints } from '../../post/survey';
import type { Solution } from '../../solution';
import { PEAK, PLATE_FIELDS, type Reader, type Reading, reading } from './reading';

/** The fields that are searched over the whole plate. */
const SEARCHED = ['Mx', 'My', 'Mxy', 'M1', 'M2', 'topVonMises', 'bottomVonMises'] as const;

/** An extreme of a field that is unbounded has no value, and what was found is that outside the singular points. */
const outsideIf = (singular: boolean, found: Reading, scale: number): Reading[] =>
  singular
    ? [
        { ...found, value: null, scale },
        { ...found, at: `${found.at}-outside` },
      ]
    : [found];

function survey(solution: Solution, index: number, only?: string): ReturnType<Reader['survey']> {
  const sampled = surveyPlate(solution, index);
  const accuracy = accuracies(sampled);
  // A kind of field that is nowhere, such as the membrane forces of plain bending, is left out.
  const present = PLATE_FIELDS.filter((name) => name === 'w' || accuracy[FIELDS[name].quantity].scale > 0);
  const extremes = (): Reading[] =>
    SEARCHED.filter((name) => present.includes(name) && name === (only ?? name)).flatMap((result) => {
      const { quantity, signed } = FIELDS[result];
      const { high, low, unbounded } = findExtremes(sampled, result);
      return Object.entries({ max: high, ...(signed && { min: low }) }).flatMap(([at, extreme]) => {
        const { anywhere, scale } = extreme ? accuracyOf(extreme, accuracy[quantity]) : accuracy[quantity];
        return outsideIf(unbounded.length > 0, reading({ result, at }, extreme?.value, anywhere, scale), scale);
      });
    });
  const fields = present.map((result) => {
    const { atProbes, scale } = accuracy[FIELDS[result].quantity];
    return { result, error: atProbes, scale };
  });
  return { fields, extremes };
}

function peakStress(solution: Solution): Reading[] {
  const peak = findRunPeak(solution, 'vonMises');
  const found = reading({ result: 'vonMises', at: 'max', state: PEAK }, peak?.value, peak?.error ?? null);
  if (peak) return outsideIf(peak.singular, found, found.scale);
  const { largestAnywhere } = solution.result;
  return largestAnywhere && 'amplitude' in largestAnywhere && largestAnywhere.amplitude === null ? [found] : [];
}

/** With `only`, no other field is searched for its extremes. */
export function plateReader(solution: Solution, only?: string): Reader {
  return {
    result: solution.result,
    survey: (index) => survey(solution, index, only),
    deflections: (index) => solution.states[index].deflection(surveyPoints(solution.model)),
    valuesAt: probeValues,
    stretched(index): Reader | undefined {
      const large = solution.largeDeflections?.get(index);
      return large && plateReader(large, only);
    },
    peakStress: () => peakStress(solution),
  };
}
