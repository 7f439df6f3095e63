/** How far a solution lies from that of `auto`: the only measure of a method that has no estimate of its own. */

import type { AnyModel } from '../model/beam-types';
import { PlateError } from '../model/failure';
import type { EitherResult } from './analyses/readings/analysis';
import { readingsOf, unchecked } from './analyses/readings/table';
import type { AnySolution } from './any-solution';
import { type Check, REFERENCE_METHOD } from './check';
import { compareShapes } from './deviation-shapes';
import type { SolveOptions } from './solution';
import { analyseAny } from './solve';

/** The same model without the large-deflection answer that `auto` may add, which no named method has. */
export function linearOnly<Own extends AnyModel>(model: Own): Own {
  return (model.analysis?.type ?? 'static') === 'static'
    ? { ...model, analysis: { type: 'static', linear: true } }
    : model;
}

/** The deviation of one solution from another of the same model. */
export function deviationFrom(own: AnySolution, reference: AnySolution): Check {
  const { error, momentError, shearError, converged } = reference.result;
  const lists = readingsOf(own.model).compare?.(own.result as EitherResult, reference.result as EitherResult);
  const { notes = [], ...compared } = lists ?? compareShapes(own, reference);
  const doubts = converged ? [] : ['Auto missed its own tolerance, so a part of the deviation may be its error.'];
  const check = { ...unchecked(own.model, [...notes, ...doubts]), ...compared };
  // A value that is not a number must not pass for agreement.
  for (const key of ['deviation', 'momentDeviation', 'shearDeviation'] as const)
    if (check[key] !== null && !Number.isFinite(check[key])) check[key] = 1;
  return { ...check, reference: { error, momentError, shearError, converged } };
}

/** Solves the same model with `auto` and compares. That `auto` refuses the model is an answer, and does not reject. */
export async function crossCheck(own: AnySolution, control: SolveOptions = {}): Promise<Check> {
  if (own.result.method === REFERENCE_METHOD) return unchecked(own.model, ['The method is auto itself.']);
  const model = { ...linearOnly(own.model), method: { name: REFERENCE_METHOD } };
  try {
    return deviationFrom(own, await analyseAny(model, control));
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    const note =
      error.code === 'method-not-applicable'
        ? 'Auto does not solve this kind of model, so there is nothing to compare with.'
        : `Auto has no answer to compare with. ${error.message}`;
    return { ...unchecked(own.model, [note]), failure: error.toFailure() };
  }
}
