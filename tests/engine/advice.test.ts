import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { plateUnits } from '../../src/engine/advice/units';
import { applyCure } from '../../src/engine/advice/wording';
import { governingState } from '../../src/engine/analyses/static/governing';
import { solve } from '../../src/engine/solve';
import { spansOf } from '../../src/engine/spans';
import { loopContains } from '../../src/geometry/loops';
import type { BeamModel } from '../../src/model/beam-types';
import { corners } from '../../src/model/examples/example';
import { ALL_MATERIALS, MATERIALS } from '../../src/model/materials';
import type { Load, Material, Model, NamedSupport } from '../../src/model/types';

const { material } = MATERIALS.steel;

const outline = (side: number, support: NamedSupport = 'simple') =>
  corners([0, 0, support], [side, 0, support], [side, side, support], [0, side, support]);

function square(thickness: number, changes: Partial<Model> = {}): Model {
  const section = { type: 'solid', material, thickness } as const;
  return { version: 1, outline: outline(1), section, tolerance: 1e-3, ...changes };
}

const pressure = (value: number, more = {}): Load => ({ type: 'pressure', value, ...more });
const adviceOn = async (model: unknown) => (await solve(model)).advice;
const ids = async (model: unknown) => (await adviceOn(model)).map(({ id }) => id);

async function cured(model: Model | BeamModel) {
  const copy = structuredClone(model);
  applyCure(copy, JSON.parse(JSON.stringify((await adviceOn(model))[0])));
  return copy;
}

describe('thickness', () => {
  const forced = { theory: 'kirchhoff' } as const;

  it('is judged against the least span, where the theory was forced', async () => {
    expect(await ids(square(0.1, forced))).toEqual([]);
    expect(await ids(square(0.12, forced))).toEqual(['too-thick-for-kirchhoff']);
    expect(await ids(square(0.12))).toEqual([]);
    expect(await ids(square(0.3))).toEqual(['too-thick-for-plates']);
    const wall = square(0.08, { ...forced, supports: [{ type: 'line', from: [0.5, 0], to: [0.5, 1] }] });
    expect(await ids(wall)).toEqual(['too-thick-for-kirchhoff']);
  });

  it('is cured by leaving the choice to the solver', async () => {
    expect(await cured(square(0.12, forced))).toEqual(square(0.12));
    expect(await cured(square(0.12, { method: { name: 'dq' }, loads: [pressure(1)] }))).not.toHaveProperty('method');
  });

  it('counts a section that is soft in shear', async () => {
    const soft = { E1: 1e11, E2: 1e11, G12: 4e10, nu12: 0.25, G13: 1e8, G23: 1e8 };
    const section = { type: 'solid', material: soft, thickness: 0.02 } as const;
    expect((await adviceOn(square(0.02, { ...forced, section })))[0].text).toContain('soft in shear');
  });

  it.each<Partial<Model>>([
    { analysis: { type: 'modes', count: 10 } },
    { analysis: { type: 'buckling', count: 1 }, prestress: { Nx: -1 }, foundation: { winkler: 1e11 } },
  ])('tells roughly how far $analysis.type are from Mindlin’s', async (changes) => {
    const [thin, thick] = await Promise.all(
      (['kirchhoff', 'mindlin'] as const).map((theory) => solve(square(0.05, { ...changes, theory }))),
    );
    const last = ({ modes, buckling }: typeof thin) => modes?.at(-1)?.omega ?? buckling?.at(-1)?.factor ?? 0;
    const told = Number(/([\d.]+) %/.exec(thin.advice[0].text)?.[1]);
    expect(Math.abs(told / (100 * (last(thin) / last(thick) - 1)) - 1)).toBeLessThan(thin.modes ? 0.1 : 0.6);
    expect(thick.advice).toEqual([]);
  });

  it('counts the waves of a driving frequency', async () => {
    const driven = (frequency: number) =>
      square(0.05, { ...forced, loads: [pressure(1)], analysis: { type: 'harmonic', frequencies: [frequency] } });
    expect(await ids(driven(100))).toEqual([]);
    expect((await adviceOn(driven(3000)))[0].text).toContain('3000 Hz');
  });
});

describe('the range of linear theory', () => {
  const linear = { analysis: { type: 'static', linear: true } } as const;

  it('ends at half the thickness, up or down', async () => {
    // w = 2.112 mm for each 10 kPa
    expect(await ids(square(0.01, { ...linear, loads: [pressure(2.3e4)] }))).toEqual([]);
    const model = square(0.01, { ...linear, loads: [pressure(-2.4e4)] });
    expect(await ids(model)).toEqual(['large-deflection']);
    expect(await ids(await cured(model))).toEqual(['linear-fields']);
    expect(await ids(await cured(await cured(model)))).toEqual([]);
  });

  it('covers cases that cancel, and factored combinations', async () => {
    const loads = [pressure(2e4, { case: 'snow' }), pressure(-2e4, { case: 'wind' })];
    expect(await ids(square(0.01, { ...linear, loads }))).toEqual([]);
    const combinations = [
      { name: 'calm', factors: { snow: 1 } },
      { name: 'storm', factors: { wind: 1.5 } },
    ];
    const result = await solve(square(0.01, { ...linear, loads, combinations }));
    expect(result.advice[0].text).toContain('under “storm” is 0.63 times');
    expect([result.governing, governingState(result)]).toEqual(['storm', 4]);
  });

  it('covers motion in time and at a resonance, wherever the probes are', async () => {
    const sudden = square(0.01, {
      loads: [pressure(1.5e4)],

      analysis: { type: 'transient', times: [0.005, 0.01] },
    });
    expect(await ids(sudden)).toEqual(['large-motion']);
    const analysis = { type: 'harmonic' as const, frequencies: [10, 80], damping: 0.01 };
    expect(await ids(square(0.01, { loads: [pressure(1e3)], analysis }))).toEqual(['large-motion']);
    expect(await ids(square(0.01, { loads: [pressure(10)], analysis }))).toEqual([]);
  });

  it('is wider for a plate that only curls, and for a taut film', async () => {
    const analysis = { type: 'transient' as const, times: [0.2] };
    const strip = corners([0, 0, 'free'], [1, 0, 'free'], [1, 0.1, 'free'], [0, 0.1, 'clamped']);
    const taut = { outline: outline(1, 'clamped'), prestress: { Nx: 4e5, Ny: 4e5 } };
    for (const [changes, load] of [
      [{ outline: strip }, 5],
      [taut, 5e3],
    ] as const) {
      const result = await solve(square(0.002, { ...changes, loads: [pressure(load)], analysis, tolerance: 0.01 }));
      expect(result.largestAnywhere).toMatchObject({ w: expect.toSatisfy((w) => w > 0.001) });
      expect(result.advice).toEqual([]);
    }
  });

  it('gives way to that of moderate slopes', async () => {
    const strip = corners([0, 0, 'free'], [1, 0, 'free'], [1, 0.1, 'free'], [0, 0.1, 'clamped']);
    const under = (value: number) =>
      ids(
        square(0.002, {
          outline: strip,
          loads: [pressure(value)],
          tolerance: 0.02,
          analysis: { type: 'large-deflection' },
        }),
      );
    expect(await under(30)).toEqual([]);
    expect(await under(350)).toEqual(['large-rotation']);
  });

  it('is not judged in a preview', async () => {
    expect((await solve(square(0.3), { preview: true })).advice).toEqual([]);
  });
});

describe('units', () => {
  const asked = (material: Material, size: number, thickness: number) =>
    plateUnits(square(0, { section: { type: 'solid', material, thickness } }), size, thickness)?.text;

  it.each<[string, number, number | undefined, number, number]>([
    ['mm and MPa', 210_000, 7850, 100, 2],
    ['mm and MPa', 210_000, 7.85e-9, 100, 2],
    ['mm and MPa', 2300, undefined, 40, 1],
    ['mm and GPa', 70, 2700, 500, 3],
    ['mean GPa', 210, 7850, 0.1, 0.002],
    ['mean MPa', 33_000, 2500, 4, 0.2],
    ['mean MPa', 3200, 1190, 1, 0.01],
    ['t/mm³', 210e9, 7.85e-9, 1, 0.01],
    ['g/cm³', 210e9, 7.85, 1, 0.01],
    ['mean mm', 210e9, 7850, 600, 8],
  ])('suspect %s in E = %d, density %d', (guess, E, density, size, thickness) => {
    expect(asked({ E, nu: 0.3, density }, size, thickness)).toContain(guess);
  });

  it.each<[string, number, number | undefined, number, number]>([
    ['a gel', 800, 1020, 0.05, 0.002],
    ['silicone', 6e5, 1100, 0.8, 0.005],
    ['a foam', 4e4, 30, 2, 0.1],
    ['an aerogel', 2e5, 3, 0.1, 0.005],
    ['a diaphragm', 160e9, 2330, 1e-4, 1e-6],
    ['graphene', 1e12, 2200, 1e-6, 3.4e-10],
    ['a raft', 33e9, 2500, 80, 2],
    ['D = 1', 10_920, undefined, 10, 0.1],
    ['E = 1', 1, 1, 1, 0.01],
    ['E = 1e6', 1e6, undefined, 100, 1],
  ])('pass %s', (_, E, density, size, thickness) => {
    expect(asked({ E, nu: 0.3, density }, size, thickness)).toBeUndefined();
  });

  it('pass every material of the library, and lead the advice on a model in mm', async () => {
    for (const { material } of Object.values(ALL_MATERIALS)) expect(asked(material, 3, 0.01)).toBeUndefined();
    const section = { type: 'solid', material: { ...material, E: 210_000 }, thickness: 2 } as const;
    expect(await ids(square(2, { outline: outline(100), section, analysis: { type: 'modes' } }))).toEqual(['units']);
  });
});

it('notices a foundation that pulls, once the load of any case leaves the middle third', async () => {
  const footing = (x: number) =>
    square(0.2, {
      outline: outline(1, 'free'),
      theory: 'mindlin',
      foundation: { winkler: 2e7 },
      loads: [pressure(1e6, { case: 'dead' }), { type: 'point', at: [x, 0.5], value: 1e4, case: 'crane' }],
    });
  expect(await ids(footing(0.66))).toEqual([]);
  // A rigid footing presses with 1 ± 6 e / L, which is 2.8 and −0.8.
  expect((await adviceOn(footing(0.8)))[0].text).toMatch(/rises under “crane” by 2[89] %/);
});

describe('a beam', () => {
  const beam = (depth: number, changes: Partial<BeamModel> = {}): BeamModel => ({
    ...{ version: 1, kind: 'beam', length: 1, ends: ['simple', 'simple'] },
    ...{ EI: (2.1e10 * depth ** 3) / 12, EA: 2.1e10 * depth, massPerLength: 785 * depth },
    ...changes,
  });
  const load = (value: number) => ({ loads: [{ type: 'pressure' as const, value }] });

  it('may be too deep for its span or its waves', async () => {
    expect(await ids(beam(0.05))).toEqual([]);
    expect(await ids(beam(0.2))).toEqual(['too-stubby']);
    expect(await ids(beam(0.05, { analysis: { type: 'modes', count: 6 } }))).toEqual(['too-stubby']);
  });

  it('stretches between held ends, by about what the advice allows', async () => {
    expect(await ids(beam(0.01, load(160)))).toEqual([]);
    const model = beam(0.01, load(190));
    expect(await ids(model)).toEqual(['large-deflection']);
    const [linear, large] = [await solve(model), await solve(await cured(model))];
    expect((linear.maxDeflection ?? 0) / (large.steps?.at(-1)?.maxDeflection ?? 1)).toBeCloseTo(1.055, 2);
  });

  it('with a free end only grows steep', async () => {
    expect(await ids(beam(0.01, { ends: ['clamped', 'free'], ...load(1000) }))).toEqual([]);
    expect(await ids(beam(0.01, { ends: ['clamped', 'free'], ...load(4000) }))).toEqual(['large-rotation']);
  });

  it('may lift off its foundation, or be typed in mm', async () => {
    const loads = [{ type: 'point' as const, at: [0.9] as [number], value: 100 }];
    const bedded = beam(0.05, { ends: ['free', 'free'], foundation: { winkler: 1e6 }, loads });
    expect(await ids(bedded)).toEqual(['foundation-pulls']);
    expect(await ids(beam(0.05, { length: 2000, EI: 1.7e12, EA: undefined }))).toEqual(['units']);
  });
});

it('samples only points on the plate, and finds the span between columns that stand on its grid', () => {
  const share = fc.double({ min: 0.25, max: 0.75, noNaN: true });
  fc.assert(
    fc.property(share, share, (x, y) => {
      const hole = (radius: number) => ({ type: 'circle' as const, center: [x, y] as [number, number], radius });
      const { samples } = spansOf(square(0.01, { holes: [hole(0.2)] }));
      expect(samples.length).toBeGreaterThan(90);
      expect(samples.filter((point) => loopContains(hole(0.197), point))).toEqual([]);
    }),
    { seed: 1, numRuns: 30 },
  );
  const supports = Array.from({ length: 169 }, (_, k) => ({
    type: 'point' as const,
    at: [k % 13, Math.floor(k / 13)] as [number, number],
  }));
  expect(spansOf(square(0.01, { outline: outline(12, 'free'), supports })).least).toBeGreaterThan(1);
});
