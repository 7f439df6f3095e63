import { expect, it } from 'vitest';
import { analyse, edgeReactions, inspect, readCut, readExtremes, readPlies, readPoint, readProbes } from '../../../src';
import { corners } from '../../../src/model/examples/example';

const Q = 1000;
const STEEL = { E: 210e9, nu: 0.3, density: 7850 };
const square = {
  version: 1,
  outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 1, 'simple'], [0, 1, 'simple']),
  section: { type: 'solid', material: STEEL, thickness: 0.01 },
  theory: 'kirchhoff',
  loads: [{ type: 'pressure', value: `${Q}*sin(pi*x)*sin(pi*y)` }],
  probes: [[0.5, 0.5]],
  tolerance: 1e-3,
};
/** Navier's one term. */
const MOMENT = ((1 + STEEL.nu) * Q) / (4 * Math.PI ** 2);

it('gives a program the extremes, values and edge reactions of Navier’s plate', async () => {
  const solution = await analyse(square);
  const inspected = inspect(solution);
  const { high, unbounded } = readExtremes(inspected, 0, 'Mx');
  expect(unbounded).toEqual([]);
  expect(high.value / MOMENT).toBeCloseTo(1, 2);
  expect(high.at).toEqual([expect.closeTo(0.5, 1), expect.closeTo(0.5, 1)]);
  expect(readProbes(inspected, 0).probes[0].values.My / MOMENT).toBeCloseTo(1, 2);
  expect(readPoint(inspected, 0, 'Mx', [0.25, 0.5]).value / MOMENT).toBeCloseTo(Math.SQRT1_2, 2);
  expect(readPoint(inspected, 0, 'Mx', [2, 0.5])).toBeNull();
  const cut = readCut(inspected, 0, 'Mx', { from: [0, 0.5], to: [1, 0.5] });
  expect(Math.max(...cut.fields.Mx) / MOMENT).toBeCloseTo(1, 2);
  const { totals, balanced } = edgeReactions(solution, 0);
  const edge = ((3 - STEEL.nu) * Q) / (2 * Math.PI ** 2);
  expect(balanced).toBe(true);
  expect(totals.map(({ force }) => force / edge)).toEqual(new Array(4).fill(expect.closeTo(1, 2)));
});

it('gives the stresses of like plies as those of one sheet', async () => {
  const plies = [0, 90].map((angle) => ({ material: STEEL, thickness: 0.005, angle }));
  const inspected = inspect(await analyse({ ...square, section: { type: 'laminate', plies } }));
  const bottom = readPlies(inspected, 0).probes[0].plies.at(-1).levels.at(-1);
  expect(bottom.stress[0] / ((6 * MOMENT) / 0.01 ** 2)).toBeCloseTo(1, 2);
});

it('reads the same on a curved edge and at a singular corner as the page does', async () => {
  const outline = corners([0, 0, 'clamped'], [1, 0, 'free'], [1, 1, 'simple'], [0, 1, 'simple']);
  const holes = [{ type: 'circle', center: [0.4, 0.4], radius: 0.1, support: 'simple' }];
  const model = { ...square, outline, holes, probes: [], tolerance: 1e-2 };
  const engine = await import('../../../src/engine/solve');
  const [offered, own] = [await analyse(model), await engine.analyse(model)];
  expect(edgeReactions(offered, 0).totals).toEqual(edgeReactions(own, 0).totals);
  expect(readExtremes(inspect(offered), 0, 'M2')).toEqual(readExtremes(inspect(own), 0, 'M2'));
});
