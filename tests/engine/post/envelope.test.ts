import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sampleFields } from '../../../src/engine/fields';
import { cutAtBorders } from '../../../src/engine/post/borders';
import { sampleCut } from '../../../src/engine/post/cut';
import { findExtremes } from '../../../src/engine/post/extremes';
import { planOf } from '../../../src/engine/post/plan';
import { sampleShown, sideIndex } from '../../../src/engine/post/shown';
import { surveyState } from '../../../src/engine/post/survey';
import { analyse } from '../../../src/engine/solve';
import { displayMesh } from '../../../src/geometry/display-mesh';
import { circle, plate, polygon, pressure, rectangle } from '../../support/plates';

const CENTRE = Float64Array.of(0.5, 0.5);
/** Navier's moment at the centre of a simply supported unit square, for a unit pressure. */
const NAVIER = 0.04789;
const loads = [
  { ...pressure(1000), case: 'dead' },
  { ...pressure(-3000), case: 'wind' },
];
const combinations = [
  { name: 'Down', factors: { dead: 1.5 } },
  { name: 'Uplift', factors: { dead: 1, wind: 1 } },
];
const square = (rest) => plate(rectangle(1, 1, 'simple'), { loads, tolerance: 1e-4, probes: [[0.5, 0.5]], ...rest });
const surveyOf = (solution, index) =>
  surveyState(solution, index, planOf(solution.model), displayMesh(solution.model.outline, [], 400).points);

const sampleEnvelope = (solution, points) =>
  Object.fromEntries(
    (['max', 'min'] as const).map((side) => [side, sampleShown(solution, sideIndex(solution.result, side), points)]),
  );

test.each([
  ['combinations', { combinations }, 1500, -2000],
  ['cases where there are no combinations', {}, 1000, -3000],
  ['sum of the cases too', { loads: [loads[0], { ...pressure(500), case: 'live' }] }, 1500, 500],
  ['one loading where there are no cases', { loads: [pressure(1000)] }, 1000, 1000],
])('the envelope spans the %s', async (_, rest, most, least) => {
  const { max, min } = sampleEnvelope(await analyse(square(rest)), CENTRE);
  expect(max.Mx[0] / NAVIER / most).toBeCloseTo(1, 3);
  expect(min.Mx[0] / NAVIER / least).toBeCloseTo(1, 3);
});

test('the envelope keeps an unbounded value as NaN', async () => {
  const point = { type: 'point', at: [0.5, 0.5], value: 100, case: 'wind' };
  const { max, min } = sampleEnvelope(await analyse(square({ loads: [...loads, point] })), CENTRE);
  expect([max.Mx[0], min.Mx[0]]).toEqual([Number.NaN, Number.NaN]);
});

test('both sides show the design moments that govern, and extremes name their combination', async () => {
  const solution = await analyse(square({ combinations }));
  for (const index of [5, 6]) {
    const { bottomDesignX, topDesignX } = sampleShown(solution, index, CENTRE);
    expect(bottomDesignX[0] / NAVIER / 1500).toBeCloseTo(1, 3);
    expect(topDesignX[0] / NAVIER / -2000).toBeCloseTo(1, 3);
  }
  expect(findExtremes(surveyOf(solution, 5), 'Mx').high.governing).toBe('Down');
  expect(findExtremes(surveyOf(solution, 6), 'w').low.governing).toBe('Uplift');
  expect(findExtremes(surveyOf(solution, 3), 'w').high.governing).toBeNull();
});

test('a column’s head has no moments, and extremes and cuts reach its rim', async () => {
  const supports = [{ type: 'column', at: [0, 0], radius: 0.02, axial: 'fixed' }];
  const solution = await analyse(
    plate(circle(0.5, 'free'), { loads: [pressure(1000)], supports: [{ ...supports[0], bending: 'fixed' }] }),
  );
  const rim = sampleFields(solution, solution.states[0], Float64Array.of(0.020001, 0)).Mx[0];
  const survey = surveyOf(solution, 0);
  const under = sampleShown(solution, 0, Float64Array.of(0.01, 0));
  expect([under.Mx[0], under.topVonMises[0]]).toEqual([Number.NaN, Number.NaN]);
  expect(under.w[0]).toBeCloseTo(0, 12);
  expect(findExtremes(survey, 'M2').low.value / rim).toBeCloseTo(1, 1);
  const { Mx } = sampleCut(solution, 0, survey.plan, { from: [-0.49, 0], to: [0.45, 0] }).fields;
  expect(Mx).not.toContain(0);
  expect(Math.min(...Mx.filter(Number.isFinite)) / rim).toBeCloseTo(1, 2);
});

test('a mesh that is cut at the borders of regions still tiles the plate, and follows them', () => {
  const share = fc.integer({ min: 0, max: 14 }).map((step) => step / 20);
  const property = fc.property(share, share, (x, y) => {
    const corners = [
      [x, y],
      [x + 0.3, y],
      [x + 0.3, y + 0.3],
      [x, y + 0.3],
    ];
    const model = square({});
    model.regions = [{ loop: polygon(corners), section: model.section }];
    const { points, triangles } = cutAtBorders(displayMesh(model.outline, [], 1500), model, 1);
    let [whole, inside] = [0, 0];
    for (let first = 0; first < triangles.length; first += 3) {
      const [a, b, c] = [...triangles.subarray(first, first + 3)].map((i) => [points[2 * i], points[2 * i + 1]]);
      const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
      whole += area;
      if ([a, b, c].every((at) => Math.max(Math.abs(at[0] - x - 0.15), Math.abs(at[1] - y - 0.15)) < 0.151))
        inside += area;
    }
    expect(whole).toBeCloseTo(1, 9);
    expect(Math.abs(inside / 0.09 - 1)).toBeLessThan(0.02);
  });
  fc.assert(property, { seed: 4, numRuns: 12 });
});
