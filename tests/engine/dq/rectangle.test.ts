import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chooseMethod } from '../../../src/engine/methods/choice';
import { solveRectangle } from '../../../src/engine/methods/dq/rectangle/solver';
import { analyse, solve } from '../../../src/engine/solve';
import { corners } from '../../../src/model/examples/example';
import { DQ_RECTANGLE_EXAMPLES } from '../../../src/model/examples/methods/dq-rectangles';

const UNIT = { type: 'stiffness', D: [1, 0.3, 0, 1, 0, 0.35], massPerArea: 1 };
const FIBRES = { type: 'solid', material: { E1: 4e4, E2: 1e4, G12: 4e3, nu12: 0.3, density: 10 }, thickness: 0.1 };
const CORNERS = [
  [0, 0],
  [1.5, 0],
  [1.5, 1],
  [0, 1],
];
const SUPPORTS = { S: 'simple', C: 'clamped', F: 'free' };

const LONG = { outline: corners([0, 0, 'simple'], [10, 0, 'simple'], [10, 1, 'simple'], [0, 1, 'simple']) };

const plate = (edges, method = {}, rest = {}) => ({
  version: 1,
  outline: corners(...CORNERS.map(([x, y], k) => [x, y, SUPPORTS[edges[k]]])),
  section: UNIT,
  loads: [{ type: 'pressure', value: '1 + x + 2*y' }],
  probes: [[0.5, 0.3]],
  method: { name: 'dq', ...method },
  ...rest,
});

const numbers = ({ modes, buckling, probes }) =>
  modes?.map(({ omega }) => omega) ??
  buckling?.map(({ factor }) => factor) ??
  ['w', 'Mx', 'My', 'Mxy', 'Qx', 'Qy'].map((name) => probes[0][name]);

function expectNear(got, wanted, within) {
  expect(got).toHaveLength(wanted.length);
  for (const [k, value] of wanted.entries()) expect(Math.abs(got[k] / value - 1), `entry ${k}`).toBeLessThan(within);
}

test.each(['substitution', 'modified', 'built-in'])('%s converges spectrally', async (boundary) => {
  const exact = Math.PI ** 2 * (4 / 1.5 ** 2 + 1);
  const errors = [];
  for (const points of [7, 10, 13, 16]) {
    const { modes } = await solve(plate('SSSS', { boundary, points }, { analysis: { type: 'modes', count: 2 } }));
    errors.push(Math.abs(modes[1].omega / exact - 1));
  }
  for (let k = 1; k < errors.length; k++) expect(errors[k]).toBeLessThan(errors[k - 1] / 10);
  expect(errors.at(-1)).toBeLessThan(1e-7);
});

test.each([
  ['CCCC', 12, 'modified'],
  ['SCSC', 11, 'substitution'],
  ['SSSS', [11, 12], 'substitution'],
  ['CCCC', 5, 'substitution'],
])('the centrosymmetric split gives the answer of the full problem: %s, %j, %s', async (edges, points, boundary) => {
  for (const analysis of [{ type: 'static' }, { type: 'modes', count: 5 }, { type: 'buckling', count: 3 }]) {
    const prestress = { Nx: '-1 - (x - 0.75)^2', Nxy: 0.5 };
    const model = plate(edges, { points, boundary }, { section: { ...FIBRES, angle: 30 }, prestress, analysis });
    const { options } = chooseMethod(model);
    const [split, whole] = await Promise.all([true, false].map((fold) => solveRectangle(model, options, {}, fold)));
    expectNear(numbers(split.result), numbers(whole.result), 1e-8);
  }
});

test.each([
  ['CCCC', 30, 'static', 2e-3],
  ['CSSC', 0, 'static', 2e-3],
  ['CCSC', 30, 'modes', 1e-3],
  ['SCSC', 0, 'buckling', 1e-4],
])('agrees with auto under a varying prestress on a foundation: %s, %d°, %s', async (edges, angle, type, within) => {
  const prestress = { Nx: '-3*x', Ny: 1, Nxy: 'y' };
  const rest = { section: { ...FIBRES, angle }, prestress, foundation: { winkler: 50 }, analysis: { type } };
  const model = plate(edges, { points: 21 }, rest);
  const reference = await solve({ ...model, theory: 'kirchhoff', method: { name: 'auto' } });
  expectNear(numbers(await solve(model)), numbers(reference), within);
});

test('finds the buckling factor where tension prevails', async () => {
  const model = plate('SSSS', { points: [25, 11] }, { prestress: { Nx: -1, Ny: 10 }, analysis: { type: 'buckling' } });
  const factors = [5, 6, 7, 8, 9].map((m) => (Math.PI * ((m / 1.5) ** 2 + 1)) ** 2 / ((m / 1.5) ** 2 - 10));
  expectNear(numbers(await solve(model)), [Math.min(...factors)], 1e-3);
});

test('a plate that is moved, turned, scaled and drawn either way gives the same answer', async () => {
  const rest = { section: { ...FIBRES, angle: 25 }, loads: [{ type: 'pressure', value: 1 }] };
  const upright = plate('CSSC', { points: 11 }, { ...rest, prestress: { Nx: -2 } });
  const [{ w, Mx, My, Mxy, Qx, Qy }] = (await solve(upright)).probes;
  const choices = [fc.integer({ min: -180, max: 180 }), fc.constantFrom(1e-3, 1, 40), fc.boolean()];
  await fc.assert(
    fc.asyncProperty(...choices, async (degrees, size, clockwise) => {
      const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const move = ([x, y]) => [size * (7 + c * x - s * y), size * (s * x + c * y - 3)];
      const edges = upright.outline.edges.map(({ support }, k) => ({
        from: move(CORNERS[(k + Number(clockwise)) % 4]),
        support,
      }));
      const N = -2 / size ** 2;
      const { probes } = await solve({
        ...upright,
        outline: { type: 'path', edges: clockwise ? [0, 3, 2, 1].map((k) => edges[k]) : edges },
        section: { ...FIBRES, angle: 25 + degrees },
        prestress: { Nx: N * c * c, Ny: N * s * s, Nxy: N * c * s },
        probes: upright.probes.map(move),
      });
      const [got] = probes;
      const alongFirstEdge = c * c * got.Mx + s * s * got.My + 2 * c * s * got.Mxy;
      const twist = c * s * (got.My - got.Mx) + (c * c - s * s) * got.Mxy;
      expectNear(
        [
          got.w / size ** 2,
          alongFirstEdge,
          got.Mx + got.My,
          twist,
          size * (c * got.Qx + s * got.Qy),
          size * (c * got.Qy - s * got.Qx),
        ],
        [w, Mx, Mx + My, Mxy, Qx, Qy].map((value) => value * size ** 2),
        1e-7,
      );
    }),
    { seed: 1, numRuns: 12 },
  );
});

test.each([
  ['method-not-applicable', /"curvature"/, plate('SSSF')],
  ['method-not-applicable', /odd number/, plate('SSSS', { basis: 'harmonic', points: [9, 10] })],
  ['method-not-applicable', /point masses/, plate('SSSS', {}, { masses: [{ at: [0.5, 0.5], mass: 1 }] })],
  ['too-large', /method.points/, plate('SSSS', { points: 42 })],
  ['no-convergence', /ill-conditioned/, plate('SSSS', { grid: 'uniform', points: 31 })],
  ['unsupported-plate', /buckles at 0.428/, plate('SSSS', {}, { prestress: { Nx: -100 } })],
])('fails as %s, saying %s', (code, message, model) =>
  expect(solve(model)).rejects.toMatchObject({ code, message: expect.stringMatching(message) }),
);

test.each([
  [/ill-conditioned/, plate('SSSS', { grid: 'uniform', points: 23 })],
  [/corners singular/, plate('SSSS', {}, { section: { ...FIBRES, angle: 30 } })],
  [/clustered points/, plate('CCCC', { boundary: 'modified' }, { section: { ...FIBRES, angle: 30 } })],
  [/too few for its shape/, plate('SSSS', { points: 9 }, { analysis: { type: 'modes', count: 8 } })],
  [/too few for its shape/, plate('SSSS', {}, { ...LONG, prestress: { Nx: -1 }, analysis: { type: 'buckling' } })],
  [/strip along its edges/, plate('CCCC', {}, { prestress: { Nx: 1e5 } })],
  [/large delta/, plate('CCCC', { boundary: 'delta', delta: 0.01 })],
  [/nothing buckles/, plate('SSSS', {}, { prestress: { Nx: 1 }, analysis: { type: 'buckling' } })],
])('warns: %s', async (warning, model) => {
  expect((await solve(model)).warnings).toContainEqual(expect.stringMatching(warning));
});

test('draws its grid, and scales a mode to one', async () => {
  const { overlay, states } = await analyse(plate('SSSS', { points: [9, 7] }, { analysis: { type: 'modes' } }));
  expect([overlay().nodes.length, overlay().strokes.length]).toEqual([2 * 63, 4 * 16]);
  expect(states[0].deflection(Float64Array.of(0.75, 0.5))[0]).toBeCloseTo(1, 6);
});

test.each(DQ_RECTANGLE_EXAMPLES)('the example $id is near auto, with no warning', async ({ model }) => {
  const [own, reference] = await Promise.all([solve(model), solve({ ...model, method: { name: 'auto' } })]);
  expect(own.warnings).toEqual([]);
  expectNear(numbers(own).slice(0, 2), numbers(reference).slice(0, 2), 5e-3);
});
