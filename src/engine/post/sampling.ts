/** Fields as files hold them, and the points that a table needs besides an even spread. */

import type { Model, Point } from '../../model/types';
import { FIELD_NAMES, FIELDS, type FieldName } from '../field-names';
import type { SampledFields } from '../fields';
import type { PlateState, Points, Solution } from '../solution';
import { discAt, singularDiscs } from './discs';
import { measureOf } from './extremes';
import { columnsOf, rimOf } from './heads';
import { planOf } from './plan';
import { pointAt } from './points';
import { findSummit } from './search';
import { sampleShown } from './shown';
import { surveyPlate } from './survey';

const QUANTITIES = new Set(FIELD_NAMES.map((name) => FIELDS[name].quantity));

/**
 * Of a state or a side of the envelope. A value is NaN wherever the search for extremes leaves it out: under a column's
 * head, and in the disc around a point where it is unbounded.
 */
export function fieldsAt(solution: Solution, index: number, points: Points): SampledFields {
  const fields = sampleShown(solution, index, points);
  for (const quantity of QUANTITIES) {
    const discs = singularDiscs(solution, index, planOf(solution.model), quantity);
    const names = FIELD_NAMES.filter((name) => FIELDS[name].quantity === quantity);
    for (let i = 0; discs.length > 0 && 2 * i < points.length; i++) {
      if (discAt(discs, pointAt(points, i))) for (const name of names) fields[name][i] = Number.NaN;
    }
  }
  return fields;
}

/** A solution whose only state is one that is none of its own, such as its membrane state. */
export function withOnly(solution: Solution, state: PlateState): Solution {
  return { ...solution, result: { ...solution.result, cases: undefined, combinations: undefined }, states: [state] };
}

/** Where some fields are greatest, for a sign of 1, and least, for −1. A direction has no extreme. */
export function extremePoints(
  solution: Solution,
  index: number,
  names: readonly FieldName[],
  signs: number[] = [1, -1],
): Point[] {
  const survey = surveyPlate(solution, index);
  return names
    .filter((name) => name !== 'principalAngle')
    .flatMap((name) => signs.flatMap((sign) => findSummit(survey, measureOf(name), sign) ?? []))
    .filter(({ value }) => value !== 0)
    .map(({ at }) => at);
}

/** Around each column's face, where hogging is worst and an even spread would miss it. */
export function columnFaces(model: Model): Point[] {
  return columnsOf(model).flatMap(rimOf).filter(planOf(model).holds);
}

/** `spread`, and then each of `more` once. */
export function withPoints(spread: Points, more: Point[]): Points {
  const distinct = new Map(more.map((point) => [`${point}`, point]));
  return Float64Array.from([...spread, ...[...distinct.values()].flat()]);
}
