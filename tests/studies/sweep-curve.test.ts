import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valuesOf } from '../../src/studies/sweep/parameters/parameter';
import { traceCurve } from '../../src/studies/sweep/run/curve';
import { sweep } from '../../src/studies/sweep/run/sweep';
import { notesOf } from '../../src/studies/sweep/view/notes';
import { sweepTable } from '../../src/studies/sweep/view/table';
import { viewOf } from '../../src/studies/sweep/view/view';
import { localPool } from '../support/local-pool';
import { circle, plate, pressure, rectangle } from '../support/plates';

const TOLERANCE = 1e-4;
const values = valuesOf({ from: 0.5, to: 2, count: 100 });

/** Traces a known function, whose solves say that they are good to `error`. */
async function trace(exact, error, rest = (_) => ({})) {
  const points = [];
  await traceCurve({
    values,
    tolerance: TOLERANCE,
    async solve(index) {
      const value = exact(values[index]);
      const readings = [{ result: 'w', at: 'largest', value, error, scale: Math.abs(value) }];
      points[index] = { converged: true, error, readings, ...rest(values[index]) };
      return points[index];
    },
    interpolated(index, answer) {
      points[index] = answer;
    },
  });
  return points;
}
const solves = (points) => points.filter(({ interpolated }) => !interpolated).length;

describe('a long curve', () => {
  it('meets a power exactly, from seven solves', async () => {
    const points = await trace((p) => -3 / p ** 3, 1e-5);
    expect(solves(points)).toBe(7);
    for (const [i, { readings }] of points.entries()) expect(readings[0].value * values[i] ** 3).toBeCloseTo(-3, 11);
  });

  it('stays within its error and the tolerance through a kink, wherever that lies', () =>
    fc.assert(
      fc.asyncProperty(fc.integer({ min: 500, max: 2000 }), fc.integer({ min: -40, max: 0 }), async (place, power) => {
        const exact = (p) => p / Math.sqrt(1 + 0.05 * p * p) + 10 ** (power / 10) * Math.max(0, p - place / 1000);
        const isHonest = ({ readings, error }, i) =>
          Math.abs(readings[0].value / exact(values[i]) - 1) <= error && error <= TOLERANCE;
        expect((await trace(exact, 1e-5)).every(isHonest)).toBe(true);
      }),
      { seed: 1, numRuns: 150 },
    ));

  it('solves every point that has advice of its own, or no room in the tolerance', async () => {
    const advised = await trace(Math.sqrt, 1e-5, (p) => ({ advice: p > 1.7 ? [`${p}`] : [] }));
    expect(advised.map(({ advice }) => advice)).toEqual(values.map((p) => (p > 1.7 ? [`${p}`] : [])));
    expect(solves(await trace(Math.sqrt, TOLERANCE))).toBe(100);
  });
});

describe('a sweep of 100 thicknesses', () => {
  const run = (model, from, to) =>
    sweep(
      { model, only: 'w', parameters: [{ name: 'thickness', values: valuesOf({ from, to, count: 100 }) }] },
      localPool(),
      () => {},
    );

  it('keeps the classic frequencies of a thin plate, and marks what is interpolated', async () => {
    const model = plate(rectangle(1.5, 1, 'simple'), { theory: 'kirchhoff', analysis: { type: 'modes', count: 2 } });
    const findings = await run(model, 0.002, 0.008);
    expect(solves(findings.points)).toBeLessThan(15);
    const view = viewOf(findings, { form: 'pi2' });
    expect(view.lines.map(({ cells }) => cells.map(({ value }) => value))).toEqual(
      [3.25, 6.25].map((exact) => Array(100).fill(expect.closeTo(exact, 3))),
    );
    expect(sweepTable(findings, view).at(-1).cells.slice(0, 2)).toEqual(['solve', 'interpolated']);
    expect(notesOf(findings, view)[0]).toMatch(/^\d+ of the 100 points are interpolated/);
  });

  it('is within its errors on a thick plate', async () => {
    const model = plate(circle(1, 'clamped'), { theory: 'mindlin', loads: [pressure(1000)] });
    const { points } = await run(model, 0.03, 0.12);
    expect(solves(points)).toBeLessThan(25);
    const { E, nu } = model.section.material;
    for (const {
      values: [h],
      readings,
      error,
    } of points) {
      const exact = 1000 * ((12 * (1 - nu ** 2)) / (64 * E * h ** 3) + (2 * (1 + nu)) / (4 * (5 / 6) * E * h));
      expect(Math.abs(readings[0].value / exact - 1)).toBeLessThan(error);
    }
  });
});
