import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { rigidity } from '../support/plates';
import { beam, MODELS } from './models';
import { record } from './terminal';

const D = rigidity();
const STATIC = (0.00406235 * 1000) / D;

const solve = (model, ...flags) => record((terminal) => run(['solve', '-', ...flags], terminal), JSON.stringify(model));

async function rows(model, ...flags) {
  const { status, out, err } = await solve(model, ...flags);
  expect(status, err).toBe(0);
  return Papa.parse(out.trim(), { header: true, dynamicTyping: true }).data;
}

const coarse = ['--resolution', '4'];

describe('the tables and reports of plates', () => {
  it('gives buckling factors, their shapes and the membrane state', async () => {
    const [first] = await rows(MODELS.buckling, '--csv');
    expect(first['buckling factor'] / ((4 * Math.PI ** 2 * D) / 1000)).toBeCloseTo(1, 3);
    const [shape] = await rows(MODELS.buckling, '--fields', '--state', '2', ...coarse);
    expect(Object.keys(shape)).toEqual(['x (m)', 'y (m)', 'mode 2 (w/wmax)']);
    expect((await rows(MODELS.buckling, '--table', 'membrane', ...coarse))[0]['Nx (N/m)']).toBe(-1000);
    expect((await solve(MODELS.buckling)).out).toMatch(/buckling factor\n1 +759/);
  });

  it('gives no shape for a plate that cannot buckle', async () => {
    expect((await solve(MODELS.taut)).out).toMatch(/buckling factor: none[\s\S]*nowhere in compression/);
    expect((await solve(MODELS.taut, '--fields', ...coarse)).out).toMatch(/^x \(m\),y \(m\)\n/);
  });

  it('puts the linear line beside the steps, and splits the stress', async () => {
    const peaks = (await rows(MODELS.steps, '--csv')).filter(({ point }) => point === 'max deflection');
    expect(peaks.map((row) => row['load factor'])).toEqual([1, 50]);
    expect(peaks[1]['linear w (m)'] / (50 * STATIC)).toBeCloseTo(1, 3);
    expect(peaks[1]['w (m)']).toBeLessThan(0.8 * peaks[1]['linear w (m)']);
    const fields = await rows(MODELS.steps, '--fields', '--state', '2', ...coarse);
    expect(fields.every((row) => row['load factor'] === 50)).toBe(true);
    expect(fields.some((row) => row['membrane von Mises (Pa)'] > 0 && row['bending von Mises (Pa)'] > 0)).toBe(true);
  });

  it('gives a history, alike in CSV and JSON', async () => {
    const table = await rows(MODELS.transient, '--csv');
    const { history } = JSON.parse((await solve(MODELS.transient, '--json')).out);
    expect(table.map((row) => [row['time (s)'], row['w (m)']])).toEqual(
      history.map(({ time, probes }) => [time, probes[0].w]),
    );
    expect(table[2]['w (m)'] / STATIC).toBeCloseTo(2, 0);
    expect((await solve(MODELS.transient)).out).toMatch(/at a probe: 4\.\d+e-4 m, probe 1, at 0\.01 s/);
  });

  it.each([
    ['transient', 'w (m)', 'w'],
    ['harmonic', 'w amplitude (m)', 'amplitude'],
  ])('gives the true peaks of a %s analysis, alike in CSV and JSON', async (type, header, field) => {
    const table = await rows(MODELS[type], '--table', 'largest');
    const { largest, largestAnywhere } = JSON.parse((await solve(MODELS[type], '--json')).out);
    expect(table.map((row) => [row.point, row[header]])).toEqual([
      ['probe 1', largest[0][field]],
      ['max deflection', largestAnywhere[field]],
    ]);
  });

  it('gives a response that lags by half a turn above the resonance', async () => {
    const [still, fast] = await rows(MODELS.harmonic, '--csv');
    expect(still).toMatchObject({ 'frequency (Hz)': 0, 'x (m)': 0.5, 'w phase lag (deg)': 0 });
    expect(still['w amplitude (m)'] / STATIC).toBeCloseTo(1, 2);
    expect(Math.abs(fast['w phase lag (deg)'] - 177)).toBeLessThan(1);
    const pattern = await rows(MODELS.harmonic, '--fields', '--state', '2');
    expect(Math.max(...pattern.map((row) => row['w amplitude (m)'])) / fast['w amplitude (m)']).toBeCloseTo(1, 1);
  });

  it('names each loading, and keeps the names as text', async () => {
    const probes = (await rows(MODELS.cases, '--csv')).filter(({ point }) => point === 'probe 1');
    expect(probes.map((row) => [row.loading, row['loading type']])).toEqual([
      ['all loads', 'all'],
      ['\'=dead, "G"', 'case'],
      ['wind<\u001b', 'case'],
      ['down', 'combination'],
      ['up', 'combination'],
    ]);
    expect(probes[3]['w (m)'] / probes[1]['w (m)']).toBeCloseTo(1.5, 6);
    const { out } = await solve(MODELS.cases);
    expect(out).toMatch(/Combination down \(N\*m\)\nS1 column, Mx .* 12\.\d+\nS1 column, My( +0){4}\n/);
    expect(out).not.toContain('\u001b');
  });

  it.each([
    [MODELS.plain, ['--table', 'envelope'], 1, 'needs load cases'],
    [MODELS.plain, ['--table', 'membrane'], 1, 'no membrane state'],
    [MODELS.plain, ['--fields', '--state', '2'], 1, 'no state 2: the result has 1'],
    [MODELS.taut, ['--table', 'design-moments'], 1, 'Only a static analysis'],
    [beam(), ['--table', 'envelope'], 1, 'A beam has no envelope'],
    [MODELS.plain, ['--table', 'toString'], 2, 'Allowed choices'],
    [MODELS.plain, ['--csv', '--state', '1'], 2, '--state needs --fields'],
    [MODELS.plain, ['--json', '--table', 'reactions'], 2, 'cannot be used with'],
  ])('says why it has no table (%#)', async (model, flags, status, text) => {
    expect(await solve(model, ...flags)).toEqual({ status, out: '', err: expect.stringContaining(text) });
  });
});

describe('the tables and reports of beams', () => {
  it('bends one', async () => {
    const [probe] = await rows(beam(), '--csv');
    expect(probe['w (m)']).toBeCloseTo((5 * 100 * 2 ** 4) / (384 * 1000), 8);
    for (const row of await rows(beam(), '--fields', ...coarse))
      expect(row['M (N*m)']).toBeCloseTo(50 * row['x (m)'] * (2 - row['x (m)']), 4);
    expect((await rows(beam(), '--table', 'reactions')).map((row) => Math.round(row['force (N)']))).toEqual([100, 100]);
    expect((await solve(beam())).out).toMatch(/M \(N\*m\) +Q \(N\)\n.* 50[.0]* +0\n[\s\S]*Right end +100[.0]*\n/);
  });

  it.each([
    [{ type: 'modes', count: 2 }, 'frequency (Hz)', 'mode 2 (w/wmax)'],
    [{ type: 'buckling' }, 'buckling factor', 'mode 1 (w/wmax)'],
    [{ type: 'transient', times: [0.1, 0.2] }, 'time (s)', 'M (N*m)'],
    [{ type: 'backbone', amplitudes: [0.01] }, 'amplitude (m)', 'amplitude (m)'],
  ])('writes %j', async (analysis, column, field) => {
    const model = beam({ analysis, prestress: { N: -10 }, tolerance: 1e-3 });
    expect((await rows(model, '--csv'))[0][column]).toBeGreaterThan(0);
    expect((await rows(model, '--fields', ...coarse))[1][field]).toEqual(expect.any(Number));
    expect((await solve(model)).out).toContain(column);
  });
});
