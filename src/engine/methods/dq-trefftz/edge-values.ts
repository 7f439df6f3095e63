/** Edges that are displaced or loaded by given amounts. A model cannot hold those, so this is for the library only. */
import { PlateError } from '../../../model/failure';
import { parseModel } from '../../../model/parse';
import type { Point } from '../../../model/types';
import { checkSectionData } from '../../mechanics/requirements';
import type { Solution, SolveOptions } from '../../solution';
import { chooseMethod } from '../choice';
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
  const model = parseModel(input);
  const { method, options } = chooseMethod(model);
  const obstacle = method === dqTrefftz ? method.whyNot(model, options) : 'Only "dq-trefftz" takes edge values.';
  if (obstacle) {
    const message = `The method ${method.name} does not fit this model. ${obstacle}`;
    throw new PlateError('method-not-applicable', message, { path: 'method' });
  }
  checkSectionData(model);
  const { solveDqTrefftz } = await import('./solver');
  const start = performance.now();
  const { result, ...fields } = await solveDqTrefftz(model, options, control, edgeValues);
  return {
    ...fields,
    model,
    result: {
      method: method.name,
      seconds: (performance.now() - start) / 1000,
      ...result,
      theory: 'kirchhoff',
      assumptions: [],
      advice: [],
    },
  };
}
