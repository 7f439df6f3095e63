import { describe, expect, it } from 'vitest';
import { describeSolution } from '../../src/cli/report';
import { analyse } from '../../src/engine/solve';
import { tableOf } from '../../src/engine/tables';
import { designMomentsTable, envelopeTable, reactionsTable } from '../../src/engine/tables/design';
import { fieldsTable } from '../../src/engine/tables/fields';
import { writeCsv } from '../../src/io/csv/write';
import { MODELS } from '../cli/models';
import { circle, plate, pressure, rectangle } from '../support/plates';

const points = Float64Array.of(0.7, 0.5, 0.15, 0.15);
const cells = (table, header) => Array.from(table.find((column) => column.header === header).cells);

const slab = await analyse(MODELS.cases);

describe('tables of a slab', () => {
  const [down, up] = [3, 4].map((state) => fieldsTable(slab, points, state));

  it('bounds the combinations, and leaves the cases out', () => {
    const envelope = envelopeTable(slab, points);
    expect(cells(envelope, 'max w (m)').slice(0, 2)).toEqual(cells(down, 'w (m)').slice(0, 2));
    expect(cells(envelope, 'min w (m)').slice(0, 2)).toEqual(cells(up, 'w (m)').slice(0, 2));
  });

  it('takes each design moment from the combination that governs it', () => {
    const design = designMomentsTable(slab, points);
    const [[sagging], [hogging]] = [down, up].map((table) => cells(table, 'Mx (N*m/m)'));
    expect(cells(design, 'bottom design Mx (N*m/m)')[0] / sagging).toBeCloseTo(1, 1);
    expect(cells(design, 'top design Mx (N*m/m)')[0] / hogging).toBeCloseTo(1, 1);
    expect(hogging).toBeLessThan(0);
  });

  it('leaves the moments under a column empty, and adds its faces without their corners', () => {
    const under = Float64Array.of(0.35, 0.5);
    const [centre, ...rest] = cells(designMomentsTable(slab, under), 'top design Mx (N*m/m)');
    const faces = rest.slice(0, 24).filter(Number.isFinite);
    expect(centre).toBeNaN();
    expect(faces).toHaveLength(20);
    expect(Math.max(...faces)).toBeLessThan(0);
    expect(cells(fieldsTable(slab, under, 0), 'Mx (N*m/m)')[0]).toBeNaN();
  });

  it('lists reactions that add up to the load of each loading', () => {
    const table = reactionsTable(slab);
    const forces = cells(table, 'force (N)');
    for (const [k, load] of [-2000, 1000, -3000, 1500, -2000].entries())
      expect((forces[2 * k] + forces[2 * k + 1]) / load).toBeCloseTo(1, 4);
    expect(cells(table, 'moment along x (N*m)')[6]).toBe(slab.result.combinations[0].supports[0].moments[0]);
    expect(cells(table, 'force error (N)').slice(6, 8)).toEqual([
      slab.result.combinations[0].supports[0].error,
      undefined,
    ]);
  });
});

it('keeps the static fields of a plain plate to their columns', async () => {
  const table = fieldsTable(await analyse(MODELS.plain), points);
  expect(table).toHaveLength(22);
  expect([table[0].header, table[21].header]).toEqual(['x (m)', 'bottom von Mises (Pa)']);
});

it('writes 100,000 times, sums them up in a report, and refuses their fields', async () => {
  const solution = await analyse(MODELS.transient);
  const history = Array.from({ length: 100_000 }, (_, time) => ({ time, probes: [{ at: [0, 0], w: time }] }));
  const long = { ...solution, result: { ...solution.result, history, largest: undefined, largestAnywhere: undefined } };
  const lines = writeCsv(tableOf(long)).split('\n');
  expect(lines).toHaveLength(100_002);
  expect(lines[100_000]).toMatch(/^99999,probe 1,0,0,99999,/);
  expect(describeSolution('long.json', long)).toMatch(/\n99999 +probe 1 [\s\S]* of 100000 rows/);
  expect(() => fieldsTable(long, new Float64Array(20))).toThrow(/one state at a time/);
});

it('lists the force on each hole that is held, and leaves the rest to the edges', async () => {
  const holes = [circle(0.05, 'free', [0.3, 0.5]), circle(0.02, 'clamped', [0.7, 0.5])];
  const solution = await analyse(plate(rectangle(1, 1, 'simple'), { holes, loads: [pressure(1000)], tolerance: 1e-2 }));
  const table = reactionsTable(solution);
  const [outline, free, bolt] = solution.result.loopReactions;
  expect([free, cells(table, 'support'), cells(table, 'x (m)')[0]]).toEqual([
    0,
    ['hole 2', 'edges and foundation'],
    0.7,
  ]);
  expect(cells(table, 'force (N)')).toEqual([bolt, expect.closeTo(outline, 6)]);
  expect(cells(table, 'moment along x (N*m)')[0]).toBe(solution.result.loopMoments[2][0]);
});
