/** Every number of a plate's solution that a sweep can plot. */

import { peakScale, probePeaks } from '../../../engine/analyses/dynamics/peaks';
import { governingState } from '../../../engine/analyses/static/governing';
import { FIELDS } from '../../../engine/field-names';
import { accuracyOf } from '../../../engine/post/accuracy';
import { findExtremes } from '../../../engine/post/extremes';
import { loadingsOf } from '../../../engine/post/loadings';
import { probeValues } from '../../../engine/post/probe-values';
import { accuracies, type Survey, surveyPlate, surveyPoints } from '../../../engine/post/survey';
import type { ShapeResult } from '../../../engine/result';
import type { Solution } from '../../../engine/solution';
import type { Reading } from '../findings';
import {
  indexOfLargest,
  modeReadings,
  peakOf,
  reactionReadings,
  reading,
  readProbes,
  responseReadings,
  someIndices,
} from './reading';
import { ALL_LOADS, GOVERNING, PEAK, PROBE_FIELDS, SWEEP_LIMITS, stepState } from './results';

/** The fields that are searched over the whole plate. */
const SEARCHED = ['Mx', 'My', 'Mxy', 'M1', 'M2', 'topVonMises', 'bottomVonMises'] as const;

type Accuracies = ReturnType<typeof accuracies>;

/** A kind of field that is nowhere, such as the membrane forces of plain bending, is left out. */
function presentFields(accuracy: Accuracies): typeof PROBE_FIELDS {
  return PROBE_FIELDS.filter((name) => name === 'w' || accuracy[FIELDS[name].quantity].scale > 0);
}

function extremeReadings(survey: Survey, accuracy: Accuracies, state?: string): Reading[] {
  return SEARCHED.flatMap((result) => {
    const { quantity, signed } = FIELDS[result];
    if (!(accuracy[quantity].scale > 0)) return [];
    const { high, low, unbounded } = findExtremes(survey, result);
    return (signed ? (['max', 'min'] as const) : (['max'] as const)).flatMap((side) => {
      const extreme = side === 'max' ? high : low;
      const { anywhere, scale } = extreme ? accuracyOf(extreme, accuracy[quantity]) : accuracy[quantity];
      const read = (at: string, value: number | null): Reading =>
        reading({ result, at, state }, value, anywhere, scale);
      const found = extreme?.value ?? null;
      return unbounded.length > 0 ? [read(side, null), read(`${side}-outside`, found)] : [read(side, found)];
    });
  });
}

function shapeReadings(survey: Survey, { probes, maxDeflection }: Partial<ShapeResult>, state?: string): Reading[] {
  const accuracy = accuracies(survey);
  accuracy.deflection.scale = Math.abs(maxDeflection ?? accuracy.deflection.scale);
  return [
    reading({ result: 'w', at: 'largest', state }, maxDeflection ?? null, accuracy.deflection.atProbes),
    ...extremeReadings(survey, accuracy, state),
    ...readProbes(probes, (probe, at) => {
      const values = probeValues(probe);
      return presentFields(accuracy).map((result) => {
        const { atProbes, scale } = accuracy[FIELDS[result].quantity];
        return reading({ result, at, state }, values[result] ?? null, atProbes, scale);
      });
    }),
  ];
}

export function plateReadings(solution: Solution): Reading[] {
  const { model, result, states } = solution;
  if (result.modes || result.buckling) return modeReadings(result);
  const points = surveyPoints(model);
  const survey = (index: number): Survey => surveyPlate(solution, index);
  const { response, history, steps, error } = result;
  if (response) {
    return responseReadings(result, (index) => {
      const [cosine, sine] = [0, 1].map((part) => states[2 * index + part].deflection(points));
      return peakOf(cosine.map((value, i) => Math.hypot(value, sine[i]))) ?? 0;
    });
  }
  if (history) {
    const strongest = indexOfLargest(history, ({ probes }) => Math.abs(peakOf(probes.map(({ w }) => w)) ?? 0));
    const accuracy = accuracies(survey(strongest));
    accuracy.deflection.scale = peakScale(result);
    return readProbes(probePeaks(result), ({ value }, at, probe) => {
      const values = history.map(({ probes }) => probeValues(probes[probe]));
      return presentFields(accuracy).map((name) => {
        const { atProbes, scale } = accuracy[FIELDS[name].quantity];
        return reading(
          { result: name, at, state: PEAK },
          name === 'w' ? value : peakOf(values.map((own) => own[name] ?? null)),
          atProbes,
          scale,
        );
      });
    });
  }
  if (steps) {
    // Counted from the model, so that a solve which stops short reads the same steps as the others.
    const asked = (model.analysis?.type === 'large-deflection' && model.analysis.factors?.length) || 1;
    const reached = someIndices(asked).filter((index) => index < steps.length);
    return reached
      .reverse()
      .flatMap((index) => shapeReadings(survey(index), steps[index], stepState(steps[index].factor)));
  }
  const loadings = loadingsOf(result).map((loading, index) => ({ ...loading, index }));
  const read = ({ index, largeDeflection, ...loading }: (typeof loadings)[number], state?: string): Reading[] => {
    const large = solution.largeDeflections?.get(index);
    const linear = reading({ result: 'w', at: 'linear', state }, loading.maxDeflection ?? null, error);
    const shape =
      large && largeDeflection
        ? [...shapeReadings(surveyPlate(large, 0), largeDeflection, state), linear]
        : shapeReadings(survey(index), loading, state);
    return [...shape, ...reactionReadings(loading, error, state)];
  };
  // Combinations are what a design is checked for, so they come before the cases.
  const ordered = ['all', 'combination', 'case'].flatMap((type) => loadings.filter((loading) => loading.type === type));
  const each = new Map(
    ordered.slice(0, SWEEP_LIMITS.states).map((loading) => {
      const named = loading.type === 'all' ? ALL_LOADS : `${loading.type} ${loading.name}`;
      return [loading.index, read(loading, loadings.length > 1 ? named : undefined)];
    }),
  );
  const governing = governingState(result);
  const leading = governing > 0 ? (each.get(governing) ?? read(loadings[governing])) : [];
  return [...leading.map((own) => ({ ...own, state: GOVERNING })), ...[...each.values()].flat()];
}
