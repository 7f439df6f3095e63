import { FIELDS, type FieldName, type FieldQuantity } from '../../engine/field-names';
import { type Cut, type CutLine, sampleCut } from '../../engine/post/cut';
import { type Crosses, principalCrosses } from '../../engine/post/directions';
import { unboundedPoints } from '../../engine/post/discs';
import { type Extremes, findExtremes } from '../../engine/post/extremes';
import { columnsOf, isUnderHead } from '../../engine/post/heads';
import { planOf } from '../../engine/post/plan';
import type { Reactions } from '../../engine/post/reaction-types';
import { governingAt, loadingAt } from '../../engine/post/shown';
import { type Accuracy, accuracies, isNear, pointAt, type Survey, surveyState } from '../../engine/post/survey';
import type { Point } from '../../model/types';
import type { Held } from '../held';
import { pointValues } from './point-values';

export type Accuracies = Record<FieldQuantity, Accuracy>;

/** A field's value at a point. It has no error estimate where it is `nearSingular`. */
export interface Reading {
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
  underHead: boolean;
  /** In an envelope, the loading that gives the field that was asked about. */
  governing: string | null;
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
  const nearSingular = isNear(at, unboundedPoints(held.solution, state, quantity), reach);
  const value = pointValues(held, state, at)[field];
  const underHead = Number.isNaN(value) && isUnderHead(columnsOf(held.solution.model), at);
  return { field, value, accuracy: accuracy[quantity], nearSingular, underHead };
}

function extremes(held: Held, state: number, field: FieldName): Extremes & { field: FieldName; accuracy: Accuracy } {
  const survey = surveyOf(held, state);
  return { ...findExtremes(survey, field), field, accuracy: survey.accuracy[FIELDS[field].quantity] };
}

function probes(held: Held, state: number, field: FieldName = 'w'): { probes: ProbeReading[]; accuracy: Accuracies } {
  const { solution, accuracy } = surveyOf(held, state);
  const heads = columnsOf(solution.model);
  const read = (at: Point): ProbeReading => {
    const values = pointValues(held, state, at);
    const underHead = Number.isNaN(values.Mx) && isUnderHead(heads, at);
    return { at, values, underHead, governing: governingAt(solution, state, field, at) };
  };
  return { probes: (solution.model.probes ?? []).map(read), accuracy };
}

/** `singular` lists, for the field, the points within `reach` of which it has no error estimate. */
function cut(
  held: Held,
  state: number,
  field: FieldName,
  line: CutLine,
): Cut & { field: FieldName; accuracy: Accuracy; singular: Point[]; reach: number; underHead: boolean[] } {
  const { solution, plan, accuracy, reach } = surveyOf(held, state);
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

function crosses(held: Held, state: number): Crosses {
  return principalCrosses(surveyOf(held, state));
}

async function reactions({ solution }: Held, state: number): Promise<Reactions> {
  const { edgeReactions } = await import('../../engine/post/reactions');
  // Where a method gives no reaction, the edges' shares must still add up to the load.
  const { load, reaction = load, loopReactions, supports } = loadingAt(solution.result, state) ?? solution.result;
  return edgeReactions(solution, state, { reaction, loopReactions, supports });
}

export const RESULT_CALLS = { pointValues, reading, extremes, probes, cut, crosses, reactions };
