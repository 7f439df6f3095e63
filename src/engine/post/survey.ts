/** One state sampled over the whole plate: where searches start, and what errors are measured against. */

import { memoize } from 'es-toolkit';
import { displayMesh } from '../../geometry/display-mesh';
import { netArea } from '../../geometry/loops';
import type { Model } from '../../model/types';
import { keptWith, lazy } from '../../numerics/memoise';
import { FIELD_NAMES, FIELDS, type FieldName, type FieldQuantity } from '../field-names';
import type { SampledFields } from '../fields';
import { type Points, SINGULAR_REACH, type Solution } from '../solution';
import { type Disc, discAt, singularDiscs } from './discs';
import { type PlanView, planOf } from './plan';
import { pointAt } from './points';
import { discSeeds, modelSeeds, type Seed } from './seeds';
import { sampleShown, statesBehind } from './shown';

/** A method's estimate is rough, and the search for an extreme finds just the points where it is worst. */
const SAFETY = 2;

/** Each support, hole and region may bring a span of its own. */
const POINTS = { least: 400, perPart: 20 };

interface Seeded {
  seeds: Seed[];
  points: Points;
  fields: SampledFields;
}

export interface Survey {
  solution: Solution;
  /** An index into the solution's states, or that of a side of their envelope. */
  index: number;
  plan: PlanView;
  points: Points;
  fields: SampledFields;
  /** Where a kind of field is unbounded. */
  discs(quantity: FieldQuantity): Disc[];
  /** The points, and more wherever a kind of field may have a narrow peak. */
  seeded(quantity: FieldQuantity): Seeded[];
  /** How far around a singular point the accuracy of a whole field says nothing, in metres. */
  reach: number;
}

/** Errors are relative to `scale`, the largest value of the kind away from singular points; `null` is no estimate. */
export interface Accuracy {
  scale: number;
  anywhere: number | null;
  atProbes: number | null;
}

/** `points` should cover the plate and its edges evenly. */
export function surveyState(solution: Solution, index: number, plan: PlanView, points: Points): Survey {
  const { model } = solution;
  const fields = sampleShown(solution, index, points);
  const spacing = Math.sqrt(netArea(model.outline, model.holes) / (points.length / 2));
  const sample = (wanted: Seed[]): Seeded => {
    const seeds = wanted.filter(({ at }) => plan.holds(at));
    const places = Float64Array.from(seeds.flatMap(({ at }) => at));
    return { seeds, points: places, fields: sampleShown(solution, index, places) };
  };
  const common = lazy((): Seeded[] => [
    { seeds: Array.from(fields.w, (_, i) => ({ at: pointAt(points, i), spacing })), points, fields },
    sample(modelSeeds(model, spacing)),
  ]);
  const discs = memoize((quantity: FieldQuantity) => singularDiscs(solution, index, plan, quantity));
  const seeded = memoize((quantity: FieldQuantity) => [...common(), sample(discs(quantity).flatMap(discSeeds))]);
  return { solution, index, plan, points, fields, discs, seeded, reach: SINGULAR_REACH * plan.size };
}

/** Just enough points to search from. They are kept, so that a solution locates them once for all its states. */
export const surveyPoints = keptWith(({ outline, holes = [], supports = [], regions = [] }: Model): Points => {
  const count = POINTS.least + POINTS.perPart * (holes.length + supports.length + regions.length);
  return displayMesh(outline, holes, count).points;
});

/** A solution with the points from which it is searched, which cover the plate and its edges evenly. */
export interface Inspected {
  solution: Solution;
  points: Points;
}

/** Readings of one inspection share their samples, so keep it for as long as the solution. */
export function inspect(solution: Solution): Inspected {
  return { solution, points: surveyPoints(solution.model) };
}

export function surveyPlate(solution: Solution, index: number): Survey {
  return surveyState(solution, index, planOf(solution.model), surveyPoints(solution.model));
}

function scaleOf({ points, fields, discs }: Survey, quantity: FieldQuantity): number {
  const names: FieldName[] = FIELD_NAMES.filter((name) => FIELDS[name].quantity === quantity);
  let scale = 0;
  for (let i = 0; 2 * i < points.length; i++) {
    const size = names.reduce((largest, name) => Math.max(largest, Math.abs(fields[name][i]) || 0), 0);
    if (size > scale && !discAt(discs(quantity), pointAt(points, i))) scale = size;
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
