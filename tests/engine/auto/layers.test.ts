import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve';
import { levy, tautDisc, tautStrip } from '../../support/layer-solutions';
import { circle, plate, pressure, rectangle, relativeError, rigidity, STEEL, solid } from '../../support/plates';

const THICKNESS = 1e-4;
const D = rigidity(THICKNESS);
const film = (outline, rest) =>
  plate(outline, {
    section: solid(THICKNESS),
    theory: 'kirchhoff',
    analysis: { type: 'static', linear: true },
    ...rest,
  });
const held = (loop) => ({ ...loop, edges: loop.edges.map((edge) => ({ ...edge, inPlane: 'fixed' })) });
const MIDDLE_AND_EDGE = [
  [0.5, 0.5],
  [0.5, 0],
];

/** `w` is at the first probe, and `M` is My at the last. */
async function expectHonest(model, { w, M }) {
  const { converged, probes, error, momentError } = await solve(model);
  expect(converged).toBe(true);
  expect(relativeError(probes[0].w, w)).toBeLessThan(3 * error);
  if (M) expect(relativeError(probes.at(-1).My, M)).toBeLessThan(3 * momentError);
}

describe.each([3e-3, 1e-5])('a layer of tension %f wide', (width) => {
  const T = D / width ** 2;

  test('at the edge of a disc', async () => {
    const model = {
      prestress: { Nx: T, Ny: T },
      loads: [pressure(1)],
      probes: [
        [0, 0],
        [0, 1],
      ],
    };
    await expectHonest(film(circle(1, 'clamped'), model), tautDisc(D, T));
  });

  test('around a force on a shear foundation', async () => {
    const model = { foundation: { pasternak: T }, loads: [{ type: 'point', at: [0, 0], value: 1 }], probes: [[0, 0]] };
    await expectHonest(film(circle(1, 'clamped'), model), { w: tautDisc(D, T).underForce });
  });

  test('beside the shear layer of Mindlin theory', async () => {
    const strip = held(rectangle(1, 1, ['clamped', 'guided', 'clamped', 'guided']));
    const model = { theory: 'mindlin', prestress: { Ny: T }, loads: [pressure(1)], probes: MIDDLE_AND_EDGE };
    await expectHonest(film(strip, model), tautStrip(D, ((5 / 6) * THICKNESS * STEEL.E) / 2.6, T));
  });
});

describe.each([0.01, 1e-3])('the shear layer of a free plate %f thick', (thickness) => {
  const model = plate(rectangle(1, 0.4, 'free'), { section: solid(thickness), theory: 'mindlin' });
  const modes = { ...model, analysis: { type: 'modes', count: 6 } };
  const probes = [0, 0.25, 0.5, 0.75, 1].flatMap((x) => [0, 0.4].map((y) => [x, y]));

  test('is held by one strip as well as by the two at a probe, for far fewer unknowns', async () => {
    const [single, double] = [await solve(modes), await solve({ ...modes, probes })];
    expect(single.unknowns).toBeLessThan(0.8 * double.unknowns);
    const tight = await solve({ ...modes, probes, tolerance: 1e-6 });
    for (const k of [3, 4, 5])
      expect(relativeError(single.modes[k].omega, tight.modes[k].omega)).toBeLessThan(single.error + tight.error);
  });
});

describe("Lévy's plate", () => {
  const outline = held(rectangle(1, 1, ['clamped', 'simple', 'clamped', 'simple']));
  const loaded = { loads: [pressure('sin(pi*x)')], probes: MIDDLE_AND_EDGE };

  test.each([
    ['in tension across its clamped edges', { Ny: 1e8 * D }],
    ['in tension along them', { Nx: 1e9 * D }],
    ['on a stiff foundation', { k: 1e14 * D }],
  ])('%s', async (_, { k, ...prestress }) => {
    const model = k ? { foundation: { winkler: k } } : { prestress };
    await expectHonest(film(outline, { ...loaded, ...model }), levy(D, { k, ...prestress }));
  });
});

test('a force on a stiff foundation sinks by what Hertz found', async () => {
  const [at, winkler] = [[0.5, 0.45], 1e16 * D];
  const model = { foundation: { winkler }, loads: [{ type: 'point', at, value: 1 }], probes: [at] };
  await expectHonest(film(rectangle(1, 1), model), { w: 1 / (8 * Math.sqrt(winkler * D)) });
});

test('a line load on a stiff foundation bends the plate as it does a beam', async () => {
  const rate = 200;
  const model = {
    foundation: { winkler: 4 * D * rate ** 4 },
    loads: [{ type: 'line', from: [0, 0.5], to: [1, 0.5], value: 1 }],
    probes: [[0.4, 0.5]],
  };
  const strip = rectangle(1, 1, ['free', 'guided', 'free', 'guided']);
  await expectHonest(film(strip, model), { w: 1 / (8 * D * rate ** 3), M: 1 / (4 * rate) });
});

test('the clamp raises the frequency of a taut disc by the width of its layer', async () => {
  const [width, firstZero] = [1e-3, 2.404825557695773];
  const T = D / width ** 2;
  const analysis = { type: 'modes', count: 1 };
  const { modes, error } = await solve(film(circle(1, 'clamped'), { prestress: { Nx: T, Ny: T }, analysis }));
  const exact =
    firstZero * Math.sqrt(T / (STEEL.density * THICKNESS)) * (1 + width + (1 + firstZero ** 2 / 2) * width ** 2);
  expect(relativeError(modes[0].omega, exact)).toBeLessThan(3 * error);
});

test('a film that its own deflection stretches has the edge moment of a taut strip', async () => {
  const T = 1e4 * D;
  // A strip of width 1 stretches by q²(1 − 9ℓ + 24ℓ²)/(24T²), where ℓ = 0.01.
  const q = T * Math.sqrt((24 * T * THICKNESS ** 2) / (12 * D) / (1 - 9e-2 + 24e-4));
  const strip = rectangle(0.5, 1, ['clamped', 'guided', 'clamped', 'guided']);
  const edges = strip.edges.map((edge, i) => ({ ...edge, inPlane: i % 2 ? 'normal' : 'fixed' }));
  const model = { analysis: { type: 'large-deflection' }, loads: [pressure(q)], probes: [[0.25, 0]] };
  const { converged, steps, momentError } = await solve(film({ ...strip, edges }, model));
  expect(converged).toBe(true);
  expect(relativeError(steps[0].probes[0].My, q * tautStrip(D, 1e30, T).M)).toBeLessThan(3 * momentError);
});

test.each([1e-3, 1e-6])('a beam resolves layers %f wide', async (width) => {
  const beam = { version: 1, kind: 'beam', length: 1, EI: 1, ends: ['clamped', 'clamped'], loads: [pressure(1)] };
  const linear = { ...beam, analysis: { type: 'static' }, probes: [[0]] };
  const taut = await solve({ ...linear, prestress: { N: width ** -2 } });
  expect(relativeError(taut.probes[0].M, tautStrip(1, 1e40, width ** -2).M)).toBeLessThan(1e-6);
  const bedded = await solve({ ...linear, foundation: { winkler: width ** -4 } });
  expect(relativeError(bedded.probes[0].M, -(width ** 2))).toBeLessThan(1e-6);
  expect([taut.converged, bedded.converged]).toEqual([true, true]);
});

describe('wrinkles', () => {
  const buckled = (outline, rest, count = 1) =>
    solve(film(outline, { analysis: { type: 'buckling', count }, ...rest }));

  test.each([
    [30, 1],
    [300, 1],
    [100, 3],
  ])('across %i times as much tension, %i of them', async (ratio, count) => {
    const exact = Array.from({ length: 100 }, (_, m) => (Math.PI ** 2 * D * (m * m + 1) ** 2) / (m * m - ratio))
      .filter((factor) => factor > 0)
      .sort((a, b) => a - b);
    const { converged, buckling, error } = await buckled(
      held(rectangle(1, 1, 'simple')),
      { prestress: { Nx: -1, Ny: ratio } },
      count,
    );
    expect([converged, buckling.length]).toEqual([true, count]);
    for (const [k, { factor }] of buckling.entries()) expect(relativeError(factor, exact[k])).toBeLessThan(3 * error);
  });

  test('the slightest compression is not taken for none', async () => {
    const model = film(held(rectangle(1, 1, 'simple')), {
      analysis: { type: 'buckling' },
      prestress: { Nx: -1, Ny: 1e9 },
    });
    expect((await solve(model, { preview: true })).warnings.join()).not.toContain('cannot buckle');
  });

  test('beside a small hole in a stretched sheet, the factor goes as the inverse square of its radius', async () => {
    const loads = ['e0', 'e2'].map((edge) => ({ type: 'edge', edge, normal: 1 }));
    const scaled = async (radius) => {
      const { converged, buckling } = await buckled(rectangle(1, 1, 'simple'), {
        holes: [circle(radius, 'free', [0.5, 0.5])],
        loads,
      });
      expect(converged).toBe(true);
      return buckling[0].factor * radius ** 2;
    };
    expect(relativeError(await scaled(0.01), await scaled(0.005))).toBeLessThan(0.01);
  });
});
