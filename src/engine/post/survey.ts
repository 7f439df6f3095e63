/** One state sampled over the whole plate: where searches start, and what errors are measured against. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { FIELD_NAMES, FIELDS, type FieldName, type FieldQuantity } from '../field-names';
import type { SampledFields } from '../fields';
import { type Points, SINGULAR_REACH, type Solution } from '../solution';
import type { Plan } from './plan';
import { sampleShown, statesBehind } from './shown';

/** A method's estimate is rough, and the search for an extreme finds just the points where it is worst. */
const SAFETY = 2;

export interface Survey {
  solution: Solution;
  /** An index into the solution's states, or that of a side of their envelope. */
  index: number;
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
  const fields = sampleShown(solution, index, points);
  return { solution, index, plan, points, fields, reach: SINGULAR_REACH * plan.size };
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
  const { solution, index, plan, points } = survey;
  const states = statesBehind(solution.result, index);
  const errors = error === null ? [] : states.flatMap((state) => solution.fieldErrors?.(state) ?? []);
  const [moments, shears] = (['moments', 'shears'] as const).map((kind) =>
    errors.length > 0 ? SAFETY * Math.max(...errors.map((own) => own[kind])) : null,
  );
  // One side of an envelope may be small all over, but its errors are those of the largest loading.
  const parts = states[0] === index ? [survey] : states.map((state) => surveyState(solution, state, plan, points));
  const rate = (quantity: FieldQuantity, anywhere: number | null, atProbes: number | null): Accuracy => ({
    scale: Math.max(...parts.map((part) => scaleOf(part, quantity))),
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
