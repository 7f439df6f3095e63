import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blending } from '../../../src/engine/methods/dq/curved/blending';
import { miss, moved, rectangle, refusal, run, runAuto } from './curved-support';

/** A quarter of a ring, with radii 1 and 2. */
function sector(support, place = (point) => point) {
  const arc = (radius) => ({ type: 'arc', through: place([radius * Math.SQRT1_2, radius * Math.SQRT1_2]) });
  const edges = [
    { from: place([1, 0]) },
    { from: place([2, 0]), curve: arc(2) },
    { from: place([0, 2]) },
    { from: place([0, 1]), curve: arc(1) },
  ];
  return { type: 'path', edges: edges.map((edge) => ({ ...edge, support })) };
}

const loads = [{ type: 'pressure', value: 1000 }];

test('the frequency of a ring sector converges spectrally', async () => {
  const model = { outline: sector('simple'), analysis: { type: 'modes', count: 1 } };
  const omega = async (points) => (await run(model, { points })).modes[0].omega;
  const fine = await omega(19);
  expect(miss(await omega(7), fine)).toBeGreaterThan(1e-5);
  expect(miss(await omega(11), fine)).toBeLessThan(1e-4);
  expect(miss(await omega(15), fine)).toBeLessThan(1e-6);
  expect(miss(fine, (await runAuto(model)).modes[0].omega)).toBeLessThan(1e-4);
});

test('a moved, mirrored and scaled plate gives the same answer', async () => {
  const place = ([x, y]) => moved([x / 100, y / 100]);
  const plain = await run({ outline: sector('simple'), loads, probes: [[1.2, 0.6]] });
  const small = await run({ outline: sector('simple', place), loads, probes: [place([1.2, 0.6])] });
  expect(miss(small.probes[0].w * 1e8, plain.probes[0].w)).toBeLessThan(1e-6);
  expect(miss(small.probes[0].M1 * 1e4, plain.probes[0].M1)).toBeLessThan(1e-6);
  expect(miss(plain.load, 750 * Math.PI)).toBeLessThan(1e-5);
});

test('resultants agree with auto under varying prestress and on a foundation', async () => {
  const prestress = { Nx: -2e4, Ny: '-5e4*y', Nxy: 1e4 };
  const model = { outline: sector('clamped'), loads, prestress, foundation: { winkler: 1e6 }, probes: [[1.2, 0.5]] };
  const [own, other] = [await run(model, { points: [17, 19] }), await runAuto(model)];
  expect(miss(own.probes[0].w, other.probes[0].w)).toBeLessThan(2e-4);
  for (const name of ['Mx', 'My', 'Mxy', 'Qx', 'Qy', 'Ny'])
    expect(miss(own.probes[0][name], other.probes[0][name]), name).toBeLessThan(1e-2);
});

test('the map can be inverted anywhere', () => {
  const { place, locate } = blending(sector('simple', moved));
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const inverts = fc.property(share, share, (xi, eta) => {
    const found = locate(...place(xi, eta));
    expect(Math.hypot(found[0] - xi, found[1] - eta)).toBeLessThan(1e-7);
  });
  fc.assert(inverts, { seed: 1 });
});

test('it warns of obtuse simple corners, and refuses a folded grid and free edges', async () => {
  const skewed = ([x, y]) => [x + y / 2, y];
  expect((await run({ outline: rectangle('SSSS', skewed), loads })).warnings[0]).toContain('corner of 117°');
  expect((await run({ outline: rectangle('CCCC', skewed), loads })).warnings).toEqual([]);
  const dart = rectangle('CCCC', ([x, y]) => (x && y ? [0.4, 0.3] : [x, y]));
  await refusal({ outline: dart, loads }, 'folds over');
  await refusal({ outline: rectangle('CFCC', skewed), loads }, 'simple or clamped');
});
