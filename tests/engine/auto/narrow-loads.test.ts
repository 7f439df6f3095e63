import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve';
import { compileField } from '../../../src/model/expression';
import { compileBounds } from '../../../src/model/expression-bounds';
import { plate, pressure, rectangle, relativeError, rigidity } from '../../support/plates';

const square = (loads, probes = [[0.5, 0.5]], supports = 'simple') =>
  plate(rectangle(1, 1, supports), { theory: 'kirchhoff', analysis: { type: 'static', linear: true }, loads, probes });

/** Navier's deflection at the centre, from the load's integral against sin mπx sin nπy. */
function navier(integral) {
  let sum = 0;
  for (let m = 1; m < 600; m += 2)
    for (let n = 1; n < 600; n += 2)
      sum += ((-1) ** ((m + n) / 2 - 1) * integral(m * Math.PI, n * Math.PI)) / (m * m + n * n) ** 2;
  return (4 * sum) / (Math.PI ** 4 * rigidity());
}

async function expectHonest(load, exact) {
  const { converged, probes, error } = await solve(square([load]));
  expect(converged).toBe(true);
  expect(relativeError(probes[0].w, exact)).toBeLessThan(3 * error);
}

const bell = (k, centre, width) =>
  Math.sqrt(Math.PI) * width * Math.exp(-((k * width) ** 2) / 4) * Math.sin(k * centre);

describe('a narrow peak of pressure', () => {
  test.each([
    [2e-3, 0.3],
    [1e-3, 0.3173],
    [1e-4, 0.3],
    [7.7e-5, 0.5],
    [1e-5, 0.41],
  ])('%f wide at x = %f is found beside an even pressure', async (width, x) => {
    const peak = `1 + exp(-((x-${x})^2 + (y-0.62)*(y-0.62))/${width}^2)/${width}^2`;
    const exact = navier((a, b) => 4 / (a * b) + (bell(a, x, width) * bell(b, 0.62, width)) / width ** 2);
    await expectHonest(pressure(peak), exact);
  });

  test.each([5e-3, 3e-3, 2e-3])('in a ridge %f wide adds up to its integral', async (width) => {
    const { converged, load } = await solve(square([pressure(`exp(-((x-0.3)/${width})^2)`)]));
    expect(converged).toBe(true);
    expect(relativeError(load, width * Math.sqrt(Math.PI))).toBeLessThan(1e-5);
  });

  test('is refused where it is a ridge too narrow to mesh', async () => {
    await expect(solve(square([pressure('exp(-((x-0.3)/1e-5)^2)')]))).rejects.toThrow(/too narrow.*line load/);
  });

  test('does not count off the plate', async () => {
    const outline = { type: 'circle', center: [0, 0], radius: 1, support: 'clamped' };
    const { probes } = await solve({ ...square([pressure('1 + exp(-((x+y-1.8)/1e-5)^2)')], [[0, 0]]), outline });
    expect(relativeError(probes[0].w, 1 / (64 * rigidity()))).toBeLessThan(1e-4);
  });
});

describe('a line load', () => {
  const line = (value) => ({ type: 'line', from: [0, 0.3], to: [1, 0.3], value });

  test.each([0.37, 0.7501, 0.93])('that starts to rise at %f', async (start) => {
    const ramp = (a) => (1 - start) / a - Math.sin(a * start) / a ** 2;
    await expectHonest(
      line(`max(0, x - ${start})`),
      navier((a, b) => ramp(a) * Math.sin(0.3 * b)),
    );
  });

  test('with a narrow peak', async () => {
    const exact = navier((a, b) => bell(a, 0.37, 1e-5) * Math.sin(0.3 * b));
    await expectHonest(line('exp(-((x-0.37)/1e-5)^2)'), exact);
  });
});

test('a kinked edge load adds up to its integral', async () => {
  const loads = [{ type: 'edge', edge: 'e2', force: 'abs(x - 0.37)' }];
  const { load } = await solve(square(loads, [], ['clamped', 'free', 'free', 'free']));
  expect(relativeError(load, (0.37 ** 2 + 0.63 ** 2) / 2)).toBeLessThan(1e-8);
});

test('the bounds of an expression hold its values', () => {
  const fields = [
    'sin(3*x)*cos(y) - x^3',
    'exp(-x*x)/(2+y^2)',
    'min(x, y, 1) + max(abs(x), -y)',
    'sqrt(x^2+1)^y + log(5+x) + tan(x/3) + (5+y)^-2',
  ];
  const range = fc
    .tuple(...[0, 1, 2].map(() => fc.integer({ min: -400, max: 400 })))
    .map((three) => three.map((n) => n / 100).sort((a, b) => a - b));
  const holds = fc.property(fc.constantFrom(...fields), range, range, (field, x, y) => {
    const [low, high] = compileBounds(field)([x[0], x[2]], [y[0], y[2]]);
    const value = compileField(field)(x[1], y[1]);
    return low - 1e-9 <= value && value <= high + 1e-9;
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
