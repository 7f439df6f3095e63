import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partialsOf, termCount, termIndex, termPowers } from '../../../src/engine/methods/common/polynomial';
import { shapeFunctions } from '../../../src/engine/methods/mlsdq/shape-functions';
import { analyse, solve } from '../../../src/engine/solve';
import {
  circle,
  plate,
  polygon,
  pressure,
  rectangle,
  relativeError,
  rigidity,
  STEEL,
  solid,
} from '../../support/plates';

const loaded = (outline, options = {}, rest = {}) =>
  plate(outline, { loads: [pressure(1000)], method: { name: 'mlsdq', points: 9, ...options }, ...rest });

const jittered = Array.from({ length: 121 }, (_, k) => [
  (k % 11) / 10 + 0.02 * Math.sin(7 * k),
  Math.floor(k / 11) / 10 + 0.02 * Math.cos(11 * k),
]);

test('the shape functions reproduce polynomials and their derivatives', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const terms = fc.array(share, { minLength: termCount(7), maxLength: termCount(7) });
  const property = fc.property(fc.integer({ min: 4, max: 7 }), terms, share, share, (order, all, x, y) => {
    const partials = partialsOf(Float64Array.from(all.slice(0, termCount(order))), 4);
    const { neighbours, weights } = shapeFunctions(jittered, order, (order + 2) / 10)([x, y], 4);
    const values = neighbours.map((node) => partials(...jittered[node])[0]);
    for (const [k, exact] of partials(x, y).entries())
      expect(values.reduce((sum, value, n) => sum + value * weights[k][n], 0)).toBeCloseTo(exact, 4);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test('the weights are the full derivatives of the shape functions', () => {
  const shapes = shapeFunctions(jittered, 5, 0.7);
  const [here, ahead, behind] = [0, 1e-5, -1e-5].map((shift) => shapes([0.43 + shift, 0.52], 4).weights);
  for (const [i, j] of termPowers(3)) {
    const difference = (ahead[termIndex(i, j)][60] - behind[termIndex(i, j)][60]) / 2e-5;
    expect(relativeError(difference, here[termIndex(i + 1, j)][60])).toBeLessThan(1e-5);
  }
});

test('a turned, distant ellipse is exact', async () => {
  const outline = { type: 'ellipse', center: [500, -300], radii: [2, 1], angle: 25, support: 'clamped' };
  const { maxDeflection, warnings } = await solve(loaded(outline, { order: 4 }));
  expect(relativeError(maxDeflection, 1000 / (8 * rigidity() * (3 / 16 + 2 / 4 + 3)))).toBeLessThan(1e-8);
  expect(warnings).toEqual([]);
});

test('a small equilateral triangle, drawn clockwise, is exact', async () => {
  const a = 1e-3;
  const points = [
    [0, 0],
    [a, -a / Math.sqrt(3)],
    [a, a / Math.sqrt(3)],
  ].reverse();
  const { probes } = await solve(loaded(polygon(points, 'simple'), { order: 5 }, { probes: [[(2 * a) / 3, 0]] }));
  expect(relativeError(probes[0].w, (1000 * a ** 4) / (972 * rigidity()))).toBeLessThan(1e-8);
  expect(relativeError(probes[0].Mx, (1.3 * 1000 * a * a) / 54)).toBeLessThan(1e-8);
});

test('a cantilever without lateral contraction is a beam', async () => {
  const material = { ...STEEL, nu: 0 };
  const rest = { section: solid(0.01, material), probes: [[0.3, 0]] };
  const { maxDeflection, probes } = await solve(loaded(rectangle(1, 1, ['clamped', 'free', 'free', 'free']), {}, rest));
  expect(relativeError(maxDeflection, 1000 / (8 * rigidity(0.01, material)))).toBeLessThan(1e-7);
  expect(relativeError(probes[0].Qy, 1000)).toBeLessThan(1e-7);
});

test('given nodes are used and drawn', async () => {
  const nodes = jittered.map(([x, y]) => [2 * x - 1, 2 * y - 1]).filter((at) => Math.hypot(...at) < 0.9);
  const { result, overlay } = await analyse(loaded(circle(1, 'clamped'), { order: 4, nodes: nodes.flat() }));
  expect(relativeError(result.maxDeflection, 1000 / (64 * rigidity()))).toBeLessThan(1e-8);
  expect(overlay().nodes).toHaveLength(2 * result.unknowns);
  expect(overlay().nodes[0]).toBeCloseTo(nodes[0][0], 12);
});

const patch = (radius, center) => ({ loads: [{ ...pressure(1000), over: { type: 'circle', center, radius } }] });

test.each([
  ['a cantilever', loaded(rectangle(1, 1, ['clamped', 'free', 'free', 'free']))],
  ['a patch much smaller than the spacing', loaded(rectangle(1, 1, 'simple'), {}, patch(0.03, [0.5, 0.5]))],
])('%s comes with a warning', async (_, model) => {
  expect((await solve(model)).warnings.join()).toMatch(/strain energy and the work/);
});

const DART = [
  [0, 0],
  [2, 0],
  [0.6, 0.6],
  [0, 2],
];

test.each([
  ['method-not-applicable', /re-entrant/, loaded(polygon(DART, 'simple'))],
  ['method-not-applicable', /re-entrant/, loaded(polygon(DART.toReversed(), 'simple'))],
  ['method-not-applicable', /four straight/, loaded(circle(1, 'simple'), { nodes: 'grid' })],
  ['method-not-applicable', /no inner node/, loaded(rectangle(1, 1, 'simple'), {}, patch(0.01, [0.44, 0.44]))],
  ['unsupported-plate', /rigid body/, loaded(rectangle(1, 1, ['simple', 'free', 'free', 'free']))],
  ['no-convergence', /Too few nodes/, loaded(rectangle(1, 1, 'simple'), { support: 4 })],
  ['invalid-model', /not inside/, loaded(circle(1, 'simple'), { nodes: [0, 0, 2, 0] })],
  ['too-large', /limit/, loaded(circle(1, 'simple'), { points: 100 })],
])('fails as %s with %s', (code, message, model) =>
  expect(solve(model)).rejects.toMatchObject({ code, message: expect.stringMatching(message) }),
);
