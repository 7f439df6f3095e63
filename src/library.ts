/** The solves that hand their fields to a program, which may ask about any point. Each rejects with a `PlateError`. */
import type { BeamSolution } from './engine/beam/solution';
import { dqTrefftz } from './engine/methods/dq-trefftz';
import type { EdgeValues } from './engine/methods/dq-trefftz/solver';
import { onBeamOnly, onPlateOnly } from './engine/post/on-plate';
import type { Solution, SolveOptions } from './engine/solution';
import * as engine from './engine/solve';

/** Solves a plate and keeps its fields, which can then be evaluated anywhere. Off the plate they are NaN. */
export async function analyse(input: unknown, control?: SolveOptions): Promise<Solution> {
  return onPlateOnly(await engine.analyse(input, control));
}

/** Solves a beam and keeps its shapes, which can then be evaluated anywhere. Beyond its ends they are NaN. */
export async function analyseBeam(input: unknown, control?: SolveOptions): Promise<BeamSolution> {
  return onBeamOnly(await engine.analyseBeam(input, control));
}

/** As `analyse`, by `dq-trefftz`, with edges that are displaced or loaded by amounts that a model cannot hold. */
export async function analyseWithEdgeValues(
  input: unknown,
  edgeValues: EdgeValues,
  control: SolveOptions = {},
): Promise<Solution> {
  const solution = await engine.analyseBy(input, control, async (method) => {
    if (method !== dqTrefftz) throw engine.misfit(method, 'Only "dq-trefftz" takes edge values.');
    const { solveDqTrefftz } = await import('./engine/methods/dq-trefftz/solver');
    return (model, options) => solveDqTrefftz(model, options, control, edgeValues);
  });
  return onPlateOnly(solution);
}
