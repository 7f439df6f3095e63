import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluatePolynomial, termCount } from '../../../src/engine/methods/common/polynomial';
import { basisRow, collapse, evolve, timeTerms } from '../../../src/engine/methods/trefftz-time/plate-polynomials';
import { analyse, solve } from '../../../src/engine/solve';
import { dot } from '../../../src/numerics/vectors';
import { laplacian } from '../../support/laplacian';
import { circle, plate, polygon, pressure, rectangle, relativeError, rigidity, STEEL } from '../../support/plates';

const MASS = 0.01 * STEEL.density;
const DEGREE = 9;
const number = fc.integer({ min: -100, max: 100 }).map((value) => value / 100);
const terms = (count) =>
  fc.array(number, { minLength: count, maxLength: count }).map((list) => Float64Array.from(list));
const polynomial = terms(termCount(DEGREE));

const moving = (outline, analysis, options = {}, rest = {}) =>
  plate(outline, {
    analysis: { type: 'transient', ...analysis },
    method: { name: 'trefftz-time', ...options },
    ...rest,
  });

test('free and forced motions satisfy the plate equation', () => {
  const loads = fc.array(polynomial, { maxLength: 7 });
  const property = fc.property(polynomial, polynomial, loads, terms(3), (w, v, load, [x, y, t]) => {
    const motion = evolve(DEGREE, w, v, load);
    const at = (series, derivative = 0) => collapse(series, timeTerms(t, series.length, derivative));
    const bending = evaluatePolynomial(laplacian(laplacian(at(motion))), x, y);
    const applied = load.length > 0 ? evaluatePolynomial(at(load), x, y) : 0;
    expect(bending + evaluatePolynomial(at(motion, 2), x, y)).toBeCloseTo(applied, 7);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a row of the matrix is its functional on the (K + 1)² plate polynomials', () => {
  const property = fc.property(polynomial, terms(termCount(DEGREE - 1)), polynomial, terms(6), (w, v, space, time) => {
    const velocity = new Float64Array(w.length);
    velocity.set(v);
    const row = basisRow(DEGREE, space, time);
    expect(row).toHaveLength((DEGREE + 1) ** 2);
    const direct = dot(space, collapse(evolve(DEGREE, w, velocity, []), time));
    expect(dot(row, Float64Array.of(...w, ...v))).toBeCloseTo(direct, 7);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a turned, clockwise rectangle in subdomains meets a polynomial motion exactly', async () => {
  // w = t² f(u), across a strip with simple ends and guided sides, where u runs along (0.6, 0.8).
  const u = '(0.6*(x-10)+0.8*(y-20))';
  const shape = `(${u}^4-4*${u}^3+8*${u})`;
  const place = (along, across) => [10 + 0.6 * along - 0.8 * across, 20 + 0.8 * along + 0.6 * across];
  const outline = polygon(
    [place(0, 0), place(0, 1), place(2, 1), place(2, 0)],
    ['simple', 'guided', 'simple', 'guided'],
  );
  const loads = [{ ...pressure(24 * rigidity()), time: 't^2' }, pressure(`${2 * MASS}*${shape}`)];
  const options = { degree: 6, subdomains: 2, step: 0.02 };
  const { result, states, overlay } = await analyse(
    moving(outline, { times: [0.03, 0, 0.01] }, options, { loads, probes: [place(0.5, 0.3)] }),
  );
  const { w, Mx, My, Mxy, Qx, Qy } = result.history[0].probes[0];
  const [moment, shear] = [9, 12].map((factor) => factor * rigidity() * 0.03 ** 2);
  const exact = [3.5625 * 0.03 ** 2, 0.552 * moment, 0.748 * moment, 0.336 * moment, 0.6 * shear, 0.8 * shear];
  for (const [k, value] of [w, Mx, My, Mxy, Qx, Qy].entries())
    expect(relativeError(value, exact[k])).toBeLessThan(1e-7);
  expect(result.edgeResidual).toBeLessThan(1e-8);
  expect(result.warnings).toEqual([]);
  expect(states).toHaveLength(3);
  expect(overlay().strokes).toHaveLength(8);
});

test('a simply supported circle rests under the load that bends it', async () => {
  const peak = (1000 * 5.3) / (1.3 * 64 * rigidity());
  const initial = { deflection: `${peak}*(1-x^2-y^2)*(1-${1.3 / 5.3}*(x^2+y^2))` };
  const rest = { loads: [pressure(1000)], probes: [[0, 0]] };
  const { history } = await solve(moving(circle(1, 'simple'), { times: [0.03], initial }, { degree: 6 }, rest));
  expect(relativeError(history[0].probes[0].w, peak)).toBeLessThan(1e-9);
});

test('a free plate falls as a rigid body', async () => {
  const rest = { loads: [pressure(1000)], probes: [[0, 0]] };
  const { history, warnings } = await solve(moving(rectangle(2, 1), { times: [0.02] }, { degree: 6 }, rest));
  expect(relativeError(history[0].probes[0].w, (1000 * 0.02 ** 2) / (2 * MASS))).toBeLessThan(1e-9);
  expect(warnings).toEqual([]);
});

const SQUARE = rectangle(1, 1, 'simple');
const RELEASED = { deflection: 'sin(pi*x)*sin(pi*y)' };
const PERIOD = Math.sqrt(MASS / rigidity()) / Math.PI;

test('short slabs stay stable', async () => {
  const model = moving(SQUARE, { times: [2 * PERIOD], initial: RELEASED }, { step: PERIOD / 25 });
  const { history, warnings } = await solve({ ...model, probes: [[0.5, 0.5]] });
  expect(history[0].probes[0].w).toBeCloseTo(1, 2);
  expect(warnings.join()).toMatch(/were weighted/);
});

test.each([
  [/edge conditions are missed/, { initial: RELEASED }, { step: PERIOD }, {}],
  [/initial deflection is missed/, { initial: { deflection: 1 } }, {}, {}],
  [/misses the pressure/, {}, {}, { loads: [pressure('exp(-200*((x-0.5)^2+(y-0.5)^2))')] }],
  [/misses the history/, {}, {}, { loads: [{ ...pressure(1), time: 'sin(20000*t)' }] }],
])('warns that %s', async (message, analysis, options, rest) => {
  const { warnings } = await solve(
    moving(SQUARE, { times: [PERIOD / 8], ...analysis }, { degree: 8, ...options }, rest),
  );
  expect(warnings.join()).toMatch(message);
});

test.each([
  ['method-not-applicable', /damping/, moving(SQUARE, { times: [1], damping: 0.02, initial: RELEASED })],
  [
    'method-not-applicable',
    /only a rectangle/,
    moving(circle(1), { times: [1], initial: RELEASED }, { subdomains: 2 }),
  ],
  ['too-large', /slabs/, moving(SQUARE, { times: [1000], initial: RELEASED })],
  ['too-large', /too large/, moving(SQUARE, { times: [0], initial: RELEASED }, { degree: 24, subdomains: 4 })],
])('fails as %s with %s', (code, message, model) =>
  expect(solve(model)).rejects.toMatchObject({ code, message: expect.stringMatching(message) }),
);
