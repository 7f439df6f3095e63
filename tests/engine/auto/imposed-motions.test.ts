import { expect, it } from 'vitest';
import { coarseTopology, firstPlan } from '../../../src/engine/adapt/plan/planner';
import { applyStiffness, layOutElements } from '../../../src/engine/fem/assembly/system';
import { kinematicsOf } from '../../../src/engine/fem/element/kinematics';
import { HpFields } from '../../../src/engine/fem/fields/hp-fields';
import { recover } from '../../../src/engine/fem/fields/recovery';
import { buildFineMesh } from '../../../src/engine/fem/mesh/fine-mesh';
import { ElementForces } from '../../../src/engine/physics/loads';
import { findMotions } from '../../../src/engine/physics/reactions/motions';
import { findReactions } from '../../../src/engine/physics/reactions/reactions';
import { findSharing } from '../../../src/engine/physics/reactions/shares';
import { assemble } from '../../../src/engine/physics/springs';
import { defineProblem } from '../../../src/engine/problem/problem';
import { findSingularities } from '../../../src/engine/problem/singularities';
import { heap } from '../../../src/numerics/heap';
import { factorise, orderPattern } from '../../../src/numerics/sparse';

const [L, h, E, drop] = [2, 0.1, 1e9, 0.01];
const D = (E * h ** 3) / 12;

/** A strip of unit width, whose held vertices are moved by `drop` times `shape`, of unit coordinates. */
function moved(theory, supports, shape) {
  const edges = [
    [0, 0],
    [L, 0],
    [L, 1],
    [0, 1],
  ].map((from, k) => ({ from, support: supports[k] }));
  const section = { type: 'solid', thickness: h, material: { E, nu: 0 } };
  const problem = defineProblem({ version: 1, theory, section, outline: { type: 'path', edges } } as never);
  const topology = coarseTopology(problem, 1);
  const mesh = buildFineMesh(problem.domain, firstPlan(problem, topology, findSingularities(problem, topology), 1));
  const { size } = problem.domain.frame;
  const motion = (table) =>
    mesh.vertices.flatMap(([x, y], vertex): [number, number][] =>
      table.isHeld(vertex) ? [[vertex, shape([x / size, y / size], kinematicsOf(problem))]] : [],
    );
  return heap.scope(() => {
    const system = assemble(layOutElements(problem, mesh, [motion]), []);
    const factor = factorise(orderPattern(system.pattern), [{ matrix: system.stiffness, scale: 1 }]);
    const forces = new ElementForces(system);
    // The amount of the imposed motion follows the unknowns.
    const x = new Float64Array(system.space.size + 1).fill(drop, -1);
    const [lift] = applyStiffness(system, [x]);
    x.set(factor.solve(lift.slice(0, -1).map((force) => -force)));
    return {
      state: new HpFields(problem, mesh, system.zones, recover(system, [x])).state(0),
      force: applyStiffness(system, [x])[0].at(-1),
      reaction: findReactions(system, findMotions(system, findSharing(system)), [forces], [x])[0].reaction,
    };
  });
}

it.each([
  ['kirchhoff', 0],
  ['mindlin', 1 / ((5 / 12) * E * h)],
])('a clamped end that drops bends a %s strip as a beam', (theory, flexibility) => {
  const { state, force, reaction } = moved(theory, ['free', 'clamped', 'free', 'clamped'], ([x]) => Number(x > 0));
  const shear = drop / (L ** 3 / (12 * D) + L * flexibility);
  expect(force / shear).toBeCloseTo(1, 7);
  expect(reaction / shear).toBeCloseTo(0, 7);
  expect(state.deflection(Float64Array.of(L / 2, 0.3))[0] / drop).toBeCloseTo(0.5, 7);
  expect(state.resultants(Float64Array.of(L / 4, 0.3)).Mx[0] / (shear * L)).toBeCloseTo(-0.25, 6);
});

it.each([0, 1, 2])('rigid motion %i of the kinematics strains nothing', (k) => {
  const { state } = moved('kirchhoff', Array(4).fill('simple'), (at, { rigidMotions }) => rigidMotions(at).w[k]);
  const at = Float64Array.of(1.5, 0.8);
  expect(state.deflection(at)[0] / drop).toBeCloseTo([1, 0.5 / L, 0.3 / L][k], 8);
  for (const [value] of Object.values(state.resultants(at))) expect(value / (D * drop)).toBeCloseTo(0, 7);
});
