import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gatherBeam } from '../../src/app/report/beam/gather';
import { inputTables as beamInputs } from '../../src/app/report/beam/inputs';
import type { TextTable } from '../../src/app/report/content';
import { scaleOf } from '../../src/app/report/graph-scale';
import { amountRows } from '../../src/app/report/plate/amounts';
import { inputTables } from '../../src/app/report/plate/inputs';
import { write } from '../../src/app/report/words';
import { unchecked } from '../../src/engine/analyses/readings/table';
import { sampleBeam } from '../../src/engine/post/beam-samples';
import { analyse, analyseBeam } from '../../src/engine/solve';
import type { BeamModel } from '../../src/model/beam-types';
import { corners } from '../../src/model/examples/example';
import type { Model, Section } from '../../src/model/types';
import { CALLS } from '../../src/worker/calls/table';
import { hold } from '../../src/worker/held';

const fibre = { E1: 140e9, E2: 10e9, G12: 5e9, nu12: 0.3, G13: 4e9, G23: 3e9, density: 1600 };
const solid = (thickness: number): Section => ({
  type: 'solid',
  material: { E: 2e11, nu: 0.3, density: 8000 },
  thickness,
});
const disc = (x: number) => ({ type: 'circle' as const, center: [x, 0.5] as [number, number], radius: 0.1 });

const SQUARE: Model = {
  version: 1,
  outline: corners([0, 0, 'simple'], [1, 0, 'simple'], [1, 1, 'simple'], [0, 1, 'simple']),
  section: solid(0.01),
  loads: [{ type: 'pressure', value: 1000 }],
  tolerance: 1e-2,
};

/** It is never solved. */
const EVERYTHING: Model = {
  version: 1,
  outline: {
    type: 'path',
    edges: [
      { from: [0, 0], id: 'front', support: { translation: 1e6, rotation: 2e3 }, inPlane: 'normal' },
      { from: [2, 0], curve: { type: 'arc', through: [2.2, 0.5] }, support: 'clamped' },
      { from: [2, 1], curve: { type: 'bezier', controls: [[1, 1.3]], weights: [0.8] } },
      { from: [0, 1], curve: { type: 'spline', through: [[-0.1, 0.5]] } },
    ],
  },
  holes: [disc(0.3), { type: 'ellipse', center: [1.5, 0.5], radii: [0.2, 0.1], angle: 20, id: 'slot' }],
  section: {
    type: 'laminate',
    plies: [0, 45, 0].map((angle) => ({ material: { ...fibre }, thickness: 2e-4, angle })),
    shearFactor: 0.8,
  },
  regions: [
    {
      loop: corners([0.6, 0.1], [0.9, 0.1], [0.9, 0.3], [0.6, 0.3]),
      section: solid(0.02),
      foundation: { winkler: 5e5 },
    },
    {
      loop: disc(0.8),
      section: {
        type: 'stiffness',
        D: [9, 2, 1, 8, 1, 3],
        A: [90, 20, 1, 80, 1, 30],
        B: [1, 1, 1, 1, 1, 1],
        shear: [7, 1, 6],
        massPerArea: 4,
        rotaryInertia: 0.1,
        thickness: 0.01,
      },
    },
    {
      loop: disc(1.1),
      section: {
        type: 'cntrc',
        thickness: 0.002,
        pattern: 'FG-X',
        volumeFraction: 0.12,
        efficiency: [0.1, 1, 0.7],
        matrix: { E: 2.5e9, nu: 0.34 },
        nanotube: { ...fibre },
        angle: 10,
      },
    },
  ],
  foundation: { winkler: 1e6, pasternak: 1e3, cubic: 1e9 },
  supports: [
    { type: 'point', at: [1, 0.2], stiffness: 1e5 },
    { type: 'line', from: [1, 0.8], to: [1.2, 0.8], stiffness: 2e5 },
    { type: 'column', at: [1.8, 0.2], radius: 0.05, axial: 1e8, bending: 1e5 },
    { type: 'column', at: [1.8, 0.8], size: [0.05, 0.06], axial: 'fixed' },
  ],
  masses: [{ at: [1, 0.7], mass: 3 }],
  loads: [
    { type: 'pressure', value: '100*x', over: disc(1), case: 'live', time: 'sin(t)' },
    { type: 'point', at: [1, 0.4], value: 50 },
    { type: 'line', from: [1, 0.1], to: [1.2, 0.1], value: 30 },
    { type: 'edge', edge: 'front', force: 1, moment: 2, normal: 3, tangential: 4 },
    { type: 'self-weight', gravity: 1.62 },
  ],
  combinations: [{ name: 'ultimate', factors: { live: 1.5 } }],
  prestress: { Nx: 10, Ny: '5*y', Nxy: 2 },
  surface: '0.1*x^2',
  analysis: { type: 'transient', times: [0, 0.1], initial: { deflection: 1e-3, velocity: 'x' }, damping: 0.02 },
  method: { name: 'dq', points: 9 },
  tolerance: 1e-3,
  probes: [[1, 0.6]],
};

const BEAM: BeamModel = {
  version: 1,
  kind: 'beam',
  length: 4,
  EI: 4e6,
  ends: ['clamped', 'simple'],
  loads: [{ type: 'pressure', value: 5000 }],
};

const EVERY_BEAM: BeamModel = {
  ...BEAM,
  EA: 1e9,
  massPerLength: 20,
  ends: [{ translation: 1e6, rotation: 1e5 }, 'guided'],
  foundation: { winkler: 1e5, pasternak: 1e3, cubic: 1e7 },
  prestress: { N: -100 },
  loads: [
    { type: 'pressure', value: '5*x', time: 't' },
    { type: 'point', at: [1], value: 300 },
    { type: 'self-weight', gravity: 1.62 },
  ],
  analysis: { type: 'forced-response', from: 5, to: 50, damping: 0.02 },
  method: { name: 'dq', points: 9 },
  tolerance: 1e-3,
  probes: [[2]],
};

/** Keys whose values are a fixed choice, which cannot be nudged. */
const CHOICES = /(?:type|kind|version|support|inPlane|pattern|ends\.\d)$/;

/** The model with each one of its values changed in turn. */
function nudged(value: unknown, path = ''): [path: string, changed: unknown][] {
  if (typeof value !== 'object' || !value) {
    if (CHOICES.test(path)) return [];
    return [[path, typeof value === 'number' ? 1.01 * value || 1e-3 : `${value}+1`]];
  }
  return Object.entries(value).flatMap(([key, own]) =>
    nudged(own, `${path}.${key}`).map(([where, changed]): [string, unknown] => [
      where,
      Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed }),
    ]),
  );
}

const plain = (value: unknown) => JSON.stringify(value).replaceAll('\u00a0', ' ');
const rowsOf = (tables: TextTable[], title: string) =>
  JSON.parse(plain(tables.find((own) => own.title === title)?.rows));

describe('the inputs', () => {
  test.each([
    ['plate', EVERYTHING, (model: unknown) => inputTables(model as Model, 'us')],
    ['beam', EVERY_BEAM, (model: unknown) => beamInputs(model as BeamModel, 'us')],
  ])('no value of a %s goes unprinted, nor a field that is new', (_, model, tablesOf) => {
    const printed = plain(tablesOf(model));
    const changes = nudged(model);
    expect(changes.length).toBeGreaterThan(20);
    expect(changes.filter(([, changed]) => plain(tablesOf(changed)) === printed).map(([path]) => path)).toEqual([]);
    expect(printed).not.toMatch(/undefined|NaN|\[object/);
    const loads = model.loads?.map((load) => ({ ...load, novel: 4321 }));
    expect(plain(tablesOf({ ...model, loads }))).toContain('novel 4321');
    expect(plain(tablesOf({ ...model, novel: 4321 }))).toContain('4321');
  });

  test('a material is given once, and a table has its units in its head', () => {
    const tables = inputTables(EVERYTHING, 'mm');
    expect(rowsOf(tables, 'Materials')).toHaveLength(3);
    expect(rowsOf(tables, 'Plies of the plate')[1]).toEqual(['2', 'Material 1', '0.2', '45', '−0.1']);
    const [edges] = inputTables(SQUARE, 'mm');
    expect(edges.head.slice(0, 6)).toEqual(['edge', 'from\nmm', 'to\nmm', 'shape', 'length\nmm', 'support']);
    expect(rowsOf([edges], 'Edges')[3]).toEqual([
      'Edge 4',
      '(0, 1000)',
      '(0, 0)',
      'straight',
      '1000',
      'simple',
      'free',
    ]);
  });

  test('a typed number keeps its digits, and a converted one is rounded', () => {
    expect([512345.678, 0.1 / 0.0254, 1e6 / 3, -0.5, 0].map((value) => write(value))).toEqual([
      '512345.678',
      '3.93701',
      '333333.333',
      '−0.5',
      '0',
    ]);
  });

  test('the mass leaves out holes and counts thicker regions', () => {
    const drop = { loop: corners([0.5, 0], [1, 0], [1, 1], [0.5, 1]), section: solid(0.02) };
    const model = { ...SQUARE, holes: [corners([0.1, 0.1], [0.3, 0.1], [0.3, 0.6], [0.1, 0.6])], regions: [drop] };
    expect(plain(amountRows(model, 'si'))).toMatch(/0\.9 m².*"112 kg/);
    expect(plain(amountRows({ ...model, regions: [] }, 'si'))).toContain('"72 kg"');
  });
});

describe('the sheet of a beam', () => {
  async function sheetOf(model: BeamModel) {
    return gatherBeam({ ...sampleBeam(await analyseBeam(model)), id: 1, model, preview: false }, 0, 'si');
  }

  test('a propped cantilever has the moments and reactions of the handbook', async () => {
    const { findings, tables, graphs } = await sheetOf(BEAM);
    // 9qL²/128 at 5L/8, and −qL²/8 at the wall.
    expect(plain(findings)).toContain('["Largest sagging moment","5.6250 kN·m","at x = 2.5 m"]');
    expect(plain(findings)).toMatch(/hogging moment","−10\.0+ kN·m","at x = 0 m/);
    expect(rowsOf(tables, 'Reactions').map((row: string[]) => Number(row[1]))).toEqual([12.5, 7.5]);
    expect(rowsOf(tables, 'Moments at the ends').map((row: string[]) => row[1])).toEqual(['−10.0000', '0']);
    expect(graphs.map(({ y }) => y.label)).toEqual(['w (mm)', 'M (kN·m)', 'Q (kN)']);
  });

  test('a history is drawn at its peak, and its summary is not only of the probes', async () => {
    const times = Array.from({ length: 21 }, (_, step) => step / 1000);
    const analysis = { type: 'transient' as const, times, damping: 0.05 };
    const { findings, graphs } = await sheetOf({
      ...BEAM,
      massPerLength: 20,
      probes: [[2]],
      analysis,
      tolerance: 1e-2,
    });
    expect(plain(graphs.map(({ title }) => title))).toContain('"Deflection at 7 ms"');
    expect(plain(findings)).toMatch(/hogging moment","≈ −1[78]\.\d kN·m","at x = 0 m/);
  });

  test('a moment peaks between the listed times', async () => {
    // One oscillator with ω = 1, which a sudden load takes to twice its static moment at t = π.
    const { findings } = await sheetOf({
      ...{ version: 1, kind: 'beam', length: Math.PI, EI: 1, massPerLength: 1, ends: ['simple', 'simple'] },
      loads: [{ type: 'pressure', value: '1000*sin(x)' }],
      analysis: { type: 'transient', times: [0.5, 5] },
    });
    expect(plain(findings)).toMatch(
      /sagging moment","≈ 2\.00 kN·m","at x = 1\.571 m, at 3\.1\d+ s, over the whole time/,
    );
  });
});

test('an axis has a few distinct ticks, and room for every value', () => {
  const values = fc.array(fc.integer({ min: -1e6, max: 1e6 }), { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(values, fc.integer({ min: -12, max: 9 }), fc.boolean(), fc.boolean(), (whole, power, log, rounded) => {
      const all = whole.map((value) => value * 10 ** power);
      const { ticks, share } = scaleOf(all, { label: '', log }, 6, rounded);
      expect(new Set(ticks).size).toBe(ticks.length);
      expect(ticks.length).toBeGreaterThan(1);
      expect(ticks.length).toBeLessThan(12);
      for (const value of [...ticks, ...all.filter((own) => !log || own > 0)])
        expect(Math.abs(share(value) - 0.5)).toBeLessThan(0.502);
    }),
    { seed: 9, numRuns: 500 },
  );
});

test('an exported table carries the deviation from auto once there is one', async () => {
  const held = hold(await analyse(SQUARE), true);
  const check = { ...unchecked(held.solution.model, []), deviation: 0.25 };
  const [head, row] = (await (await CALLS.csv(held, 'result', { check })).text()).split('\n');
  expect(head).toMatch(/,deviation from auto,moment deviation from auto,relative error of auto$/);
  expect(row).toMatch(/,0\.25,,$/);
  expect(await (await CALLS.csv(held, 'result')).text()).not.toContain('auto');
});
