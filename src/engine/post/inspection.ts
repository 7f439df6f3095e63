/** What can be read off a solved plate, each with its accuracy. `state` may also be a side of the envelope. */

import { mapValues } from 'es-toolkit';
import type { Point } from '../../model/types';
import { keptWith } from '../../numerics/memoise';
import { FIELDS, type FieldName, type FieldQuantity } from '../field-names';
import { stretches } from '../mechanics/traits';
import type { Solution } from '../solution';
import { atCrests } from './crest';
import { type Cut, type CutLine, sampleCut } from './cut';
import { type Crosses, principalCrosses } from './directions';
import { unboundedPoints } from './discs';
import { type Extremes, findExtremes } from './extremes';
import { columnsOf, isUnderHead } from './heads';
import { transientPeak } from './history';
import { isOnPlate, planOf } from './plan';
import { isNear, pointAt } from './points';
import { governingAt, sampleShown } from './shown';
import { type Accuracy, accuracies, type Inspected, type Survey, surveyState } from './survey';

export type Accuracies = Record<FieldQuantity, Accuracy>;

/** A field's value at a point. It has no error estimate where it is `nearSingular`. */
export interface PointReading {
  value: number;
  accuracy: Accuracy;
  nearSingular: boolean;
  /** It has no value, since it lies under the rigid head of a column. */
  underHead?: boolean;
}

/** Every field at a probe, NaN where it has no value. */
export interface ProbeReading {
  at: Point;
  values: Record<FieldName, number>;
  /** Absent where nothing stretches the plate, and in an envelope. */
  moved?: { u: number; v: number };
  underHead: boolean;
  /** In an envelope, the loading that gives the field that was asked about. */
  governing: string | null;
}

/**
 * A transient's errors are relative to its largest values at any time. Against those of one time they would promise
 * far too many digits where the plate swings through zero.
 */
const accuracyOverRun = keptWith((inspected: Inspected): Accuracies | undefined => {
  const { solution, points } = inspected;
  if (!solution.result.history) return undefined;
  return accuracies(surveyState(solution, transientPeak(inspected).state, planOf(solution.model), points));
});

/** The state that was last asked about. */
const surveys = new WeakMap<Inspected, Survey & { accuracy: Accuracies }>();

function surveyOf(inspected: Inspected, state: number): Survey & { accuracy: Accuracies } {
  const last = surveys.get(inspected);
  if (last?.index === state) return last;
  const solution = atCrests(inspected);
  const survey = surveyState(solution, state, last?.plan ?? planOf(solution.model), inspected.points);
  const accuracy = mapValues(accuracies(survey), (own, quantity) => ({
    ...own,
    scale: Math.max(own.scale, accuracyOverRun(inspected)?.[quantity].scale ?? 0),
  }));
  const rated = { ...survey, accuracy };
  surveys.set(inspected, rated);
  return rated;
}

/** In SI; NaN where a field is unbounded, under a column's head or off the plate. */
function valuesAt(solution: Solution, state: number, at: Point): Record<FieldName, number> {
  const fields = isOnPlate(solution.model, at) ? sampleShown(solution, state, Float64Array.from(at)) : null;
  return mapValues(FIELDS, (_, name) => fields?.[name][0] ?? Number.NaN);
}

/** Gives `null` off the plate. */
export function readPoint(
  inspected: Inspected,
  state: number,
  field: FieldName,
  at: Point,
): (PointReading & { field: FieldName }) | null {
  const { solution, plan, accuracy, reach } = surveyOf(inspected, state);
  if (!plan.holds(at)) return null;
  const { quantity } = FIELDS[field];
  const nearSingular = isNear(at, unboundedPoints(solution, state, quantity), reach);
  const value = valuesAt(solution, state, at)[field];
  const underHead = Number.isNaN(value) && isUnderHead(columnsOf(solution.model), at);
  return { field, value, accuracy: accuracy[quantity], nearSingular, underHead };
}

export function readExtremes(
  inspected: Inspected,
  state: number,
  field: FieldName,
): Extremes & { field: FieldName; accuracy: Accuracy } {
  const survey = surveyOf(inspected, state);
  return { ...findExtremes(survey, field), field, accuracy: survey.accuracy[FIELDS[field].quantity] };
}

export function readProbes(
  inspected: Inspected,
  state: number,
  field: FieldName = 'w',
): { probes: ProbeReading[]; accuracy: Accuracies } {
  const { solution, accuracy } = surveyOf(inspected, state);
  const heads = columnsOf(solution.model);
  const read = (at: Point): ProbeReading => {
    const values = valuesAt(solution, state, at);
    const underHead = Number.isNaN(values.Mx) && isUnderHead(heads, at);
    const inPlane = stretches(solution.model) ? solution.states[state]?.inPlane(Float64Array.from(at)) : undefined;
    const moved = inPlane && { u: inPlane.u[0], v: inPlane.v[0] };
    return { at, values, moved, underHead, governing: governingAt(solution, state, field, at) };
  };
  return { probes: (solution.model.probes ?? []).map(read), accuracy };
}

/** `singular` lists, for the field, the points within `reach` of which it has no error estimate. */
export function readCut(
  inspected: Inspected,
  state: number,
  field: FieldName,
  line: CutLine,
): Cut & { field: FieldName; accuracy: Accuracy; singular: Point[]; reach: number; underHead: boolean[] } {
  const { solution, plan, accuracy, reach } = surveyOf(inspected, state);
  const { quantity } = FIELDS[field];
  const singular = unboundedPoints(solution, state, quantity);
  const sampled = sampleCut(solution, state, plan, line);
  const heads = columnsOf(solution.model);
  const underHead = Array.from(
    sampled.fields[field],
    (value, i) => Number.isNaN(value) && isUnderHead(heads, pointAt(sampled.points, i)),
  );
  return { ...sampled, field, accuracy: accuracy[quantity], singular, reach, underHead };
}

export function readCrosses(inspected: Inspected, state: number): Crosses {
  return principalCrosses(surveyOf(inspected, state));
}
