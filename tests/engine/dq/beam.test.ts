import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/engine/solve';

const BEAM = { version: 1, kind: 'beam', length: 2, EI: 300, massPerLength: 3, probes: [[0.7]] };
const ENDS = ['simple', 'clamped', 'free', 'guided'];
const dq = (model, options = {}) => solve({ ...BEAM, ...model, method: { name: 'dq', ...options } });
const auto = (model) => solve({ ...BEAM, ...model, tolerance: 1e-8 });
const miss = (value, reference) => Math.abs(value / reference - 1);

const numbersOf = ({ modes, buckling, probes, maxDeflection, reaction }) =>
  modes?.map(({ omega }) => omega) ?? buckling?.map(({ factor }) => factor) ?? [probes[0].w, maxDeflection, reaction];

describe('linear beams by quadrature', () => {
  it('agree with auto for any ends and treatment, under prestress on a foundation', async () => {
    const property = fc.asyncProperty(
      fc.tuple(fc.constantFrom(...ENDS), fc.constantFrom(...ENDS)),
      fc.constantFrom('substitution', 'modified', 'delta', 'built-in'),
      fc.constantFrom({ type: 'static' }, { type: 'modes', count: 3 }, { type: 'buckling', count: 2 }),
      async (ends, boundary, analysis) => {
        const loads = [{ type: 'pressure', value: '10+3*x' }];
        const model = { ends, analysis, loads, prestress: { N: -50 }, foundation: { winkler: 900 } };
        const [own, reference] = [await dq(model, { boundary, points: 19, delta: 1e-7 }), await auto(model)];
        expect(own.warnings).toEqual([]);
        for (const [k, value] of numbersOf(reference).entries())
          expect(miss(numbersOf(own)[k], value)).toBeLessThan(1e-5);
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 30 });
  });

  it('converge spectrally', async () => {
    const exact = (Math.PI / 2) ** 2 * 10;
    const model = { ends: ['simple', 'simple'], analysis: { type: 'modes', count: 1 } };
    const errors = [];
    for (const points of [7, 11, 15]) errors.push(miss((await dq(model, { points })).modes[0].omega, exact));
    expect(errors[1]).toBeLessThan(errors[0] / 500);
    expect(errors[2]).toBeLessThan(errors[1] / 2000);
  });

  it('give heave, then pitch, for a free beam, and place heave by its frequency under compression', async () => {
    const model = { ends: ['free', 'free'], analysis: { type: 'modes', count: 3 } };
    const { modes } = await dq(model);
    expect(modes.slice(0, 2).map(({ omega }) => omega)).toEqual([0, 0]);
    expect(modes[0].effectiveMass).toBeCloseTo(1, 9);
    const compressed = await dq({ ...model, prestress: { N: -50 }, foundation: { winkler: 900 } });
    expect(compressed.modes[1].omega).toBeCloseTo(Math.sqrt(300), 9);
    expect(compressed.modes[0].omega).toBeLessThan(0.95 * Math.sqrt(300));
  });

  it('warn of a load that the grid cannot follow', async () => {
    const loads = [{ type: 'pressure', value: 'exp(-400*(x-1)^2)' }];
    expect((await dq({ ends: ['simple', 'simple'], loads })).warnings[0]).toMatch(/miss the load/);
  });

  it.each([
    [{ loads: [{ type: 'point', at: [1], value: 1 }] }, {}, 'method-not-applicable'],
    [{ ends: ['clamped', { translation: 5 }] }, {}, 'method-not-applicable'],
    [{ foundation: { pasternak: 1 } }, {}, 'method-not-applicable'],
    [{}, { boundary: 'curvature' }, 'method-not-applicable'],
    [{}, { reduction: 'galerkin' }, 'method-not-applicable'],
    [{ analysis: { type: 'backbone', amplitudes: [1] } }, { periodic: 'lindstedt' }, 'method-not-applicable'],
    [{ analysis: { type: 'backbone', amplitudes: [1] }, probes: [[0]] }, {}, 'invalid-model'],
    [{ ends: ['simple', 'free'] }, {}, 'unsupported-plate'],
    [{ prestress: { N: -800 } }, {}, 'unsupported-plate'],
  ])('refuse %j with %j', async (model, options, code) => {
    await expect(dq({ ends: ['simple', 'simple'], ...model }, options)).rejects.toMatchObject({ code });
  });
});

describe('backbones by quadrature', () => {
  const analysis = { type: 'backbone', amplitudes: [0.02, 0, 0.01] };
  const model = { ends: ['clamped', 'clamped'], EA: 3e6, foundation: { cubic: 1e7 }, analysis };

  it.each([{ points: 17 }, { reduction: 'galerkin', terms: 12 }])('agree with auto for %j', async (options) => {
    const [own, reference] = [await dq(model, options), await solve({ ...BEAM, ...model })];
    expect(own.backbone.map(({ amplitude }) => amplitude)).toEqual(analysis.amplitudes);
    for (const [k, { omega }] of reference.backbone.entries())
      expect(miss(own.backbone[k].omega, omega)).toBeLessThan(1e-4);
  });

  it('give nearly the same by Lindstedt–Poincaré as by harmonic balance', async () => {
    const [balanced, expanded] = [
      await dq(model, { points: 6 }),
      await dq(model, { points: 6, periodic: 'lindstedt' }),
    ];
    for (const [k, { omega }] of balanced.backbone.entries())
      expect(miss(expanded.backbone[k].omega, omega)).toBeLessThan(1e-4);
  });
});
