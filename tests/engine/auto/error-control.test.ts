import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve';
import { circle, plate, polygon, pressure, rectangle, relativeError, rigidity } from '../../support/plates';

const skew = [
  [0, 0],
  [1, 0],
  [1 + Math.sqrt(0.75), 0.5],
  [Math.sqrt(0.75), 0.5],
];

describe.each([
  ["Morley's rhombus", polygon(skew, 'simple'), [(1 + Math.sqrt(0.75)) / 2, 0.25], 0.000407844983],
  ['a cantilever', rectangle(1, 1, ['free', 'free', 'free', 'clamped']), [1, 0.5], 0.129074628],
  ['a clamped square', rectangle(1, 1, 'clamped'), [0.5, 0.5], 0.001265319087],
])('%s', (_, outline, probe, coefficient) => {
  test.each([1e-3, 1e-5, 1e-7])('meets a tolerance of %f and does not understate its error', async (tolerance) => {
    const result = await solve(plate(outline, { loads: [pressure(rigidity())], probes: [probe], tolerance }));
    expect(result.converged).toBe(true);
    expect(result.error).toBeLessThanOrEqual(tolerance);
    expect(relativeError(result.probes[0].w, coefficient)).toBeLessThan(result.error + 4e-9);
    expect(relativeError(result.reaction, result.load)).toBeLessThan(1e-9);
  });
});

test('the unknowns grow only as a power of the digits, singular corners included', async () => {
  const outline = polygon(
    [
      [0, 0],
      [2, 0],
      [2, 1],
      [1, 1],
      [1, 2],
      [0, 2],
    ],
    'clamped',
  );
  const unknowns = async (tolerance) => (await solve(plate(outline, { loads: [pressure(1)], tolerance }))).unknowns;
  const power = Math.log2((await unknowns(1e-8)) / (await unknowns(1e-4)));
  expect(power).toBeGreaterThan(1);
  expect(power).toBeLessThan(3.5);
});

test('a kink too slight to resolve is reported, with the best answer', async () => {
  const outline = polygon(
    [
      [0, 0],
      [0.5, -0.001],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    'simple',
  );
  const result = await solve(plate(outline, { loads: [pressure(rigidity())], tolerance: 1e-6 }));
  expect(result.converged).toBe(false);
  expect(result.error).toBeGreaterThan(1e-6);
  expect(result.warnings[0]).toMatch(/above the tolerance.*\(0\.5, -0\.001\)/);
  expect(result.maxDeflection).toBeCloseTo(0.00406, 4);
});

test('a preview claims no accuracy', async () => {
  const result = await solve(plate(circle(1, 'clamped'), { loads: [pressure(64 * rigidity())] }), { preview: true });
  expect(result).toMatchObject({ error: null, converged: false, maxDeflection: expect.closeTo(1, 2) });
});

test('progress is reported, and an abort stops the solve', async () => {
  const control = new AbortController();
  const passes = [];
  const onProgress = ({ pass }) => {
    passes.push(pass);
    control.abort(new Error('stale'));
  };
  await expect(
    solve(plate(circle(1, 'clamped'), { loads: [pressure(1)] }), { onProgress, signal: control.signal }),
  ).rejects.toThrow('stale');
  expect(passes).toEqual([1]);
});

test.each([
  ['a hinge', { outline: rectangle(1, 1, ['simple', 'free', 'free', 'free']) }, 'unsupported-plate', /hinge/],
  [
    'supports in line',
    { outline: rectangle(1, 1), supports: [0.1, 0.5, 0.9].map((x) => ({ type: 'point', at: [x, x] })) },
    'unsupported-plate',
    /line/,
  ],
  ['a probe in a hole', { holes: [circle(0.2)], probes: [[0, 0]] }, 'invalid-geometry', /probes\.0/],
  ['an unknown method', { method: { name: 'magic' } }, 'invalid-model', /method\.name.*"auto"/],
  ['an unknown option', { method: { name: 'auto', degree: 3 } }, 'invalid-model', /method\.degree/],
  [
    'modes with no density',
    { section: { type: 'solid', material: { E: 1, nu: 0 }, thickness: 1 }, analysis: { type: 'modes' } },
    'invalid-model',
    /section\.material\.density/,
  ],
])('%s is refused', async (_, change, code, message) => {
  await expect(solve(plate(circle(1, 'clamped'), { loads: [pressure(1)], ...change }))).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
