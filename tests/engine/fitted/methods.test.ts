import { describe, expect, test } from 'vitest';
import { analyseWithEdgeValues, solve } from '../../../src';
import { polynomialTable } from '../../../src/engine/tables/polynomial';
import { writeCsv } from '../../../src/io/csv/write';
import { polynomialText } from '../../../src/io/polynomial-text';
import { corners } from '../../../src/model/examples/example';
import { compileField } from '../../../src/model/expression';
import { checkRun, referenceRuns } from '../../support/reference-cases';

const METHODS = ['dq-trefftz', 'lem'];
const nu = 0.3;

/** With D = 1 and q = 1. */
const plate = (outline, method, rest = {}) => ({
  version: 1,
  outline,
  section: { type: 'solid', thickness: 0.01, material: { E: 12e6 * (1 - nu * nu), nu } },
  loads: [{ type: 'pressure', value: 1 }],
  method: typeof method === 'string' ? { name: method } : method,
  ...rest,
});
const polygon = (points, supports) => corners(...points.map((at, k) => [...at, supports[k % supports.length]]));
const SQUARE = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const square = (...supports) => polygon(SQUARE, supports);
const root3 = Math.sqrt(3);

/** Timoshenko and Woinowsky-Krieger 1959. */
const EXACT = {
  triangle: [
    corners([-1, -root3, 'simple'], [2, 0, 'simple'], [-1, root3, 'simple']),
    (x, y) => ((x ** 3 - 3 * x * y * y - 3 * (x * x + y * y) + 4) * (4 - x * x - y * y)) / 192,
  ],
  circle: [
    { type: 'circle', center: [0, 0], radius: 1, support: 'simple' },
    (x, y) => ((1 - x * x - y * y) * ((5 + nu) / (1 + nu) - x * x - y * y)) / 64,
  ],
  ellipse: [
    { type: 'ellipse', center: [0, 0], radii: [1.5, 1], support: 'clamped' },
    (x, y) => (1 - (x / 1.5) ** 2 - y * y) ** 2 / (24 / 1.5 ** 4 + 16 / 1.5 ** 2 + 24),
  ],
};

test.each(referenceRuns().filter(({ method }) => METHODS.includes(method.name)))('$name $method', checkRun);

describe.each(METHODS)('%s', (name) => {
  test.each(Object.entries(EXACT))('gives the exact %s to rounding', async (_, [outline, exact]) => {
    const result = await solve(plate(outline, name, { probes: [[0.3, -0.4]] }));
    expect(result.probes[0].w / exact(0.3, -0.4)).toBeCloseTo(1, 11);
    expect(result.edgeResidual).toBeLessThan(1e-9);
    expect(result.warnings).toEqual([]);
  });

  test('gives the same for a plate that is moved, turned, scaled and drawn clockwise', async () => {
    const [cos, sin, size] = [Math.cos(0.7), Math.sin(0.7), 0.02];
    const place = ([x, y]) => [500 + size * (cos * x - sin * y), -80 + size * (sin * x + cos * y)];
    const first = await solve(plate(square('clamped', 'simple', 'free', 'simple'), name, { probes: [[0.3, 0.6]] }));
    const outline = polygon(SQUARE.map(place).reverse(), ['free', 'simple', 'clamped', 'simple']);
    const second = await solve(plate(outline, name, { probes: [place([0.3, 0.6])] }));
    const [a, b] = [first.probes[0], second.probes[0]];
    expect(b.w / size ** 4 / a.w).toBeCloseTo(1, 3);
    expect(b.Mx / size ** 2).toBeCloseTo(cos * cos * a.Mx + sin * sin * a.My - 2 * sin * cos * a.Mxy, 4);
    expect(b.Qx / size).toBeCloseTo(cos * a.Qx - sin * a.Qy, 3);
    expect(second.load / size ** 2).toBeCloseTo(1, 9);
  });

  test('warns of a re-entrant corner, a poor fit and a pressure that is not smooth', async () => {
    const outline = polygon([...SQUARE.slice(0, 3), [0.5, 0.5], SQUARE[3]], ['simple']);
    const result = await solve(plate(outline, name, { loads: [{ type: 'pressure', value: 'abs(x-0.4)' }] }));
    expect(result.edgeResidual).toBeGreaterThan(0.05);
    for (const words of ['re-entrant', 'met poorly', 'not smooth']) expect(result.warnings.join()).toContain(words);
  });

  test.each([
    ['unsupported-plate', { outline: square('simple', 'free', 'free', 'free') }],
    ['method-not-applicable', { foundation: { winkler: 1 } }],
    ['method-not-applicable', { section: { type: 'stiffness', D: [2, 0.3, 0, 1, 0, 0.35] } }],
    ['method-not-applicable', { outline: EXACT.circle[0], loads: [{ type: 'pressure', value: 'sqrt(1.1-x^2-y^2)' }] }],
    ['invalid-model', { loads: [{ type: 'pressure', value: 'log(-1-x)' }] }],
  ])('fails with %s for %j', async (code, change) => {
    await expect(solve(plate(square('simple'), name, change))).rejects.toMatchObject({ code });
  });
});

describe('dq-trefftz', () => {
  test('refuses too few points, and warns where they leave functions undetermined', async () => {
    await expect(solve(plate(square('simple'), { name: 'dq-trefftz', points: 7 }))).rejects.toThrow(/needs 31 points/);
    const outline = structuredClone(square('simple'));
    outline.edges[0].curve = { type: 'bezier', controls: [[0.5, 0]] };
    const { warnings } = await solve(plate(outline, { name: 'dq-trefftz', points: 1, curvedPoints: 40 }));
    expect(warnings.join()).toMatch(/determine only/);
  });

  test('warns of obtuse corners between simple edges, which the residual does not show', async () => {
    const hexagon = [0, 1, 2, 3, 4, 5].map((k) => [Math.cos((k * Math.PI) / 3), Math.sin((k * Math.PI) / 3)]);
    expect((await solve(plate(polygon(hexagon, ['simple']), 'dq-trefftz'))).warnings.join()).toMatch(/obtuse/);
  });

  test('meets given edge values of every kind', async () => {
    // w = x³ + y², on a square of side 2.
    const outline = polygon(
      SQUARE.map(([x, y]) => [2 * x, 2 * y]),
      ['clamped', 'free', 'simple', 'clamped'],
    );
    const model = plate(outline, 'dq-trefftz', { loads: [], probes: [[1.5, 0.5]] });
    const values = (edge, [x, y]) => ({
      w: x ** 3 + y * y,
      moment: edge === 1 ? -6 * x - 2 * nu : -2 - 6 * nu * x,
      shear: -6,
    });
    const { result } = await analyseWithEdgeValues(model, values);
    expect(result.probes[0].w).toBeCloseTo(3.625, 9);
    expect(result.edgeResidual).toBeLessThan(1e-8);
    await expect(analyseWithEdgeValues({ ...model, method: { name: 'lem' } }, values)).rejects.toThrow(/edge values/);
  });
});

describe('lem', () => {
  test('gives the deflection as a polynomial, in CSV and in text', async () => {
    const outline = { type: 'circle', center: [3, -1], radius: 1, support: 'clamped' };
    const { polynomial } = await solve(plate(outline, { name: 'lem', order: 4 }));
    expect(polynomial).toMatchObject({ origin: [3, -1], scale: 2 });
    const lines = writeCsv(polynomialTable(polynomial)).trim().split('\n');
    expect(lines[0]).toBe('power of xi,power of eta,coefficient (m),x0 (m),y0 (m),scale (m)');
    expect(lines).toHaveLength(7);
    const [xi, eta, w] = polynomialText(polynomial)
      .split('\n')
      .map((line) => line.split(' = ')[1]);
    const formula = compileField(w.replaceAll('xi', `(${xi})`).replaceAll('eta', `(${eta})`));
    expect(formula(3.3, -0.6)).toBeCloseTo(0.75 ** 2 / 64, 13);
  });

  test('takes a polynomial pressure exactly, whatever the load degree', async () => {
    const loads = [{ type: 'pressure', value: 'x^2+y^2' }];
    const outline = { ...EXACT.circle[0], support: 'clamped' };
    const { maxDeflection } = await solve(plate(outline, { name: 'lem', loadDegree: 0 }, { loads }));
    expect(maxDeflection).toBeCloseTo(1 / 288, 11);
  });

  test('solves guided edges and free corners', async () => {
    const strip = await solve(plate(square('clamped', 'guided', 'free', 'guided'), 'lem'));
    expect(strip.maxDeflection).toBeCloseTo(1 / 8, 9);
    const cantilever = await solve(plate(square('clamped', 'free', 'free', 'free'), 'lem'));
    expect(cantilever.maxDeflection / 0.129075).toBeCloseTo(1, 2);
  });

  test('says what smearing does to a point load, and gives no moment under it', async () => {
    const loaded = (at) =>
      solve(plate(square('simple'), 'lem', { loads: [{ type: 'point', at, value: 1 }], probes: [[0.5, 0.1]] }));
    const { warnings, probes, load } = await loaded([0.5, 0.1]);
    expect(warnings.join()).toMatch(/smeared over.*across an edge/);
    expect([probes[0].Mx, load]).toEqual([null, 1]);
    await expect(loaded([2, 2])).rejects.toMatchObject({ code: 'invalid-geometry' });
  });

  test('refuses edge functions as high as the moment sum', async () => {
    await expect(solve(plate(square('clamped'), { name: 'lem', order: 6, edgeOrder: 6 }))).rejects.toThrow(/below/);
  });
});
