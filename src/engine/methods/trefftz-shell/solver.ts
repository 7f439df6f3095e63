/** The shell element on the mesh that the options ask for, and the solution that any pass stands for. */

import { PlateError } from '../../../model/failure';
import { formatScientific } from '../../../model/format';
import type { Model } from '../../../model/types';
import { coarseTopology } from '../../adapt/plan/planner';
import type { MethodSolution, Solver } from '../../method';
import { pacer } from '../../pacer';
import { requireProbesOnPlate } from '../../post/probes';
import { probeWarnings } from '../../probes';
import type { Problem } from '../../problem/problem';
import { findSingularities, type Singularity } from '../../problem/singularities';
import type { Limit } from '../../solution';
import { weightedResults } from '../common/load-weights';
import { plateFields, readShape, unratedSolution } from '../common/pointwise';
import { buildMesh, meshOverlay } from '../elements/mesh';
import type { Mesh } from '../elements/mesh-types';
import { type ShellPass, solveOnMesh } from './pass';

const MOST_ELEMENTS = 40_000;

const NOTABLE_ROUND_OFF = 1e-4;

export const shellMesh = (model: Model, divisions: number | number[]): Mesh =>
  buildMesh(model, { shape: 'quadrilaterals', divisions });

/** Close to a point a shell acts as a flat plate that bends and stretches, so it is singular where that is. */
export function singularPointsOf(mesh: Mesh): Singularity[] {
  const problem: Problem = { ...mesh.problem, mindlin: true, fields: ['w', 'u', 'v', 'shear', 'rotation'] };
  const kept = (limit: Limit): Limit => (limit === 'unbounded' ? limit : 'regular');
  return findSingularities(problem, coarseTopology(problem, 0)).map((point) => ({
    ...point,
    moments: kept(point.moments),
    shears: kept(point.shears),
    forces: kept(point.forces),
  }));
}

function remarks({ mesh, roundOff }: ShellPass): string[] {
  return [
    !mesh.problem.mindlin && 'The shell element always includes shear strain, as Mindlin theory does.',
    mesh.points.length > 0 &&
      'A point force or support acts on one node, where shear strain lets the deflection grow slowly with refinement. Spread a load over a patch to avoid that.',
    roundOff > NOTABLE_ROUND_OFF &&
      `Round-off leaves the reactions ${formatScientific(roundOff, 2)} of the load out of balance, and the results are no better. The shell is too thin or barely held.`,
  ].filter((remark) => remark !== false);
}

export function shellSolution(pass: ShellPass, singularPoints = singularPointsOf(pass.mesh)): MethodSolution {
  const { mesh, unknowns } = pass;
  const { model } = mesh.problem;
  const plate = { ...plateFields(model), singularPoints };
  const summaries = pass.loadings.map(({ state, load, reaction, supports }) => ({
    ...readShape(model, plate, state),
    load,
    reaction,
    supports,
  }));
  const warnings = [...remarks(pass), ...probeWarnings(plate, summaries[0].probes)];
  const result = { unknowns, warnings, ...weightedResults(model, summaries) };
  const states = pass.loadings.map(({ state }) => state);
  return { ...unratedSolution(model, result, states, () => meshOverlay(mesh)), singularPoints };
}

export const solveShell: Solver = async (model, { divisions }, { signal }) => {
  requireProbesOnPlate(model);
  const mesh = shellMesh(model, divisions as number | number[]);
  if (mesh.elements.length > MOST_ELEMENTS) {
    const message = `The mesh has ${mesh.elements.length} elements, and the limit is ${MOST_ELEMENTS}. Lower "divisions".`;
    throw new PlateError('too-large', message, { path: 'method.divisions' });
  }
  return shellSolution(await solveOnMesh(mesh, pacer(signal)));
};
