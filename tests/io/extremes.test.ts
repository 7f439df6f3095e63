import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { run } from '../../src/cli/run';
import { findExtremes } from '../../src/engine/post/extremes';
import { planOf } from '../../src/engine/post/plan';
import { sideIndex } from '../../src/engine/post/shown';
import { surveyState } from '../../src/engine/post/survey';
import { analyse } from '../../src/engine/solve';
import { designMomentsTable, envelopeTable } from '../../src/engine/tables/design';
import { fieldsTable } from '../../src/engine/tables/fields';
import { hold } from '../../src/worker/held';
import { record } from '../cli/terminal';
import { circle, plate, pressure, rectangle, solid } from '../support/plates';

const values = (table, header) =>
  Array.from<number>(table.find((column) => column.header === header).cells).filter(Number.isFinite);
const linear = { theory: 'kirchhoff', analysis: { type: 'static', linear: true } };
const NOWHERE = new Float64Array(0);

const slab = await analyse(
  plate(rectangle(8, 5, 'simple'), {
    ...linear,
    section: solid(0.2),
    supports: [{ type: 'column', at: [3, 2.2], size: [0.6, 0.6], axial: 'fixed', bending: 'fixed' }],
    loads: [
      { ...pressure(6000), case: 'dead' },
      { ...pressure(4000), case: 'live' },
    ],
  }),
);

describe('the tables of a slab on square columns', () => {
  const { points } = hold(slab, false);
  const onScreen = (index, field) => findExtremes(surveyState(slab, index, planOf(slab.model), points), field);

  it.each([
    ['the app’s points', points],
    ['no points', NOWHERE],
  ])('hold the extremes that the screen shows and nothing beyond them, from %s', (_, spread) => {
    const design = designMomentsTable(slab, spread);
    const top = onScreen(sideIndex(slab.result, 'min'), 'topDesignX').low;
    expect(Math.min(...values(design, 'top design Mx (N*m/m)')) / top.value).toBeCloseTo(1, 3);
    expect([top.governing, top.onRim]).toEqual(['All loads', true]);
    const fields = fieldsTable(slab, spread, 0);
    expect(Math.max(...values(fields, 'Qx (N/m)')) / onScreen(0, 'Qx').high.value).toBeCloseTo(1, 2);
    expect(Math.max(...values(fields, 'Mx (N*m/m)')) / onScreen(0, 'Mx').high.value).toBeCloseTo(1, 4);
  });

  it('bound all the loads together', () => {
    const deepest = Math.max(...values(envelopeTable(slab, NOWHERE), 'max w (m)'));
    expect(deepest / slab.result.maxDeflection).toBeCloseTo(1, 4);
  });
});

describe('the fields of a disc', () => {
  const disc = (rest) => plate(circle(0.5, 'clamped'), { ...linear, loads: [pressure(1000)], ...rest });

  it('hold the largest amplitude, and the largest deflection of a long history', async () => {
    const harmonic = await analyse(
      disc({ probes: [[0, 0]], analysis: { type: 'harmonic', frequencies: [30], damping: 0.1 } }),
    );
    const [{ amplitude }] = harmonic.result.response[0].probes;
    expect(Math.max(...values(fieldsTable(harmonic, NOWHERE), 'w amplitude (m)')) / amplitude).toBeCloseTo(1, 4);

    const times = Array.from({ length: 20 }, (_, k) => 4e-4 * (k + 1));
    const loads = [{ ...pressure(1000), time: 'sin(200*t)^2' }];
    const history = await analyse(
      disc({ loads, probes: [[0, 0]], analysis: { type: 'transient', times, damping: 0.05 } }),
    );
    const deepest = Math.max(...history.result.history.map(({ probes }) => probes[0].w));
    expect(Math.max(...values(fieldsTable(history, Float64Array.of(0.1, 0)), 'w (m)')) / deepest).toBeCloseTo(1, 2);
  });

  it.each([10, 40])('have %i points across it', async (across) => {
    const flags = ['solve', '-', '--fields', '--resolution', `${across}`];
    const { out } = await record((terminal) => run(flags, terminal), JSON.stringify(disc({})));
    const rows = Papa.parse(out.trim(), { header: true, dynamicTyping: true }).data;
    expect(rows.length).toBeGreaterThan(0.8 * across ** 2);
    expect(rows.length).toBeLessThan(across ** 2 + 120);
    expect(Math.min(...rows.map((row) => row['M2 (N*m/m)'])) / (-1000 / 32)).toBeCloseTo(1, 2);
  });
});
