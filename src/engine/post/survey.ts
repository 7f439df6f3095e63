/** One state sampled over the whole plate: where searches start, and what errors are measured against. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { FIELD_NAMES, FIELDS, type FieldName, type FieldQuantity } from '../field-names';
import { type SampledFields, sampleFields } from '../fields';
import type { PlateState, Points, Solution } from '../solution';
import type { Plan } from './plan';

/** Against the plate's size: nearer than this to a singular point, values belong to it and have no error estimate. */
const SINGULAR_REACH = 0.03;

/** A method's estimate is rough, and the search for an extreme finds just the points where it is worst. */
const SAFETY = 2;

export interface Survey {
  solution: Solution;
  /** An index into the solution's states. */
  index: number;
  state: PlateState;
  plan: Plan;
  points: Points;
  fields: SampledFields;
  /** How far the zone of a singular point reaches, in metres. */
  reach: number;
}

/** Errors are relative to `scale`, the largest value of the kind away from singular points; `null` is no estimate. */
export interface Accuracy {
  scale: number;
  anywhere: number | null;
  atProbes: number | null;
}

/** `points` should cover the plate and its edges evenly. */
export function surveyState(solution: Solution, index: number, plan: Plan, points: Points): Survey {
  const state = solution.states[index];
  const fields = sampleFields(solution, state, points);
  return { solution, index, state, plan, points, fields, reach: SINGULAR_REACH * plan.size };
}

export function pointAt(points: Points, index: number): Point {
  return [points[2 * index], points[2 * index + 1]];
}

const SOURCES = {
  deflection: [],
  moment: ['moments'],
  angle: ['moments'],
  shear: ['shears'],
  membrane: ['forces'],
  stress: ['moments', 'forces'],
} as const;

/** Where plate theory leaves a kind of field unbounded. */
export function unboundedPoints({ singularPoints }: Solution, quantity: FieldQuantity): Point[] {
  const unbounded = singularPoints.filter((point) => SOURCES[quantity].some((kind) => point[kind] === 'unbounded'));
  return unbounded.map(({ at }) => at);
}

export function isNear(point: Point, places: Point[], reach: number): boolean {
  return places.some((place) => distance(place, point) < reach);
}

function scaleOf({ solution, points, fields, reach }: Survey, quantity: FieldQuantity): number {
  const singular = unboundedPoints(solution, quantity);
  const names: FieldName[] = FIELD_NAMES.filter((name) => FIELDS[name].quantity === quantity);
  let scale = 0;
  for (let i = 0; 2 * i < points.length; i++) {
    const size = names.reduce((largest, name) => Math.max(largest, Math.abs(fields[name][i]) || 0), 0);
    if (size > scale && !isNear(pointAt(points, i), singular, reach)) scale = size;
  }
  return scale;
}

export function accuracies(survey: Survey): Record<FieldQuantity, Accuracy> {
  const { error, momentError, shearError } = survey.solution.result;
  const field = error === null ? undefined : survey.solution.fieldErrors?.(survey.index);
  const [moments, shears] = field ? [SAFETY * field.moments, SAFETY * field.shears] : [];
  const rate = (quantity: FieldQuantity, anywhere: number | null = null, atProbes: number | null): Accuracy => ({
    scale: scaleOf(survey, quantity),
    anywhere: anywhere === null ? null : Math.max(anywhere, error ?? 0),
    atProbes,
  });
  const moment = rate('moment', moments, momentError);
  const shear = rate('shear', shears, shearError);
  // In pure bending the shears are all round-off, which must not pass for their scale.
  shear.scale = Math.max(shear.scale, moment.scale / survey.plan.size);
  return {
    deflection: rate('deflection', error, error),
    moment,
    shear,
    stress: rate('stress', moments, momentError),
    membrane: rate('membrane', moments, momentError),
    angle: rate('angle', null, null),
  };
}
