import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineProblem } from '../../../src/engine/problem/problem';
import { solve } from '../../../src/engine/solve';
import { curveLength, fromUnit } from '../../../src/geometry/loops';
import { compileField } from '../../../src/model/expression';
import { gaussLegendre } from '../../../src/numerics/quadrature';
import { circle, plate, pressure, rectangle, relativeError, rigidity, STEEL, solid } from '../../support/plates';

const LINEAR = { theory: 'kirchhoff', analysis: { type: 'static', linear: true } };
const square = (rest) => plate(rectangle(1, 1, 'simple'), { ...LINEAR, ...rest });

function creases(model) {
  const { segments, frame } = defineProblem(model).domain;
  const curves = segments.filter(({ crease }) => crease).map(({ curve }) => curve);
  return {
    length: curves.reduce((sum, curve) => sum + frame.size * curveLength(curve), 0),
    points: curves.flatMap((curve) => [0, 0.3, 1].map((t) => fromUnit(frame, curve.point(t)))),
  };
}

test.each([
  ['abs(x - 0.37)', 1],
  ['min(0.01, 0.004 + 0.6 * abs(x - 0.37))', 3],
  ['min(x, y, 1 - x, 1 - y)', 2 * Math.SQRT2],
  ['max(0, 0.2 - abs(x - 0.4) - abs(y - 0.5))', 0.8 + 0.8 * Math.SQRT2],
  ['abs(sqrt((x - 0.5)^2 + (y - 0.5)^2) - 0.3)', 0.6 * Math.PI],
  ['max(0, 0.25 - x^2 - y^2)', Math.PI / 4],
  ['abs(sin(3 * pi * x))', 2],
  ['abs(x - 0.5)^2 + abs(y + 1)', 0],
  ['max(0, 0.9999999 - y)', 0],
])('the creases of %s are marked where they show, and nowhere else', (value, length) => {
  expect(creases(square({ loads: [pressure(value)] })).length).toBeCloseTo(length, 6);
});

test('a crease ends with its patch or region', () => {
  const loop = circle(0.2, 'free', [0.5, 0.5]);
  const kinked = '0.01 + 0.01 * abs(x - 0.5)';
  expect(creases(square({ loads: [{ ...pressure(kinked), over: loop }] })).length).toBeCloseTo(0.4, 6);
  expect(creases(square({ regions: [{ loop, section: solid(kinked) }] })).length).toBeCloseTo(0.4, 6);
});

test('a curved crease is traced, open or closed', () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.property(within(0.2, 0.8), within(0.15, 0.3), within(0.15, 0.3), (centre, a, b) => {
    for (const level of [
      `((x - ${centre}) / ${a})^2 + ((y - 0.5) / ${b})^2 - 1`,
      `y - ${centre} - ${a} * sin(4 * x)`,
    ]) {
      const { points } = creases(square({ loads: [pressure(`max(0, ${level})`)] }));
      expect(points.length).toBeGreaterThan(0);
      for (const at of points) expect(Math.abs(compileField(level)(...at))).toBeLessThan(1e-4);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 12 });
});

// Its moments are a polynomial, so in the deeper groove all the error is that of the quadrature.
test.each([
  [0.004, 0.6],
  [0.002, 0.8],
])('a cantilever with a groove down to %f m bends as its beam does', async (least, slope) => {
  const [material, thickness] = [{ ...STEEL, nu: 0 }, `min(0.01, ${least} + ${slope} * abs(x - 0.37))`];
  const { points, weights } = gaussLegendre(30);
  const stops = [0, 0.36, 0.37, 0.38, 1];
  let tip = 0;
  for (const [k, to] of stops.slice(1).entries())
    for (const [q, weight] of weights.entries()) {
      const x = stops[k] + points[q] * (to - stops[k]);
      tip += (weight * (to - stops[k]) * 500 * (1 - x) ** 3) / rigidity(compileField(thickness)(x, 0), material);
    }
  const outline = rectangle(1, 0.5, ['free', 'free', 'free', 'clamped']);
  const result = await solve(
    plate(outline, { ...LINEAR, section: solid(thickness, material), loads: [pressure(1000)] }),
  );
  expect(result.converged).toBe(true);
  expect(result.unknowns).toBeLessThan(4000);
  expect(relativeError(result.maxDeflection, tip)).toBeLessThan(result.error);
});

test('a narrow ridge between creases acts as its line load', async () => {
  const ridge = await solve(square({ loads: [pressure('2.5e7 * max(0, 2e-3 - abs(x - 0.41))')] }));
  const line = await solve(square({ loads: [{ type: 'line', from: [0.41, 0], to: [0.41, 1], value: 100 }] }));
  expect(relativeError(ridge.load, 100)).toBeLessThan(1e-9);
  expect(relativeError(ridge.maxDeflection, line.maxDeflection)).toBeLessThan(2e-4);
});

test('a spike where creases cross is still found', async () => {
  const spike = '1e6 * exp(-((x - 0.4)^2 + (y - 0.6)^2) / 1e-6)';
  const { load } = await solve(square({ loads: [pressure(`abs(x - 0.4) + abs(y - 0.6) + ${spike}`)] }));
  expect(relativeError(load, 0.52 + Math.PI)).toBeLessThan(1e-4);
});
