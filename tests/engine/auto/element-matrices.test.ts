import { describe, expect, it } from 'vitest';
import { coarseTopology, firstPlan } from '../../../src/engine/adapt/plan/planner';
import { densityOf, memoryNeeded } from '../../../src/engine/auto/memory';
import { elementMatrices } from '../../../src/engine/fem/assembly/element-matrices';
import { applyStiffness, layOutElements } from '../../../src/engine/fem/assembly/system';
import { findTwins } from '../../../src/engine/fem/assembly/twins';
import { integrateOver } from '../../../src/engine/fem/element/integrals';
import { pointwiseView } from '../../../src/engine/fem/element/kinematics';
import { buildFineMesh } from '../../../src/engine/fem/mesh/fine-mesh';
import { unitPressure } from '../../../src/engine/physics/loads';
import { massMatrix } from '../../../src/engine/physics/mass';
import { assemble } from '../../../src/engine/physics/springs';
import { defineProblem } from '../../../src/engine/problem/problem';
import { findSingularities } from '../../../src/engine/problem/singularities';
import { heap } from '../../../src/numerics/heap';
import { applyMatrix, factorise, orderPattern, withStifferDiagonal } from '../../../src/numerics/sparse';
import { distance } from '../../numerics/element-problems';

const solid = (thickness) => ({ type: 'solid', thickness, material: { E: 3e10, nu: 0.2, density: 2500 } });
const square = (x, y, side) => ({
  type: 'path',
  edges: [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ].map((from) => ({ from })),
});

/** Nine bays, alike but for the thickness of one, the ground under another, and a mass on a third. */
function slab(theory, more = {}) {
  const bays = [0, 1, 2].flatMap((i) => [0, 1, 2].map((j) => [6 * i, 6 * j]));
  const model = {
    version: 1,
    theory,
    outline: square(0, 0, 18),
    section: solid(0.25),
    regions: [
      { loop: square(0, 0, 6), section: solid(0.3) },
      { loop: square(12, 12, 6), foundation: { winkler: 1e7 } },
    ],
    supports: bays.map(([x, y]) => ({
      type: 'column',
      at: [x + 3, y + 3],
      size: [0.5, 0.5],
      axial: 1e9,
      bending: 1e8,
    })),
    masses: [{ at: [7.5, 7.5], mass: 500 }],
    ...more,
  };
  const problem = defineProblem(model as never);
  const topology = coarseTopology(problem, 1);
  const mesh = buildFineMesh(problem.domain, firstPlan(problem, topology, findSingularities(problem, topology), 1));
  return layOutElements(problem, mesh);
}

const deflect = (system, matrix = system.stiffness) =>
  heap.scope(() => factorise(orderPattern(system.pattern), [{ matrix, scale: 1 }]).solve(unitPressure(system)));

const apart = (a, b) => distance(a, b) / distance(a, new Float64Array(a.length));

describe.each(['kirchhoff', 'mindlin'])('the elements of a slab in %s theory', (theory) => {
  it('share matrices without changing its stiffness or its mass', () => {
    heap.scope(() => {
      const elements = slab(theory);
      const alone = { ...elements, twins: elements.twins.map((_, e) => e) };
      expect(new Set(elements.twins).size).toBeLessThan(0.9 * elements.twins.length);
      const x = deflect(assemble(alone, []));
      expect(apart(x, deflect(assemble(elements, [])))).toBeLessThan(1e-8);
      expect(apart(applyMatrix(massMatrix(alone), x), applyMatrix(massMatrix(elements), x))).toBeLessThan(1e-10);
    });
  });

  it('give the same answers when no matrix is kept', () => {
    heap.scope(() => {
      const system = assemble(slab(theory, { masses: [] }), []);
      const mark = heap.mark();
      const unkept = { ...system, ...elementMatrices(system, system.supports, 0) };
      const x = deflect(system);
      expect(apart(x, deflect(unkept))).toBeLessThan(1e-9);
      expect(applyStiffness(unkept, [x])).toEqual(applyStiffness(system, [x]));
      expect(heap.mark()).toBe(mark);
    });
  });
});

it('stiffens a diagonal without changing the blocks that elements share', () => {
  heap.scope(() => {
    const system = assemble(slab('kirchhoff'), []);
    const x = deflect(system);
    expect(apart(x, deflect(system, withStifferDiagonal(system.stiffness, 1e-3)))).toBeGreaterThan(1e-3);
    expect(deflect(system)).toEqual(x);
  });
});

it('tells slivers apart by a share of their thickness, however small they are', () => {
  const zone = { section: { uniform: true }, heads: [] };
  const twinsOf = (...jacobians) =>
    findTwins(
      jacobians.map((jacobian) => ({ degree: 3, jacobian, curved: null })) as never,
      jacobians.map(() => ({ extras: [], sliding: [] })) as never,
      jacobians.map(() => zone) as never,
    );
  expect([...twinsOf([1, 0.3, 0, 1], [1 + 1e-14, 0.3, 0, 1])]).toEqual([0, 0]);
  expect([...twinsOf([1, 0.3, 0, 1e-6], [1 + 1e-14, 0.3, 0, 1e-6])]).toEqual([0, 1]);
  expect([...twinsOf([1e-90, 0, 0, 1e-90], [2e-90, 0, 0, 2e-90], [1e-90, 0, 0, 1e-90])]).toEqual([0, 1, 0]);
});

it('integrates a varying density over a straight element as its quadrature points do', () => {
  const { problem, views, zones } = slab('kirchhoff');
  const density = ({ x, y }) => Math.sin(x) * y;
  for (let e = 0; e < views.length; e += 50) {
    const expected = integrateOver(pointwiseView(problem, views[e], zones[e].section), density);
    expect(apart(expected, integrateOver(views[e], density, true))).toBeLessThan(1e-11);
  }
});

it('foresees the memory of a pass', () => {
  heap.scope(() => {
    const [start, system] = [heap.mark(), assemble(slab('mindlin'), [])];
    const { problem, mesh } = system;
    const symbolic = orderPattern(system.pattern);
    factorise(symbolic, [{ matrix: system.stiffness, scale: 1 }]);
    const needed = memoryNeeded({ problem, goal: { modes: 1 } } as never, mesh, densityOf(system, symbolic));
    expect(needed / (heap.mark() - start)).toBeGreaterThan(1);
    expect(needed / (heap.mark() - start)).toBeLessThan(3);
  });
});
