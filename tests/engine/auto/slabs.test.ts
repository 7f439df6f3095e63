import { expect, test } from 'vitest';
import { analyse, solve } from '../../../src/engine/solve';
import { plate, pressure, rectangle, relativeError, solid } from '../../support/plates';

test.each([
  [{ radius: 0.1, axial: 'fixed', bending: 'fixed' }, 'kirchhoff'],
  [{ size: [0.2, 0.3], axial: 1e7, bending: 'fixed' }, 'kirchhoff'],
  [{ radius: 0.1, axial: 1e7, bending: 1e6 }, 'mindlin'],
])('one column %j carries the force and moments of a %s slab', async (head, theory) => {
  const model = plate(rectangle(2, 1), {
    theory,
    section: solid(0.1),
    supports: [{ type: 'column', at: [0.7, 0.6], ...head }],
    loads: [pressure(100)],
    tolerance: 1e-3,
  });
  expect((await solve(model)).supports).toEqual([
    {
      force: expect.closeTo(200, 5),
      error: expect.closeTo(0, 4),
      moments: [expect.closeTo(60, 4), expect.closeTo(-20, 4)],
    },
  ]);
});

test('walls share a load as the supports of a continuous beam do', async () => {
  const walls = [0, 1, 2].map((x) => ({ type: 'line', from: [x, 0], to: [x, 1] }));
  const { supports } = await solve(
    plate(rectangle(2, 1, ['guided', 'free', 'guided', 'free']), { supports: walls, loads: [pressure(8)] }),
  );
  expect(supports.map(({ force }) => force)).toEqual([3, 10, 3].map((force) => expect.closeTo(force, 6)));
});

test('self-weight includes regions and attached masses', async () => {
  const regions = [{ loop: rectangle(0.5, 0.5), section: solid(0.02) }];
  const model = plate(rectangle(1, 1, 'simple'), {
    regions,
    masses: [{ at: [0.6, 0.7], mass: 10 }],
    loads: [{ type: 'self-weight', gravity: 10 }],
    tolerance: 1e-3,
  });
  expect(relativeError((await solve(model)).reaction, 10 * (1.25 * 78.5 + 10))).toBeLessThan(1e-9);
});

const loads = [
  { ...pressure(1000), case: 'dead' },
  { type: 'point', at: [0.3, 0.4], value: 200, case: 'live' },
];

test('a combination of load cases is the plate under the factored loads', async () => {
  const base = plate(rectangle(1, 1, 'simple'), {
    probes: [[0.7, 0.5]],
    supports: [{ type: 'point', at: [0.8, 0.8] }],
  });
  const { result, states } = await analyse({
    ...base,
    loads,
    combinations: [{ name: 'ultimate', factors: { dead: 1.35, live: 1.5 } }],
  });
  const direct = await solve({ ...base, loads: [pressure(1350), { type: 'point', at: [0.3, 0.4], value: 300 }] });
  expect(result.cases.map(({ name, load }) => [name, Math.round(load)])).toEqual([
    ['dead', 1000],
    ['live', 200],
  ]);
  expect(states).toHaveLength(4);
  const [ultimate] = result.combinations;
  expect(relativeError(ultimate.maxDeflection, direct.maxDeflection)).toBeLessThan(2e-4);
  expect(relativeError(ultimate.probes[0].Mx, direct.probes[0].Mx)).toBeLessThan(2e-3);
  expect(relativeError(ultimate.supports[0].force, direct.supports[0].force)).toBeLessThan(2e-4);
});

test('a combination that names no case is refused', async () => {
  const model = plate(rectangle(1, 1, 'simple'), { loads, combinations: [{ name: 'typo', factors: { Dead: 1 } }] });
  await expect(solve(model)).rejects.toMatchObject({
    code: 'invalid-model',
    message: expect.stringMatching(/"Dead".*use "dead"/),
  });
});

test('a probe under a head has a deflection but no moments, and one on its rim has both', async () => {
  const supports = [{ type: 'column', at: [0.5, 0.5], radius: 0.1, axial: 1e7 }];
  const model = plate(rectangle(1, 1, 'simple'), {
    supports,
    loads: [pressure(1000)],
    probes: [
      [0.5, 0.5],
      [0.6, 0.5],
    ],
    tolerance: 1e-3,
  });
  const {
    probes,
    warnings,
    supports: [{ force }],
  } = await solve(model);
  expect(probes[0]).toMatchObject({ w: expect.closeTo(force / 1e7, 12), Mx: null, Qx: null, top: { sx: null } });
  expect(probes[1].Mx).toBeLessThan(0);
  expect(warnings).toEqual([expect.stringMatching(/rigid head/)]);
});

test('a thick slab on square columns is within its estimate after few unknowns', async () => {
  const column = { type: 'column', size: [0.4, 0.4], axial: 1e10, bending: 1e9 };
  const supports = [3, 9].map((x) => ({ ...column, at: [x, 3] }));
  const model = plate(rectangle(12, 6, 'guided'), {
    theory: 'mindlin',
    section: solid(0.25),
    supports,
    loads: [pressure(5e3)],
  });
  const { converged, unknowns, error, maxDeflection } = await solve(model);
  expect(converged).toBe(true);
  expect(unknowns).toBeLessThan(18000);
  // By symmetry one bay is the same problem, on another mesh.
  const bay = { ...model, outline: rectangle(6, 6, 'guided'), supports: [supports[0]], tolerance: 1e-5 };
  expect(relativeError(maxDeflection, (await solve(bay)).maxDeflection)).toBeLessThan(error);
});
