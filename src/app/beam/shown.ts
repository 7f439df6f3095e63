/** Which of an answer's shapes is on show, and how its numbers are written. */

import { mapValues } from 'es-toolkit';
import { BEAM_DIMENSIONS } from '../../engine/analyses/columns';
import type { BeamValues, ForcedPoint } from '../../engine/beam/solution';
import type { BeamField } from '../../engine/post/beam-samples';
import { clamp } from '../../geometry/plane';
import { formatNumber } from '../../model/format';
import type { Unit, UnitSystem } from '../../model/units';
import { largestMagnitude } from '../../numerics/vectors';
import { formatField } from '../results/fields/format';
import { resultUnit } from '../results/parts/style';
import { usePreferences } from '../store/preferences';
import type { BeamAnswer } from '../store/results';
import { useView } from '../store/view';

export const FIELD_LABELS: BeamValues<string> = { w: 'Deflection', slope: 'Slope', M: 'Moment', Q: 'Shear' };
export const PLAIN: Unit = { symbol: '', size: 1 };
export const HERTZ: Unit = { symbol: 'Hz', size: 1 };

export function fieldUnits(system: UnitSystem): BeamValues<Unit> {
  return mapValues(BEAM_DIMENSIONS, (dimension) => resultUnit(dimension, system));
}

export function useFieldUnits(): BeamValues<Unit> {
  return fieldUnits(usePreferences(({ units }) => units));
}

/** A frequency of a harmonic response takes two shapes. */
function choiceCount({ result, shapes }: BeamAnswer): number {
  return result.response?.length ?? shapes.length;
}

export function useChoice(answer: BeamAnswer): number {
  return clamp(
    useView((view) => view.state),
    0,
    Math.max(0, choiceCount(answer) - 1),
  );
}

export function describeForced({ frequency, stable, fold }: ForcedPoint): string {
  return `${formatNumber(frequency, 4)} Hz, ${fold ? 'fold' : stable ? 'stable' : 'unstable'}`;
}

export function choose(state: number): void {
  useView.setState({ state });
}

/** The values at the places, which for a harmonic response are amplitudes. */
export function valuesOf({ result, shapes }: BeamAnswer, choice: number, field: BeamField): Float64Array {
  if (!result.response) return shapes[choice][field];
  const [cosine, sine] = [shapes[2 * choice][field], shapes[2 * choice + 1][field]];
  return cosine.map((value, place) => Math.hypot(value, sine[place]));
}

/** A slope lies between a deflection and a moment, and takes the worse error of the two. */
export function errorOf({ result: { error, momentError, shearError } }: BeamAnswer, field: BeamField): number | null {
  if (field === 'w' || error === null) return error;
  const own = field === 'Q' ? shearError : momentError;
  return own === null ? null : Math.max(own, error);
}

/** With only the digits that the field's error supports. */
export function writeValue(
  answer: BeamAnswer,
  field: BeamField,
  value: number,
  unit: Unit,
  scale = answer.peaks[field],
): string {
  return formatField(value, errorOf(answer, field), unit, scale);
}

/** The largest amplitude at one frequency of a harmonic response, against which its error is measured. */
export function responseScale(answer: BeamAnswer, choice: number): number {
  return largestMagnitude(valuesOf(answer, choice, 'w'));
}
