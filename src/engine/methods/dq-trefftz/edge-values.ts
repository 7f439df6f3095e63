/** Edges that are displaced or loaded by given amounts. A model cannot hold those, so this is for the library only. */
import type { Point } from '../../../model/types';
import type { Solution, SolveOptions } from '../../solution';
import { analyseBy, misfit } from '../../solve';
import { dqTrefftz } from '.';

/**
 * In SI units at a point of an edge of the outline: the deflection, the outward slope, Mn and the effective shear.
 * Only the two that the edge's support governs are read, and one that is left out is zero.
 */
export type EdgeValues = (edge: number, at: Point) => { w?: number; slope?: number; moment?: number; shear?: number };

/** As `analyse`, for a model whose method is `dq-trefftz`. */
export async function analyseWithEdgeValues(
  input: unknown,
  edgeValues: EdgeValues,
  control: SolveOptions = {},
): Promise<Solution> {
  return analyseBy(input, control, async (method) => {
    if (method !== dqTrefftz) throw misfit(method, 'Only "dq-trefftz" takes edge values.');
    const { solveDqTrefftz } = await import('./solver');
    return (model, options) => solveDqTrefftz(model, options, control, edgeValues);
  });
}
