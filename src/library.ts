/** The solves that hand their fields to a program, which may ask about any point. Each rejects with a `PlateError`. */
import type { BeamSolution } from './engine/beam/solution';
import * as edges from './engine/methods/dq-trefftz/edge-values';
import { onBeamOnly, onPlateOnly } from './engine/on-plate';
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

/** As `analyse`, for a model whose method is `dq-trefftz`. */
export async function analyseWithEdgeValues(
  input: unknown,
  edgeValues: edges.EdgeValues,
  control?: SolveOptions,
): Promise<Solution> {
  return onPlateOnly(await edges.analyseWithEdgeValues(input, edgeValues, control));
}
