import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleCut } from '../../../src/engine/post/cut';
import { principalCrosses } from '../../../src/engine/post/directions';
import { findExtremes } from '../../../src/engine/post/extremes';
import { between, planOf } from '../../../src/engine/post/plan';
import { accuracies, surveyState } from '../../../src/engine/post/survey';
import { analyse } from '../../../src/engine/solve';
import { cutTable } from '../../../src/engine/tables/cut';
import { displayMesh } from '../../../src/geometry/display-mesh';
import { circle, plate, pressure, rectangle, rigidity } from '../../support/plates';

/** The mesh is coarse, so that a search must leave its points to succeed. */
async function surveyOf(outline, rest = {}) {
  const model = plate(outline, { loads: [pressure(1000)], ...rest });
  const { points } = displayMesh(outline, model.holes ?? [], 300);
  return surveyState(await analyse(model), 0, planOf(model), points);
}

const cutOf = ({ solution, index, plan }, from, to) => sampleCut(solution, index, plan, { from, to });

test('finds Navier’s extremes between the points of the mesh, within the stated error', async () => {
  const survey = await surveyOf(rectangle(1, 1, 'simple'));
  const { high, unbounded } = findExtremes(survey, 'Mx');
  const { anywhere, scale } = accuracies(survey).moment;
  expect(unbounded).toEqual([]);
  expect(Math.abs(high.value - 47.88638)).toBeLessThan(anywhere * scale);
  expect(high.at).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.5, 2)]);
  expect(findExtremes(survey, 'Mxy').low.value).toBeCloseTo(-32.48, 1);
  expect(findExtremes(survey, 'Qx').high).toMatchObject({
    value: expect.closeTo(337.7, 0),
    at: [expect.closeTo(0, 9), expect.closeTo(0.5, 1)],
  });
});

test('follows a curved edge to an extreme, where a probe can then stand', async () => {
  const outline = circle(0.5, 'clamped');
  const { low } = findExtremes(await surveyOf(outline), 'My');
  expect(low.value).toBeCloseTo(-1000 / 32, 2);
  const { solution } = await surveyOf(outline, { probes: [low.at] });
  expect(solution.result.probes[0].My).toBeCloseTo(-1000 / 32, 2);
});

test('names a singular point and keeps its distance from it', async () => {
  const survey = await surveyOf(circle(0.5, 'clamped'), { loads: [{ type: 'point', at: [0, 0], value: 1000 }] });
  const { high, unbounded, reach } = findExtremes(survey, 'M1');
  expect(unbounded).toEqual([[0, 0]]);
  expect(high.onRim).toBe(true);
  // Mθ = P / 4π · ((1 + ν) ln(a / r) − ν)
  expect(high.value / ((1000 / (4 * Math.PI)) * (1.3 * Math.log(0.5 / reach) - 0.3))).toBeCloseTo(1, 2);
  expect(findExtremes(survey, 'w').unbounded).toEqual([]);

  const { fields, distances } = cutOf(survey, [-0.31, 0], [0.5, 0]);
  expect([...distances].filter((_, i) => Number.isNaN(fields.Mx[i]))).toEqual([expect.closeTo(0.31, 9)]);
  expect(fields.w.every(Number.isFinite)).toBe(true);
});

test('a cut follows the exact circle from edge to edge', async () => {
  const { points, distances, fields } = cutOf(await surveyOf(circle(0.5, 'clamped')), [-1, 0], [1, 0]);
  expect([distances[0], distances.at(-1)]).toEqual([expect.closeTo(0.5, 5), expect.closeTo(1.5, 5)]);
  fields.w.forEach((w, i) => {
    const r = points[2 * i];
    expect(w * 64 * rigidity()).toBeCloseTo(1000 * (0.25 - r * r) ** 2, 2);
    expect(fields.Qx[i]).toBeCloseTo(-500 * r, 1);
  });
});

test('a cut has a gap at a hole, runs along an edge, and may miss the plate', async () => {
  const survey = await surveyOf(rectangle(1, 1, 'simple'), { holes: [circle(0.2, 'free', [0.5, 0.5])] });
  const cut = cutOf(survey, [0, 0.5], [1, 0.5]);
  const gap = cut.fields.w.findIndex(Number.isNaN);
  expect(cut.fields.w.filter(Number.isNaN)).toHaveLength(1);
  expect([cut.distances[gap - 1], cut.distances[gap + 1]]).toEqual([expect.closeTo(0.3, 5), expect.closeTo(0.7, 5)]);
  expect(
    cutTable(cut, survey.solution, 0)
      .map(({ header }) => header)
      .slice(0, 4),
  ).toEqual(['s (m)', 'x (m)', 'y (m)', 'w (m)']);
  expect(survey.plan.clip([-1, 0], [3, 0])).toEqual([[0.25, 0.5]]);
  expect(cutOf(survey, [2, 0], [2, 1]).distances).toHaveLength(0);
  expect(cutOf(survey, [0.1, 0.1], [0.1, 0.1]).distances).toHaveLength(0);
});

test('a line is clipped to just the points that are on the plate', () => {
  const plan = planOf(plate(rectangle(1, 1), { holes: [circle(0.2, 'free', [0.5, 0.5])] }));
  const coordinate = fc.integer({ min: -5, max: 15 }).map((tenths) => tenths / 10);
  const point = fc.tuple(coordinate, coordinate);
  const property = fc.property(point, point, (from, to) => {
    fc.pre(String(from) !== String(to));
    const parts = plan.clip(from, to);
    for (let share = 0.0137; share < 1; share += 0.05) {
      const [x, y] = between(from, to, share);
      const inside = Math.min(x, y, 1 - x, 1 - y, Math.hypot(x - 0.5, y - 0.5) - 0.2) > -1e-9;
      expect(parts.some(([start, end]) => share >= start && share <= end)).toBe(inside);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('the crosses of a clamped circle are radial and tangential, and hog near the edge', async () => {
  const { sagging, hogging } = principalCrosses(await surveyOf(circle(0.5, 'clamped')));
  const arms = (strokes) =>
    Array.from({ length: strokes.length / 4 }, (_, i) => {
      const [x0, y0, x1, y1] = strokes.subarray(4 * i);
      const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
      return { radius: Math.hypot(x, y), turn: Math.atan2(y1 - y0, x1 - x0) - Math.atan2(y, x) };
    });
  expect(Math.min(...arms(hogging).map(({ radius }) => radius))).toBeGreaterThan(0.5 * Math.sqrt(1.3 / 3.3));
  const inner = [...arms(sagging), ...arms(hogging)].filter(({ radius }) => radius > 0.05 && radius < 0.45);
  expect(inner.length).toBeGreaterThan(100);
  for (const { turn } of inner) expect(Math.sin(2 * turn)).toBeCloseTo(0, 2);
});
