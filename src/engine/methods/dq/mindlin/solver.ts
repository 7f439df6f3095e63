/** Shear-deformable quadrilaterals: bending, vibration and large deflection (Malekzadeh and Karami 2006). */

import { PlateError } from '../../../../model/failure';
import { formatNumber } from '../../../../model/format';
import type { Model } from '../../../../model/types';
import { lazy } from '../../../../numerics/memoise';
import { finishPaced } from '../../../../numerics/nonlinear/steps';
import { dot, largestMagnitude } from '../../../../numerics/vectors';
import type { MethodSolution, Solver } from '../../../method';
import { pacer } from '../../../pacer';
import type { Result } from '../../../result';
import { type PlateState, RESULTANTS } from '../../../solution';
import { unitState } from '../../../states';
import { pressureField } from '../../common/loads';
import { pointwiseState, summarise, unratedSolution } from '../../common/pointwise';
import { gridOverlay, interpolator } from '../tensor-grid';
import { cautions, layerCautions } from './cautions';
import { Collocation } from './collocation';
import { U, V, W } from './equations';
import { linearDeflection, vibration } from './linear';
import { followLoad } from './newton';

/** Against its motion in the plane: a mode that deflects by less has only round-off for a deflection. */
const FLAT = 1e-8;

function stateOf(model: Model, plate: Collocation, unknowns: Float64Array, nonlinear = false): PlateState {
  const fields = plate.fields(unknowns);
  const inPlane = Math.max(largestMagnitude(fields[U]), largestMagnitude(fields[V]));
  if (largestMagnitude(fields[W]) < FLAT * inPlane) fields[W].fill(0);
  const nodal = lazy(() => {
    const jets = plate.jets(unknowns, nonlinear);
    return RESULTANTS.map((name) => Float64Array.from(jets, (jet) => dot(plate.law.resultants[name], jet)));
  });
  return pointwiseState(model, {
    deflection: (x, y) => interpolator(plate.grid, plate.shape.locate(x, y))(fields[W]),
    inPlane: (x, y) => [fields[U], fields[V]].map(interpolator(plate.grid, plate.shape.locate(x, y))),
    resultants(x, y) {
      const values = nodal().map(interpolator(plate.grid, plate.shape.locate(x, y)));
      return Object.fromEntries(RESULTANTS.map((name, k) => [name, values[k]]));
    },
  });
}

export const solveMindlin: Solver = async (model, options, { signal }) => {
  const pause = pacer(signal);
  const plate = new Collocation(model, options);
  const finish = (result: Partial<Result>, states: PlateState[], warnings: string[] = []): MethodSolution =>
    unratedSolution(
      model,
      { unknowns: plate.freedoms.length, ...result, warnings: [...warnings, ...cautions(plate)] },
      states,
      () => gridOverlay(plate.shape.place, plate.grid[0].nodes, plate.grid[1].nodes),
    );
  await pause();

  const { analysis } = model;
  if (analysis?.type === 'modes') {
    const { values, vectors, warnings } = vibration(plate, analysis.count ?? 6);
    const modes = values.map(Math.sqrt).map((omega) => ({ frequency: omega / (2 * Math.PI), omega }));
    const states = vectors.map((vector) => unitState(stateOf(model, plate, vector)));
    return finish({ modes }, states, warnings);
  }

  const load = plate.load(pressureField(model));
  const linear = stateOf(model, plate, linearDeflection(plate, load));
  if (analysis?.type !== 'large-deflection') return finish(summarise(model, linear), [linear]);

  const { factors = [1] } = analysis;
  const path = await finishPaced(followLoad(plate, load, factors, options.steps as number), pause);
  const states = path.roots.map((unknowns) => stateOf(model, plate, unknowns, true));
  const converged = states.length === factors.length;
  const failure = `No equilibrium was found on this grid beyond a load factor of ${formatNumber(path.reached, 3)}, short of ${factors[states.length]}. Use more points or smaller factors.`;
  if (states.length === 0) throw new PlateError('no-convergence', failure, { path: 'method.points' });
  const steps = states.map((state, k) => ({ factor: factors[k], ...summarise(model, state) }));
  const warnings = [...(converged ? [] : [failure]), ...layerCautions(plate, states)];
  return finish({ steps, linearDeflection: linear.peak().w, converged }, states, warnings);
};
