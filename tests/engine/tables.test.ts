import { describe, expect, test } from 'vitest';
import { ANALYSES, analysisOf } from '../../src/engine/analyses/table';
import { analyse, analyseBeam, tableOf, writeCsv } from '../../src/index';
import { beam, MODELS } from '../cli/models';

const rowsOf = (table) =>
  Array.from(table[0].cells, (_, row) => Object.fromEntries(table.map(({ header, cells }) => [header, cells[row]])));
const named = (solution, table, result) => rowsOf(tableOf(solution, table)).find((row) => row.result === result);

const solution = await analyse({ ...MODELS.plain, theory: 'kirchhoff' });

describe('a simply supported square under pressure', () => {
  const { material, thickness } = solution.model.section;

  test('has the moment of Navier’s series among its extremes, within the error that is given', () => {
    const { value, error, unit, 'x (m)': x } = named(solution, 'extremes', 'greatest Mx');
    expect(Math.abs(value - 47.8864)).toBeLessThan(error + 1e-4);
    expect([unit, x]).toEqual(['N*m/m', expect.closeTo(0.5, 2)]);
    expect(named(solution, 'summary', 'Largest sagging moment').value).toBeCloseTo(47.886, 1);
  });

  test('has edges that carry more than the load, and corners that hold it down', () => {
    const rows = rowsOf(tableOf(solution, 'edges'));
    // Each corner takes 0.065 qa² (Timoshenko and Woinowsky-Krieger, 1959).
    expect(rows.map((row) => row['force (N)'])).toEqual([315, 315, 315, 315, -260].map((n) => expect.closeTo(n, -1)));
  });

  test('has its mass, and says why it has no plies or no such table', () => {
    expect(writeCsv(tableOf(solution, 'mass'))).toMatch(/^mass \(kg\),relative error\n/);
    expect(tableOf(solution, 'mass')[0].cells[0]).toBeCloseTo(material.density * thickness, 9);
    expect(() => tableOf(solution, 'plies')).toThrow(/several layers/);
    expect(() => tableOf(solution, 'toString')).toThrow(/no table "toString"/);
  });

  test('has fields right up to its edges', () => {
    const w = tableOf(solution, 'fields', { resolution: 6 }).find(({ header }) => header === 'w (m)');
    expect([w.dimension, Array.from(w.cells).every(Number.isFinite)]).toEqual(['deflection', true]);
  });
});

test('the plies of a laminate carry the moment at the probe', async () => {
  const material = { E1: 135e9, E2: 10e9, G12: 5e9, nu12: 0.3, G13: 5e9, G23: 3.5e9 };
  const plies = [0, 90, 0].map((angle) => ({ material, thickness: 4e-3, angle }));
  const solution = await analyse({ ...MODELS.plain, section: { type: 'laminate', plies }, tolerance: 1e-2 });
  const faces = rowsOf(tableOf(solution, 'plies')).map((row) => [row['z (m)'], row['sx (Pa)']]);
  const moment = plies.reduce((sum, _, k) => {
    const [[a, s], [b, t]] = faces.slice(2 * k);
    return sum + ((b - a) / 6) * (2 * a * s + a * t + b * s + 2 * b * t);
  }, 0);
  expect(moment / solution.result.probes[0].Mx).toBeCloseTo(1, 8);
});

test('the summary of a transient has its peak stress, with its time', async () => {
  const solution = await analyse(MODELS.transient);
  const peak = rowsOf(tableOf(solution, 'largest')).at(-1);
  expect(named(solution, 'summary', 'Largest von Mises stress')).toMatchObject({
    value: peak['peak von Mises (Pa)'],
    'time (s)': peak['peak von Mises time (s)'],
  });
});

const SETTINGS = {
  'large-deflection': { factors: [1, 2] },
  transient: { times: [0, 0.1] },
  harmonic: { frequencies: [1, 2], damping: 0.02 },
  backbone: { amplitudes: [0.01] },
  'forced-response': { from: 1, to: 1.2, damping: 0.05 },
};

test.each(Object.keys(ANALYSES))('a beam’s %s analysis names its states, and gives whole tables', async (type) => {
  const method = type === 'forced-response' ? { name: 'dq', reduction: 'galerkin', terms: 1 } : undefined;
  const solution = await analyseBeam(beam({ prestress: { N: -10 }, analysis: { type, ...SETTINGS[type] }, method }));
  const { states, paired, lists } = analysisOf(solution.model);
  expect(states(solution.result).length * (paired ? 2 : 1)).toBe(solution.states.length);
  const own = ['result', 'summary', 'fields'].map((name) => tableOf(solution, name, { resolution: 2 }));
  for (const table of own) expect(table[0].cells.length).toBeGreaterThan(0);
  for (const table of [...own, ...lists(solution, () => ({}), false).map((listing) => listing.table)])
    expect(new Set(structuredClone(table).map(({ cells }) => cells.length)).size).toBeLessThan(2);
});
