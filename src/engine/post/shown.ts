/**
 * What can be looked at in a solution: each of its states and, where it has load cases, the two sides of their
 * envelope, whose indices follow those of the states.
 */
import type { Point } from '../../model/types';
import { DESIGN_FIELDS, FIELDS, type FieldName } from '../field-names';
import { type SampledFields, sampleFields } from '../fields';
import type { LoadingResult, Result } from '../result';
import type { Points, Solution } from '../solution';
import { boundOf, envelopeStates, type Side } from './envelope';
import { blankHeads } from './heads';

export const SIDES: Side[] = ['max', 'min'];

/** The load case or combination that a state answers. */
export function loadingAt({ cases = [], combinations = [] }: Result, index: number): LoadingResult | undefined {
  return [...cases, ...combinations][index - 1];
}

export function envelopeSide({ cases = [], combinations = [] }: Result, index: number): Side | undefined {
  return cases.length > 0 ? SIDES[index - 1 - cases.length - combinations.length] : undefined;
}

/** The index of a side of the envelope. Without load cases both sides are the one loading. */
export function sideIndex({ cases = [], combinations = [] }: Result, side: Side): number {
  return cases.length > 0 ? 1 + cases.length + combinations.length + SIDES.indexOf(side) : 0;
}

export function shownCount({ states, result }: Solution): number {
  return states.length + (result.cases?.length ? SIDES.length : 0);
}

/** The indices of the states behind what is shown. */
export function statesBehind(result: Result, index: number): number[] {
  return envelopeSide(result, index) ? envelopeStates(result) : [index];
}

/** Bars are sized for the largest design moment of their face, whichever side of the envelope is asked for. */
export function governingSide(field: FieldName, side: Side): Side {
  if (!DESIGN_FIELDS.some((name) => name === field)) return side;
  return FIELDS[field].signed ? 'min' : 'max';
}

function sampleEach(solution: Solution, index: number, points: Points): SampledFields[] {
  return statesBehind(solution.result, index).map((state) =>
    blankHeads(solution.model, points, sampleFields(solution, solution.states[state], points)),
  );
}

/** As `sampleFields`, and also NaN under the heads of columns. */
export function sampleShown(solution: Solution, index: number, points: Points): SampledFields {
  const side = envelopeSide(solution.result, index);
  const samples = sampleEach(solution, index, points);
  return side ? boundOf(samples, (field) => governingSide(field, side)) : samples[0];
}

/** Much quicker than all the fields. */
export function shownDeflection({ result, states }: Solution, index: number, points: Points): Float64Array {
  const pick = Math[envelopeSide(result, index) ?? 'max'];
  return statesBehind(result, index)
    .map((state) => states[state].deflection(points))
    .reduce((bound, w) => bound.map((value, i) => pick(value, w[i])));
}

/** The name of the loading that gives an envelope its value; `null` for a single state, or where none stands out. */
export function governingAt(solution: Solution, index: number, field: FieldName, at: Point): string | null {
  const side = envelopeSide(solution.result, index);
  if (!side) return null;
  const values = sampleEach(solution, index, Float64Array.from(at)).map((fields) => fields[field][0]);
  const bound = Math[governingSide(field, side)](...values);
  if (!bound) return null;
  return loadingAt(solution.result, envelopeStates(solution.result)[values.indexOf(bound)])?.name ?? 'All loads';
}
