import { expect, test } from 'vitest';
import { analyseBeam, solve } from '../../../src/index';
import { beam, EI, expectNear, m, P, point, pressure, q } from './beams';

const PI = Math.PI;
const OMEGA = PI ** 2 * Math.sqrt(EI / m);

test('forty modes of a prestressed beam on a foundation, with their effective masses and unit shapes', async () => {
  const [winkler, pasternak, N] = [1e6, 2e4, -5e4];
  const { result, states } = await analyseBeam(
    beam({ foundation: { winkler, pasternak }, prestress: { N }, analysis: { type: 'modes', count: 40 } }),
  );
  result.modes.forEach(({ omega, effectiveMass }, i) => {
    const k = (i + 1) * PI;
    expectNear(omega, Math.sqrt((EI * k ** 4 + (N + pasternak) * k * k + winkler) / m), result.error);
    expect(effectiveMass).toBeCloseTo(i % 2 ? 0 : 8 / k ** 2, 6);
  });
  expectNear(states[0](Float64Array.of(0.5)).w[0], 1);
});

test('a free beam heaves and then pitches, on a foundation too', async () => {
  for (const winkler of [0, 1e6]) {
    const model = beam({ ends: ['free', 'free'], foundation: { winkler }, analysis: { type: 'modes', count: 2 } });
    const { modes } = await solve(model);
    for (const { omega } of modes) expect(omega).toBeCloseTo(Math.sqrt(winkler / m), 7);
    expectNear(modes[0].effectiveMass, 1);
  }
});

test('buckling in many waves on a foundation, between guides, and under no compression', async () => {
  const buckle = (more) => solve(beam({ prestress: { N: -EI }, analysis: { type: 'buckling' }, ...more }));
  const bedded = await buckle({ foundation: { winkler: EI * (20 * PI) ** 4 } });
  expectNear(bedded.buckling[0].factor, 2 * (20 * PI) ** 2, bedded.error);
  expectNear((await buckle({ ends: ['guided', 'guided'] })).buckling[0].factor, PI ** 2);
  for (const N of [0, 1])
    expect(await buckle({ prestress: { N } })).toMatchObject({
      buckling: [],
      warnings: [expect.stringContaining('cannot buckle')],
    });
});

test('a point load that is put on suddenly follows the modal series, within the errors given', async () => {
  const times = [0.004, 0.017, 0.03];
  const result = await solve(beam({ loads: [point(0.3)], analysis: { type: 'transient', times }, tolerance: 1e-3 }));
  times.forEach((t, i) => {
    let [w, M] = [0, 0];
    for (let n = 1; n < 20000; n++) {
      const term =
        (2 * P * Math.sin(0.3 * n * PI) * Math.sin(0.5 * n * PI) * (1 - Math.cos(n * n * OMEGA * t))) / (n * PI) ** 2;
      [w, M] = [w + term / (EI * (n * PI) ** 2), M + term];
    }
    expect(Math.abs(result.history[i].probes[0].w - w)).toBeLessThan(result.error * 2 * (P / (48 * EI)));
    expect(Math.abs(result.history[i].probes[0].M - M)).toBeLessThan(result.momentError * 2 * (P / 4));
  });
}, 60_000);

test('free decay from an initial shape, and a free beam that a load pushes away', async () => {
  const analysis = { type: 'transient', times: [0.1], damping: 0.05, initial: { deflection: 'sin(pi*x)' } };
  const [phase, root] = [OMEGA * 0.1, Math.sqrt(1 - 0.05 ** 2)];
  const expected = Math.exp(-0.05 * phase) * (Math.cos(root * phase) + (0.05 / root) * Math.sin(root * phase));
  expectNear((await solve(beam({ analysis }))).history[0].probes[0].w, expected);
  const loads = [{ ...pressure(), time: 't' }];
  const pushed = await solve(beam({ ends: ['free', 'free'], loads, analysis: { type: 'transient', times: [2] } }));
  expectNear(pushed.history[0].probes[0].w, (q * 2 ** 3) / (6 * m));
});

test('harmonic response at resonance', async () => {
  const analysis = { type: 'harmonic', frequencies: [OMEGA / (2 * PI)], damping: 0.02 };
  const { response } = await solve(beam({ loads: [pressure('sin(pi*x)')], analysis }));
  expectNear(response[0].probes[0].amplitude, 1 / (EI * PI ** 4 * 0.04));
  expectNear(response[0].probes[0].phase, 90);
});

/** Of ü + a u + b u³ = 0 from rest at u = 1, by the arithmetic-geometric mean. */
function duffing(a, b) {
  let [x, y] = [Math.sqrt(a + b), Math.sqrt(a + b / 2)];
  for (let i = 0; i < 10; i++) [x, y] = [(x + y) / 2, Math.sqrt(x * y)];
  return x;
}

const backbone = (...amplitudes) => ({ type: 'backbone', amplitudes });

test("a stretching simple beam has Duffing's exact period, and starts with the amplitude asked", async () => {
  const [EA, amplitudes] = [2.4e9, [0.05, 0, 0.004]];
  const { result, states } = await analyseBeam(beam({ EA, analysis: backbone(...amplitudes), tolerance: 1e-7 }));
  amplitudes.forEach((A, i) => {
    expectNear(result.backbone[i].omega, duffing(OMEGA ** 2, (EA * PI ** 4 * A * A) / (4 * m)), result.error);
    expect(states[i](Float64Array.of(0.5)).w[0]).toBeCloseTo(A, 12);
  });
  expect(result).toMatchObject({ converged: true, warnings: [] });
});

test('a free beam on a softening foundation has it too, until it escapes', async () => {
  const model = beam({ ends: ['free', 'free'], foundation: { winkler: 1e4, cubic: -1e4 } });
  const result = await solve({ ...model, analysis: backbone(0.8, 1.05) });
  expect(result.backbone).toHaveLength(1);
  expectNear(result.backbone[0].omega, duffing(100, -64), result.error);
  expect(result).toMatchObject({ converged: false, warnings: [expect.stringContaining('amplitude of 1.05')] });
});

test('the 3:1 resonance of a clamped-hinged beam is named, and an orbit does not depend on its neighbours', async () => {
  const model = beam({ ends: ['clamped', 'simple'], EA: 2.4e9 });
  const [alone, among] = await Promise.all(
    [backbone(0.005), backbone(0.003, 0.0033, 0.005)].map((analysis) => solve({ ...model, analysis })),
  );
  expectNear(alone.backbone[0].omega, among.backbone[2].omega, 1e-4);
  expect(alone.warnings).toEqual([expect.stringContaining('3:1 internal resonance with mode 2')]);
});
