/** Linear bending in one solve, or large deflection by following the load. */

import { cross, minus } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import { lazy } from '../../../numerics/memoise';
import { followPath } from '../../../numerics/nonlinear/continuation';
import { finishPaced } from '../../../numerics/nonlinear/steps';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { MethodSolution, Solver } from '../../method';
import { pacer } from '../../pacer';
import type { Result } from '../../result';
import type { PlateState } from '../../solution';
import { weightedForces, weightedResults } from '../common/load-weights';
import { meshReadings } from '../common/mesh-readings';
import { unratedSolution } from '../common/pointwise';
import { shearRecovery } from '../common/recovered-shears';
import { meshOverlay } from '../elements/mesh';
import { elementStates } from '../elements/states';
import { equilibrium } from './newton';
import { LumpedPlate } from './plate';
import { type SectorMesh, sectorMesh } from './sectors';
import { membraneForces, moments } from './triangle';

/** w is linear in each triangle, and the resultants are constant. */
function stateMaker(mesh: SectorMesh, plate: LumpedPlate): (displacement: Float64Array) => PlateState {
  const [stateOf, shearsOf] = [elementStates(mesh), shearRecovery(mesh)];
  const { triangles, section } = plate;
  return (displacement) => {
    const known: Vector3[] = [];
    const momentsOf = (e: number): Vector3 => {
      known[e] ??= moments(triangles[e], section.D, plate.unknownsOf(e, displacement));
      return known[e];
    };
    const state = stateOf((e) => {
      const { nodes, corners } = mesh.elements[e];
      const share = (k: number, x: number, y: number): number =>
        cross(minus(corners[(k + 1) % 3], [x, y]), minus(corners[(k + 2) % 3], [x, y])) / (2 * triangles[e].area);
      return {
        deflection: (x, y) => nodes.reduce((sum, node, k) => sum + displacement[node] * share(k, x, y), 0),
        inPlane: (x, y) =>
          [0, 1].map((axis) =>
            nodes.reduce((sum, node, k) => sum + displacement[mesh.nodes.length + 2 * node + axis] * share(k, x, y), 0),
          ),
        resultants: lazy(() => {
          const [Mx, My, Mxy] = momentsOf(e);
          const [Nx, Ny, Nxy] = membraneForces(triangles[e], section.A, plate.unknownsOf(e, displacement));
          return { Mx, My, Mxy, Nx, Ny, Nxy, ...shearsOf(e, momentsOf) };
        }),
      };
    });
    return { ...state, peak: () => highestNode(mesh, displacement) };
  };
}

function highestNode({ nodes }: SectorMesh, displacement: Float64Array): ReturnType<PlateState['peak']> {
  const node = nodes.reduce((best, _, k) => (Math.abs(displacement[k]) > Math.abs(displacement[best]) ? k : best), 0);
  return { w: displacement[node], at: nodes[node] };
}

export const solveLumped: Solver = async (model, options, { signal }) => {
  const { analysis } = model;
  const mesh = sectorMesh(model, options.divisions as number);
  const plate = new LumpedPlate(mesh, analysis?.type === 'large-deflection');
  const { unknowns, length } = plate.assembly;
  const stateOf = stateMaker(mesh, plate);
  const { fields, summarise, warnings } = meshReadings(mesh);
  const solution = (result: Partial<Result>, states: PlateState[]): MethodSolution => ({
    ...unratedSolution(model, { unknowns, ...result }, states, () => meshOverlay(mesh)),
    ...fields,
  });
  const forces = weightedForces(mesh.problem, length, (load) => plate.forces(load));
  const linear = plate.correct(new Float64Array(length), forces);

  if (analysis?.type !== 'large-deflection') {
    const states = linear.map(({ displacement }) => stateOf(displacement));
    const total = (vector: Float64Array): number => mesh.nodes.reduce((sum, _, node) => sum + vector[node], 0);
    const summaries = states.map((state, k) => ({
      ...summarise(state),
      load: total(forces[k]),
      reaction: total(linear[k].reactions),
      supports: [],
    }));
    return solution({ warnings: warnings(summaries[0].probes), ...weightedResults(model, summaries) }, states);
  }

  const { factors = [1] } = analysis;
  const stepping = { fewest: options.steps as number, mostHalvings: 0 };
  const following = followPath(equilibrium(plate, forces[0]), new Float64Array(length), factors, stepping);
  const { roots: path } = await finishPaced(following, pacer(signal));
  const failure = `Newton's method found no stable equilibrium at a load factor of ${factors[path.length]}. Use more "steps", smaller factors, or "auto".`;
  if (path.length === 0) throw new PlateError('no-convergence', failure, { path: 'method' });
  const states = path.map(stateOf);
  const converged = path.length === factors.length;
  const steps = states.map((state, k) => ({ factor: factors[k], ...summarise(state) }));
  const linearDeflection = highestNode(mesh, linear[0].displacement).w;
  const notes = [...(converged ? [] : [failure]), ...warnings(steps[steps.length - 1].probes)];
  return solution({ converged, warnings: notes, steps, linearDeflection }, states);
};
