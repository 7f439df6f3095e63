/** How far a solution lies from that of `auto`: the only measure of a method that has no estimate of its own. */
import { type AnyModel, isBeam } from '../model/beam-types';
import { PlateError } from '../model/failure';
import type { BeamResult, BeamSolution } from './beam/solution';
import { type Check, REFERENCE_METHOD, RIGID, unchecked } from './check';
import { compareShapes } from './deviation-shapes';
import type { Result } from './result';
import type { Solution, SolveOptions } from './solution';
import { analyse, analyseBeam } from './solve';

type AnyResult = Result | BeamResult;
type AnySolution = Solution | BeamSolution;

/** Compared in order, so a spurious or a missed mode shows in all that follow it. */
function compareLists(own: number[], reference: number[], noun: string): Partial<Check> {
  const highest = Math.max(0, ...reference.map(Math.abs));
  const isElastic = (value: number): boolean => Math.abs(value) > RIGID * highest;
  const lowest = reference.find(isElastic) ?? 1;
  const values = reference.slice(0, own.length).map((value, index) => ({
    reference: value,
    deviation: (own[index] - value) / Math.abs(isElastic(value) ? value : lowest),
  }));
  const notes =
    own.length === reference.length ? [] : [`It gives ${own.length} ${noun}, and auto ${reference.length}.`];
  // To find nothing where there is something, or the reverse, is to be wholly wrong.
  if (values.length === 0) return { values, deviation: notes.length > 0 ? 1 : 0, notes };
  return { values, deviation: Math.max(...values.map(({ deviation }) => Math.abs(deviation))), notes };
}

function compareBackbones(
  { backbone: own = [] }: BeamResult,
  { backbone: reference = [] }: BeamResult,
): Partial<Check> {
  const shared = (list: typeof own, other: typeof own): number[] =>
    list
      .filter(({ amplitude }) => other.some((entry) => entry.amplitude === amplitude))
      .map(({ omega }) => omega / (2 * Math.PI));
  const values = shared(own, reference);
  if (values.length === 0) return { notes: ['No amplitude was reached by both methods.'] };
  const compared = compareLists(values, shared(reference, own), 'amplitudes');
  if (values.length === own.length) return compared;
  return {
    deviation: compared.deviation,
    notes: [`Auto reached only ${values.length} of the ${own.length} amplitudes.`],
  };
}

function compare(own: AnySolution, reference: AnySolution): Partial<Check> {
  const [first, second] = [own.result, reference.result];
  const frequencies = ({ modes = [] }: AnyResult): number[] => modes.map(({ frequency }) => frequency);
  const factors = ({ buckling = [] }: AnyResult): number[] => buckling.map(({ factor }) => factor);
  if (first.modes) return compareLists(frequencies(first), frequencies(second), 'modes');
  if (first.buckling) return compareLists(factors(first), factors(second), 'buckling factors');
  if ((first as BeamResult).backbone) return compareBackbones(first as BeamResult, second as BeamResult);
  return compareShapes(own, reference);
}

/** The same model without the large-deflection answer that `auto` may add, which no named method has. */
export function linearOnly<Own extends AnyModel>(model: Own): Own {
  return (model.analysis?.type ?? 'static') === 'static'
    ? { ...model, analysis: { type: 'static', linear: true } }
    : model;
}

/** The deviation of one solution from another of the same model. */
export function deviationFrom(own: AnySolution, reference: AnySolution): Check {
  const { error, momentError, shearError, converged } = reference.result;
  const { notes = [], ...compared } = compare(own, reference);
  const doubts = converged ? [] : ['Auto missed its own tolerance, so a part of the deviation may be its error.'];
  const check = { ...unchecked(own.result, [...notes, ...doubts]), ...compared };
  // A value that is not a number must not pass for agreement.
  for (const key of ['deviation', 'momentDeviation', 'shearDeviation'] as const)
    if (check[key] !== null && !Number.isFinite(check[key])) check[key] = 1;
  return { ...check, reference: { error, momentError, shearError, converged } };
}

/** Solves the same model with `auto` and compares. That `auto` refuses the model is an answer, and does not reject. */
export async function crossCheck(own: AnySolution, control: SolveOptions = {}): Promise<Check> {
  if (own.result.method === REFERENCE_METHOD) return unchecked(own.result, ['The method is auto itself.']);
  const model = { ...linearOnly(own.model), method: { name: REFERENCE_METHOD } };
  try {
    return deviationFrom(own, await (isBeam(model) ? analyseBeam : analyse)(model, control));
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    const note =
      error.code === 'method-not-applicable'
        ? 'Auto does not solve this kind of model, so there is nothing to compare with.'
        : `Auto has no answer to compare with. ${error.message}`;
    return { ...unchecked(own.result, [note]), failure: error.toFailure() };
  }
}
