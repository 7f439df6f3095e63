import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { energy, linearise, lumpedTriangle, moments } from '../../../src/engine/methods/lumped/triangle';
import { analyse, solve } from '../../../src/engine/solve';
import { checkRun, referenceRuns } from '../../support/reference-cases';

const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const PENTAGON = [
  [0, 0],
  [1, 0],
  [1.3, 0.6],
  [0.5, 1.1],
  [-0.1, 0.7],
];
const polygon = (points, ...supports) => ({
  type: 'path',
  edges: points.map((from, k) => ({ from, support: supports[k % supports.length], inPlane: 'fixed' })),
});

/** At a factor of 1, qa⁴/(Dh) is 3200. */
const plate = (rest = {}, method = {}) => ({
  version: 1,
  outline: polygon(SQUARE, 'clamped'),
  section: { type: 'solid', material: { E: 2e11, nu: 0.333 }, thickness: 0.005 },
  loads: [{ type: 'pressure', value: 37490.63203 }],
  analysis: { type: 'large-deflection' },
  probes: [[0.5, 0.5]],
  method: { name: 'lumped', ...method },
  ...rest,
});

describe('reference cases', () => {
  const runs = referenceRuns().filter(({ method }) => method.name === 'lumped');
  it.each(runs)('$name with $method', (run) => checkRun(run));
});

describe('the triangle', () => {
  const section = { A: [9, 2, 1, 7, -1, 3], D: [1, 0, 0, 1, 0, 1] };

  it('has the curvature of any quadratic, whatever its shape, between neighbours that make parallelograms', () => {
    const number = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
    const property = fc.property(
      number(-2, 3),
      number(0.2, 3),
      number(-1, 1),
      number(-1, 1),
      number(-1, 1),
      (x, y, a, b, c) => {
        const corners = [
          [0, 0],
          [1, 0],
          [x, y],
        ];
        const far = [
          [1 - x, -y],
          [1 + x, y],
          [x - 1, y],
        ];
        const unknowns = new Float64Array(12);
        unknowns.set([...corners, ...far].map(([p, q]) => 1 + 2 * p - q + a * p * p + b * q * q + c * p * q));
        moments(lumpedTriangle(corners, far), section.D, unknowns).forEach((moment, k) => {
          expect(moment).toBeCloseTo(-2 * [a, b, c][k], 9);
        });
      },
    );
    fc.assert(property, { seed: 1978, numRuns: 40 });
  });

  it('has forces and a tangent that are the derivatives of its energy', () => {
    const triangle = lumpedTriangle(
      [
        [0, 0],
        [1, 0.1],
        [0.3, 0.8],
      ],
      [[0.7, -0.7], 1, -1],
    );
    const at = new Float64Array(12).map((_, k) => 0.3 * Math.sin(k * k + 1));
    const { forces, stiffness } = linearise(triangle, section, at);
    for (let i = 0; i < 12; i++) {
      const [ahead, behind] = [1e-6, -1e-6].map((step) => at.map((value, k) => value + (k === i ? step : 0)));
      expect((energy(triangle, section, ahead) - energy(triangle, section, behind)) / 2e-6).toBeCloseTo(forces[i], 6);
      const [more, less] = [ahead, behind].map((moved) => linearise(triangle, section, moved).forces);
      for (let j = 0; j < 12; j++) expect((more[j] - less[j]) / 2e-6).toBeCloseTo(stiffness[12 * i + j], 6);
    }
  });
});

describe('plates', () => {
  it.each([
    ['clamped', 1.7206],
    ['simple', 1.8997],
  ])('a %s square deflects %d thicknesses', async (support, ratio) => {
    const { steps } = await solve(plate({ outline: polygon(SQUARE, support) }));
    expect(steps[0].probes[0].w / 0.005).toBeCloseTo(ratio, 3);
  });

  it('gives the same when the plate is moved, turned, mirrored and scaled', async () => {
    const deflection = async (scale, place) => {
      const outline = polygon(PENTAGON.map(place), 'clamped', 'simple');
      const section = { ...plate().section, thickness: 0.005 * scale };
      const { steps } = await solve(plate({ outline, section, probes: [place([0.6, 0.4])] }, { divisions: 3 }));
      return steps[0].probes[0].w / scale;
    };
    const w = await deflection(1, (at) => at);
    for (const [scale, mirror] of [
      [0.01, 1],
      [300, -1],
    ]) {
      const place = ([x, y]) => [scale * (7 + 0.6 * x - 0.8 * mirror * y), scale * (0.8 * x + 0.6 * mirror * y - 3)];
      expect((await deflection(scale, place)) / w).toBeCloseTo(1, 7);
    }
  });

  it('approaches auto as 1/divisions² in the linear bending of an anisotropic plate', async () => {
    const model = {
      section: { type: 'stiffness', D: [3000, 400, 300, 1500, 100, 700] },
      loads: [{ type: 'pressure', value: '1000*(1+x)' }],
      analysis: { type: 'static' },
    };
    const auto = await solve(plate(model, { name: 'auto' }));
    const [coarse, fine] = [await solve(plate(model, { divisions: 8 })), await solve(plate(model, { divisions: 16 }))];
    expect((4 * fine.probes[0].w - coarse.probes[0].w) / 3 / auto.probes[0].w).toBeCloseTo(1, 2);
    expect(fine.load).toBeCloseTo(1500, 6);
    expect(fine.reaction).toBeCloseTo(1500, 6);
    expect(fine.error).toBeNull();
  });

  it('reaches the same deep deflection in one step as in many, and draws its mesh', async () => {
    const analysis = { type: 'large-deflection', factors: [1000] };
    const [one, many] = await Promise.all(
      [1, 10].map((steps) => analyse(plate({ analysis }, { divisions: 2, steps }))),
    );
    expect(one.result.steps[0].maxDeflection / many.result.steps[0].maxDeflection).toBeCloseTo(1, 8);
    expect(one.overlay().strokes).toHaveLength(4 * 28);
  });

  it('stays flat with no load', async () => {
    expect((await solve(plate({ loads: [] }, { divisions: 2 }))).steps[0].maxDeflection).toBe(0);
  });

  it.each([
    [
      /convex/,
      {
        outline: polygon(
          [
            [0, 0],
            [2, 0],
            [0.8, 0.8],
            [0, 2],
          ],
          'clamped',
        ),
      },
    ],
    [/straight/, { outline: { type: 'circle', center: [0, 0], radius: 1, support: 'clamped' } }],
    [/simple or clamped/, { outline: polygon(SQUARE, 'clamped', 'free') }],
    [
      /in its plane/,
      { outline: { type: 'path', edges: SQUARE.map((from) => ({ from, support: 'simple', inPlane: 'free' })) } },
    ],
    [/point loads/, { loads: [{ type: 'point', at: [0.5, 0.5], value: 1 }] }],
  ])('refuses with %s', async (reason, rest) => {
    await expect(solve(plate(rest))).rejects.toMatchObject({
      code: 'method-not-applicable',
      message: expect.stringMatching(reason),
    });
  });
});
