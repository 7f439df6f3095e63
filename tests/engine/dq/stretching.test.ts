import { expect, test } from 'vitest';
import { rectangleOf } from '../../../src/engine/methods/common/rectangle';
import { vonKarman } from '../../../src/engine/methods/dq/stretching/equations';
import { followLoad } from '../../../src/engine/methods/dq/stretching/newton';
import { solveStretching } from '../../../src/engine/methods/dq/stretching/solver';
import { directionLines } from '../../../src/engine/methods/dq/stretching/spaces';
import { applyTo, identity } from '../../../src/numerics/matrix';
import { finish } from '../../../src/numerics/nonlinear/steps';
import { withHold } from '../../support/plates';
import { miss, moved, rectangle, refusal, run } from './curved-support';

const material = { E1: 130e9, E2: 10e9, G12: 5e9, nu12: 0.3 };
const OPTIONS = { grid: 'chebyshev', basis: 'polynomial', boundary: 'substitution', inPlaneWeights: 'own', steps: 2 };

const panel = (supports, changes = {}) => ({
  version: 1,
  outline: withHold(rectangle(supports), 'fixed'),
  section: { type: 'solid', material, thickness: 0.01 },
  loads: [{ type: 'pressure', value: 1e4 }],
  analysis: { type: 'large-deflection' },
  probes: [[1.1, 0.7]],
  ...changes,
});

test('the Jacobian agrees with central differences', () => {
  const frame = rectangleOf(panel('SCCS'));
  const [x, y] = [0, 1].map((way) => directionLines(frame, { ...OPTIONS, points: [9, 8] }, way).lines(false));
  const spaces = { w: [x.w, y.w], u: [x.along, y.across], v: [x.across, y.along] };
  const { pressure } = vonKarman(spaces, [90, 7, 0, 30, 0, 11], [3, 0.4, 0, 1, 0, 0.5]);
  const [w, direction] = [1, 2.3].map((rate) => new Float64Array(20).map((_, k) => Math.sin(rate * k + 1)));
  const [ahead, behind] = [1e-5, -1e-5].map((step) => pressure(w.map((value, k) => value + step * direction[k])).value);
  const exact = applyTo(pressure(w).jacobian(), direction);
  const errors = exact.map((value, k) => value - (ahead[k] - behind[k]) / 2e-5);
  expect(Math.hypot(...errors) / Math.hypot(...exact)).toBeLessThan(1e-8);
});

test.each([
  ['CCCC', { points: 9 }],
  ['CSSS', { points: [10, 9] }],
  ['CCCC', { points: 9, inPlaneWeights: 'shared' }],
  ['SSSS', { points: 8, boundary: 'built-in' }],
])('the symmetry split gives the answer of the whole plate: %s %j', async (supports, options) => {
  const probe = async (split) =>
    (await solveStretching(panel(supports), { ...OPTIONS, ...options }, {}, split)).result.steps[0].probes[0];
  const [part, whole] = [await probe(true), await probe(false)];
  for (const name of ['w', 'Mx', 'Qy', 'Nx', 'Nxy']) expect(miss(part[name], whole[name]), name).toBeLessThan(1e-8);
});

test('the deflection converges quickly', async () => {
  const model = panel('CCCC', { analysis: { type: 'large-deflection', factors: [10] } });
  const deflection = async (points) => (await run(model, { points, steps: 1 })).steps[0].probes[0].w;
  const fine = await deflection(23);
  expect(miss(await deflection(7), fine)).toBeGreaterThan(1e-3);
  expect(miss(await deflection(17), fine)).toBeLessThan(1e-4);
});

test('a turned and mirrored plate gives the same answer, and a reversed load the opposite', async () => {
  const plain = (await run(panel('SCCS'), { points: 11 })).steps[0].probes[0];
  const turned = panel('SCCS', {
    outline: withHold(rectangle('SCCS', moved), 'fixed'),
    section: { type: 'solid', material, thickness: 0.01, angle: (Math.atan2(0.6, 0.8) * 180) / Math.PI },
    analysis: { type: 'large-deflection', factors: [-1] },
    probes: [moved([1.1, 0.7])],
  });
  const [probe] = (await run(turned, { points: 11 })).steps[0].probes;
  expect(miss(-probe.w, plain.w)).toBeLessThan(1e-8);
  expect(miss(probe.Nx + probe.Ny, plain.Nx + plain.Ny)).toBeLessThan(1e-8);
});

test('the steps before a factor that has no equilibrium are kept', () => {
  const saturating = {
    pressure: ([w]) => ({
      value: Float64Array.of(Math.tanh(w)),
      jacobian: () => ({ ...identity(1), data: Float64Array.of(Math.cosh(w) ** -2) }),
    }),
  };
  const { roots: path } = finish(followLoad(saturating, Float64Array.of(1), [0.5, 0.9, 2], 10));
  expect(path.map(([w]) => Math.tanh(w))).toEqual([expect.closeTo(0.5, 9), expect.closeTo(0.9, 9)]);
});

test('it refuses what it cannot honour', async () => {
  await refusal(panel('CCCC'), 'four simple edges', { boundary: 'built-in' });
  await refusal(panel('CCCC', { outline: rectangle('CCCC', moved) }), 'orthotropic');
  await refusal(panel('CCCC', { prestress: { Nx: 1 } }), 'prestress');
  await expect(run(panel('SCCS'), { points: 31 })).rejects.toMatchObject({ code: 'too-large' });
});
