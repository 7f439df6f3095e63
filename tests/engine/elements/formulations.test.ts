import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sectionField } from '../../../src/engine/mechanics/section';
import { Assembly } from '../../../src/engine/methods/elements/assembly';
import { sideOf } from '../../../src/engine/methods/elements/quadrilateral';
import { hdfElement } from '../../../src/engine/methods/hdf/element';
import { trefftzThickElement } from '../../../src/engine/methods/trefftz-thick/element';
import { meanOf, minus } from '../../../src/geometry/plane';
import { allocIdentity, diagonalise } from '../../../src/numerics/eigen/symmetric';
import { heap } from '../../../src/numerics/heap';

const PLY = { E1: 10, E2: 1, G12: 0.5, G13: 0.5, G23: 0.2, nu12: 0.25 };
const solid = (material, thickness, angle = 0) => sectionField({ type: 'solid', material, thickness, angle }).at(0, 0);
const isotropic = (thickness) => solid({ E: 10.92 / thickness ** 3, nu: 0.3 }, thickness);
const pairs = (...flat) => flat.filter((_, k) => k % 2 === 0).map((x, k) => [x, flat[2 * k + 1]]);
const centred = (corners) => corners.map((corner) => minus(corner, meanOf(corners)));
const hold = (site, ...unknowns) => unknowns.map((k) => ({ site, weights: [0, 1, 2].map((j) => Number(j === k)) }));

function assemble(formulate, section, nodes, cells, holds) {
  const elements = cells.map((cell) => formulate(centred(cell.map((node) => nodes[node])), section, true));
  const assembly = new Assembly(
    nodes.map(() => 3),
    holds,
  );
  const blocks = cells.map((sites, e) => ({ sites, stiffness: elements[e].stiffness }));
  return { elements, assembly, blocks, forces: new Float64Array(assembly.length) };
}

function zeroEigenvalues({ stiffness }) {
  const { values } = heap.scope(() => diagonalise(12, heap.store(stiffness), 12, allocIdentity(12)));
  const largest = Math.max(...values);
  expect(Math.min(...values)).toBeGreaterThan(-1e-11 * largest);
  return values.filter((value) => value < 1e-11 * largest).length;
}

const PATCH_CELLS = [
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
  [4, 5, 6, 7],
];
const patchNodes = (...inner) => pairs(0, 0, 40, 0, 40, 20, 0, 20, ...inner);

/** The centre deflection of a clamped square of side 10 under unit pressure, from a 2 × 2 quadrant. */
function quadrant(formulate, section, [dx, dy]) {
  const nodes = pairs(0, 0, 2.5, 0, 5, 0, 0, 2.5, 2.5 + dx, 2.5 + dy, 5, 2.5, 0, 5, 2.5, 5, 5, 5);
  const cells = [0, 1, 3, 4].map((a) => [a, a + 1, a + 4, a + 3]);
  const holds = [
    ...[0, 1, 2, 3, 6].flatMap((node) => hold(node, 0, 1, 2)),
    ...hold(5, 1),
    ...hold(7, 2),
    ...hold(8, 1, 2),
  ];
  const { elements, assembly, blocks, forces } = assemble(formulate, section, nodes, cells, holds);
  for (const [e, cell] of cells.entries()) assembly.scatter(cell, elements[e].pressureLoad, forces);
  return assembly.solve(blocks, [forces])[0].displacement[24];
}

describe('hdf', () => {
  test.each([
    ['convex', pairs(0, 0, 1, 0.1, 1.2, 0.9, -0.1, 1)],
    ['concave', pairs(0, 0, 1, 0, 0.35, 0.35, 0, 1)],
    ['triangular', pairs(0, 0, 1, 0, 0.5, 0.5, 0, 1)],
  ])('a %s element has three zero eigenvalues at any thickness', (_, corners) => {
    for (const thickness of [0.1, 1e-3, 1e-10, 1e-30])
      expect(zeroEigenvalues(hdfElement(centred(corners), isotropic(thickness), true))).toBe(3);
  });

  test.each([
    ['convex', patchNodes(8, 4, 32, 6, 32, 14, 16, 14)],
    ['concave', patchNodes(8, 4, 32, 6, 32, 14, 24, 8)],
    ['triangular', patchNodes(8, 4, 32, 6, 32, 14, 20, 9)],
  ])('a patch with a %s member carries constant moments exactly', (_, nodes) => {
    for (const thickness of [4, 0.4, 0.04]) {
      for (const [bending, twisting] of pairs(1, 0, 0, 1)) {
        const holds = [0, 1, 3].flatMap((node) => hold(node, 0));
        const { elements, assembly, blocks, forces } = assemble(
          hdfElement,
          isotropic(thickness),
          nodes,
          PATCH_CELLS,
          holds,
        );
        for (let k = 0; k < 4; k++) {
          const {
            length,
            normal: [a, b],
          } = sideOf(nodes.slice(0, 4), k);
          // The twist works on the side's Timoshenko rotation, whose mean is e Δw/l + (1 − e) times that of the ends.
          const e = 1 / (1 + (12 * isotropic(thickness).D[0]) / (isotropic(thickness).shear[0] * length ** 2));
          const twist = twisting * (a * a - b * b);
          const couple = [bending * a - (1 - e) * twist * b, bending * b + (1 - e) * twist * a];
          const lift = (2 * e * twist) / length;
          assembly.scatter([k, (k + 1) % 4], [-lift, ...couple, lift, ...couple], forces, -length / 2);
        }
        const [{ displacement }] = assembly.solve(blocks, [forces]);
        PATCH_CELLS.forEach((cell, e) => {
          const found = elements[e].shape(assembly.gather(cell, displacement), 0).resultants(1, -0.5);
          const exact = { Mx: bending, My: bending, Mxy: twisting, Qx: 0, Qy: 0 };
          for (const name of Object.keys(exact)) expect(found[name], name).toBeCloseTo(exact[name], 7);
        });
      }
    }
  });

  test.each([
    [-1.75, -1.75, 0.9421],
    [-1.25, -1.25, 0.9715],
    [1, 1, 0.963],
    [0, 0, 0.9794],
    [1.25, 1.25, 0.9625],
    [1.75, 1.75, 0.9738],
    [1, 0, 0.9746],
    [2.49, 0, 0.968],
  ])('moving the middle node by (%f, %f) gives the published %f', (dx, dy, ratio) => {
    expect(quadrant(hdfElement, isotropic(0.01), [dx, dy]) / 12.65).toBeCloseTo(ratio, 3);
  });
});

describe('trefftz-thick', () => {
  test.each([
    [0.02, [125, 1291, 1715, 707], 0.0015],
    [0.2, [125.06, 1291.08, 1715.08, 707.1], 0.006],
  ])('the patch of thickness %f gives the published deflections', (thickness, expected, within) => {
    const nodes = patchNodes(8, 4, 32, 6, 32, 14, 16, 14);
    const holds = [0, 1, 2, 3].flatMap((node) => hold(node, 0, 1, 2));
    const { assembly, blocks, forces } = assemble(
      trefftzThickElement,
      solid(PLY, thickness),
      nodes,
      PATCH_CELLS,
      holds,
    );
    const imposed = Float64Array.from(
      nodes.flatMap(([x, y], node) =>
        node < 4 ? [1 + x + y + x * x + x * y + y * y, 1 + 2 * x + y, 1 + x + 2 * y] : [0, 0, 0],
      ),
    );
    for (const { sites, stiffness } of blocks) {
      const own = assembly.gather(sites, imposed);
      assembly.scatter(
        sites,
        own.map((_, i) => own.reduce((sum, d, j) => sum + stiffness[12 * i + j] * d, 0)),
        forces,
        -1,
      );
    }
    const [{ displacement }] = assembly.solve(blocks, [forces]);
    for (const [k, w] of expected.entries()) expect(Math.abs(displacement[12 + 3 * k] - w)).toBeLessThan(within);
  });

  test('moving the middle node toward the centre or a symmetry edge changes the deflection by less than 5%', () => {
    const deflection = (move) => quadrant(trefftzThickElement, solid(PLY, 0.1), move);
    for (const move of pairs(0.5, 0.5, 1, 1, 1.5, 1.5, 1, 0, 0, 1))
      expect(Math.abs(deflection(move) / deflection([0, 0]) - 1), `${move}`).toBeLessThan(0.05);
  });

  test('a convex element has three zero eigenvalues at any angle to the fibres', () => {
    const shift = fc.double({ min: -0.15, max: 0.15, noNaN: true });
    const property = fc.property(
      fc.array(shift, { minLength: 8, maxLength: 8 }),
      fc.integer({ min: 0, max: 12 }),
      (shifts, step) => {
        const corners = pairs(...[0, 0, 1, 0, 1, 1, 0, 1].map((part, k) => part + shifts[k]));
        expect(zeroEigenvalues(trefftzThickElement(centred(corners), solid(PLY, 0.05, 15 * step), true))).toBe(3);
      },
    );
    fc.assert(property, { seed: 8, numRuns: 40 });
  });
});

test.each([
  ['hdf', hdfElement],
  ['trefftz-thick', trefftzThickElement],
])('%s does not lock on a distorted mesh', (_, formulate) => {
  const [thin, thinner] = [1e-2, 1e-12].map((thickness) => quadrant(formulate, isotropic(thickness), [0.7, -0.4]));
  expect(thinner / thin).toBeCloseTo(1, 3);
  expect(Math.abs(thinner / 12.65 - 1)).toBeLessThan(0.15);
});
