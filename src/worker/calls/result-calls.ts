import { readProbes, toPoints } from '../../engine/analyses/probes';
import { FIELDS, type FieldName, type FieldQuantity } from '../../engine/field-names';
import { type Cut, type CutLine, sampleCut } from '../../engine/post/cut';
import { type Crosses, principalCrosses } from '../../engine/post/directions';
import { type Extremes, findExtremes } from '../../engine/post/extremes';
import { planOf } from '../../engine/post/plan';
import type { Reactions } from '../../engine/post/reactions';
import { type Accuracy, accuracies, isNear, type Survey, surveyState, unboundedPoints } from '../../engine/post/survey';
import type { ProbeResult } from '../../engine/result';
import type { Point } from '../../model/types';
import type { Held } from '../held';
import { pointValues } from './point-values';

export type Accuracies = Record<FieldQuantity, Accuracy>;

/** A field's value at a point. It has no error estimate where it is `nearSingular`. */
export interface Reading {
  value: number;
  accuracy: Accuracy;
  nearSingular: boolean;
}

/** The state that was last asked about. */
const surveys = new WeakMap<Held, Survey & { accuracy: Accuracies }>();

function surveyOf(held: Held, state: number): Survey & { accuracy: Accuracies } {
  const last = surveys.get(held);
  if (last?.index === state) return last;
  const survey = surveyState(held.solution, state, last?.plan ?? planOf(held.solution.model), held.points);
  const rated = { ...survey, accuracy: accuracies(survey) };
  surveys.set(held, rated);
  return rated;
}

/** Gives `null` off the plate. */
function reading(held: Held, state: number, field: FieldName, at: Point): (Reading & { field: FieldName }) | null {
  const { plan, accuracy, reach } = surveyOf(held, state);
  if (!plan.holds(at)) return null;
  const { quantity } = FIELDS[field];
  const nearSingular = isNear(at, unboundedPoints(held.solution, quantity), reach);
  return { field, value: pointValues(held, state, at)[field], accuracy: accuracy[quantity], nearSingular };
}

function extremes(held: Held, state: number, field: FieldName): Extremes & { field: FieldName; accuracy: Accuracy } {
  const survey = surveyOf(held, state);
  return { ...findExtremes(survey, field), field, accuracy: survey.accuracy[FIELDS[field].quantity] };
}

function probes(held: Held, state: number): { probes: ProbeResult[]; accuracy: Accuracies } {
  const { solution, state: shape, accuracy } = surveyOf(held, state);
  return { probes: readProbes(solution, shape, toPoints(solution.model.probes ?? [])), accuracy };
}

/** `singular` lists, for the field, the points within `reach` of which it has no error estimate. */
function cut(
  held: Held,
  state: number,
  field: FieldName,
  line: CutLine,
): Cut & { field: FieldName; accuracy: Accuracy; singular: Point[]; reach: number } {
  const { solution, state: shape, plan, accuracy, reach } = surveyOf(held, state);
  const { quantity } = FIELDS[field];
  const singular = unboundedPoints(solution, quantity);
  return { ...sampleCut(solution, shape, plan, line), field, accuracy: accuracy[quantity], singular, reach };
}

function crosses(held: Held, state: number): Crosses {
  return principalCrosses(surveyOf(held, state));
}

async function reactions({ solution }: Held, state: number): Promise<Reactions> {
  return (await import('../../engine/post/reactions')).edgeReactions(solution, state);
}

export const RESULT_CALLS = { pointValues, reading, extremes, probes, cut, crosses, reactions };
