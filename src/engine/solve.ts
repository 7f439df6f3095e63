/** The library's entry: from a model to its result, by the method that the model names. */
import { PlateError } from '../model/failure';
import { parseModel } from '../model/parse';
import { checkSectionData } from './mechanics/requirements';
import { chooseMethod } from './methods/choice';
import type { Result } from './result';
import type { Solution, SolveOptions } from './solution';

/** Solves a model and keeps its fields, which can then be evaluated anywhere. Rejects with a `PlateError`. */
export async function analyse(input: unknown, control: SolveOptions = {}): Promise<Solution> {
  const model = parseModel(input);
  const { method, options } = chooseMethod(model);
  const obstacle = method.whyNot(model);
  if (obstacle)
    throw new PlateError('method-not-applicable', `The method ${method.name} does not fit this model. ${obstacle}`, {
      path: 'method',
    });
  checkSectionData(model);
  const solver = await method.load();
  control.signal?.throwIfAborted();
  const start = performance.now();
  const solution = await solver(model, options, control);
  const { unknowns, ...rest } = solution.result;
  return {
    ...solution,
    model,
    result: { method: method.name, unknowns, seconds: (performance.now() - start) / 1000, ...rest },
  };
}

/** Solves a model and gives its numbers. Rejects with a `PlateError`. */
export async function solve(input: unknown, control: SolveOptions = {}): Promise<Result> {
  return (await analyse(input, control)).result;
}
