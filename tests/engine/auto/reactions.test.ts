import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve';
import { circle, plate, polygon, pressure, rectangle, relativeError, rigidity, solid } from '../../support/plates';

const CONCRETE = { E: 33e9, nu: 0.2 };
const wall = (from, to, rest = {}) => ({ type: 'line', from, to, ...rest });
const slab = (theory, supports, rest = {}) =>
  plate(rectangle(10, 6, 'simple'), {
    theory,
    section: solid(0.2, CONCRETE),
    supports,
    loads: [pressure(1e4)],
    ...rest,
  });
const forcesOf = ({ supports }) => supports.map(({ force }) => force);

function expectWithinError({ force, error }, exact) {
  expect(Math.abs(force - exact)).toBeLessThan(error);
  expect(error).toBeLessThan(1e-3 * Math.abs(exact));
}

/**
 * The force on a wall at x = 4 across that slab. Each sine along it is solved by the responses of an endless strip, with
 * images. A rigid wall also holds the tilt along itself, by a line of couples.
 */
function seriesForce(theory, stiffness = Infinity) {
  const [a, b, x, D] = [10, 6, 4, rigidity(0.2, CONCRETE)];
  const S = theory === 'mindlin' ? ((5 / 6) * 0.2 * CONCRETE.E) / (2 * (1 + CONCRETE.nu)) : Infinity;
  const overImages = (term) => Array.from({ length: 17 }, (_, i) => term(i - 8)).reduce((sum, own) => sum + own);
  const underLine = (at) => overImages((m) => at(Math.abs(2 * m * a)) - at(Math.abs(2 * x + 2 * m * a)));
  const underPressure = (beyond) =>
    2 * beyond(0) - overImages((m) => 2 * (-1) ** m * Math.sign(x - m * a) * beyond(Math.abs(x - m * a)));
  let force = 0;
  for (let n = 1; n < 20000; n += 2) {
    const k = (n * Math.PI) / b;
    const layer = Math.sqrt(k * k + (2 * S) / (D * (1 - CONCRETE.nu)));
    const bent = underLine((r) => (Math.exp(-k * r) * (1 + k * r)) / (4 * D * k ** 3));
    const sheared = underLine((r) => Math.exp(-k * r) / (2 * S * k));
    const twisted = underLine((r) => (layer * Math.exp(-layer * r) - k * Math.exp(-k * r)) / (2 * S));
    const sag = underPressure((r) => (Math.exp(-k * r) * (2 + k * r)) / (4 * D * k ** 4));
    const slip = underPressure((r) => Math.exp(-k * r) / (2 * S * k * k));
    const kept = S < Infinity && stiffness === Infinity ? twisted / (twisted + k * k * bent) : 1;
    force += (((4e4 / (n * Math.PI)) * (kept * sag + slip)) / (kept * bent + sheared + 1 / stiffness)) * (2 / k);
  }
  return force;
}

test.each([
  ['kirchhoff', undefined],
  ['mindlin', undefined],
  ['kirchhoff', 1e9],
  ['mindlin', 1e9],
])('a wall square to simple edges carries what the series gives: %s, stiffness %s', async (theory, stiffness) => {
  const { supports, converged } = await solve(slab(theory, [wall([4, 0], [4, 6], { stiffness })]));
  expect(converged).toBe(true);
  expectWithinError(supports[0], seriesForce(theory, stiffness));
});

test.each(['kirchhoff', 'mindlin'])('crossing walls on lines of symmetry are clamped edges: %s', async (theory) => {
  const across = [wall([5, 0], [5, 6]), wall([0, 3], [10, 3])];
  const whole = await solve(slab(theory, across));
  const outline = rectangle(5, 6, ['simple', 'guided', 'simple', 'simple']);
  const half = await solve(slab(theory, [wall([5, 0], [5, 6]), wall([0, 3], [5, 3])], { outline }));
  for (const [i, { force, error }] of whole.supports.entries())
    expect(Math.abs(force - 2 * half.supports[i].force)).toBeLessThan(error + 2 * half.supports[i].error);
  expect(whole.assumptions).toEqual([]);
});

test('two walls end to end divide the load of a strip by their lengths', async () => {
  const outline = rectangle(10, 6, ['guided', 'clamped', 'guided', 'clamped']);
  const { supports } = await solve(
    slab('kirchhoff', [wall([5, 0], [5, 1]), wall([5, 1], [5, 6])], { outline, tolerance: 1e-7 }),
  );
  expect(supports.map(({ force }) => force)).toEqual([expect.closeTo(5e4, 2), expect.closeTo(25e4, 2)]);
});

test('a wall just off square carries what a square one does', async () => {
  const { supports } = await solve(slab('kirchhoff', [wall([4, 0], [4.01, 6])]));
  expect(relativeError(supports[0].force, seriesForce('kirchhoff'))).toBeLessThan(0.007);
});

test.each([
  ['a slanting wall', [wall([3, 0], [6, 6])]],
  ['a T', [wall([4, 0], [4, 6]), wall([4, 2.5], [10, 2.5])]],
])('%s has forces that the mesh does not change, close to those of Mindlin theory', async (_, walls) => {
  const [coarse, fine] = [
    await solve(slab('kirchhoff', walls, { tolerance: 4e-5 })),
    await solve(slab('kirchhoff', walls, { tolerance: 3e-6 })),
  ];
  const thick = await solve(slab('mindlin', walls, { tolerance: 1e-3 }));
  for (const [i, own] of coarse.supports.entries()) {
    expectWithinError(own, fine.supports[i].force);
    expect(relativeError(own.force, thick.supports[i].force)).toBeLessThan(0.06);
  }
  expect(coarse).toMatchObject({
    converged: true,
    warnings: [],
    assumptions: [expect.stringMatching(/0\.2 m.*supports\.0/)],
  });
});

test('columns whose heads touch share a moment by their lever', async () => {
  const column = (x) => ({ type: 'column', at: [x, 3], size: [1, 1], axial: 'fixed', bending: 0 });
  const supports = [column(4.75), column(5.75), { type: 'point', at: [5, 5] }];
  const result = await solve(slab('kirchhoff', supports, { outline: rectangle(10, 6), tolerance: 1e-3 }));
  expect(forcesOf(result)).toEqual([45e4, 15e4, 0].map((force) => expect.closeTo(force, 0)));
});

test('a point support on a rigid edge carries nothing, and the result says why', async () => {
  const { supports, assumptions } = await solve(slab('kirchhoff', [{ type: 'point', at: [3, 0] }]));
  expect(supports[0].force).toBe(0);
  expect(assumptions).toEqual([expect.stringContaining('supports.0')]);
});

test('loads that stand on rigid supports go straight into them', async () => {
  const loads = [
    { type: 'line', from: [4, 0], to: [4, 6], value: 100 },
    { type: 'point', at: [7, 3], value: 1000 },
  ];
  const { supports } = await solve(
    slab('kirchhoff', [wall([4, 0], [4, 6]), { type: 'point', at: [7, 3] }], { loads, tolerance: 1e-2 }),
  );
  expectWithinError(supports[0], 600);
  expectWithinError(supports[1], 1000);
});

test('the error of every support in every loading covers a much tighter solve', async () => {
  const place = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 5 }));
  const stiffness = fc.constantFrom(undefined, 1e8);
  const arbitrary = fc.tuple(place, place, place, stiffness, stiffness);
  const holds = async ([[x, y], [u, v], foot, ofPoint, ofWall]) => {
    const supports = [
      { type: 'point', at: [x + 0.4, y + 0.45], stiffness: ofPoint },
      { type: 'column', at: [u - 0.45, v - 0.4], radius: 0.15, axial: ofPoint ? 'fixed' : 1e9, bending: 1e7 },
      wall([foot[0], 0], foot, { stiffness: ofWall }),
    ];
    const model = slab('kirchhoff', supports, {
      loads: [
        { ...pressure(1e4), case: 'dead' },
        { type: 'point', at: [2.2, 2.2], value: 1e5, case: 'live' },
      ],
      combinations: [{ name: 'uplift', factors: { dead: 0.9, live: -1.5 } }],
    });
    const [coarse, fine] = [await solve({ ...model, tolerance: 1e-3 }), await solve({ ...model, tolerance: 1e-5 })];
    const loadings = (result) => [result, ...result.cases, ...result.combinations];
    expect(coarse.converged).toBe(true);
    for (const [k, loading] of loadings(coarse).entries()) {
      const largest = Math.max(...forcesOf(loading).map(Math.abs));
      for (const [i, { force, error }] of loading.supports.entries()) {
        expect(Math.abs(force - loadings(fine)[k].supports[i].force)).toBeLessThan(error);
        expect(error).toBeLessThan(1e-2 * largest);
      }
    }
  };
  await fc.assert(fc.asyncProperty(arbitrary, holds), { seed: 7, numRuns: 3, endOnFailure: true });
});

test.each(['kirchhoff', 'mindlin'])('the moments of bolts balance those of the load: %s', async (theory) => {
  const holes = [
    circle(0.05, 'clamped', [0.3, 0.3]),
    polygon(
      [
        [1.2, 0.5],
        [1.5, 0.5],
        [1.2, 0.8],
      ],
      'clamped',
    ),
  ];
  const centres = [
    [1, 0.5],
    [0.3, 0.3],
    [1.3, 0.6],
  ];
  const { cases } = await solve(
    plate(rectangle(2, 1, ['free', 'clamped', 'free', 'free']), {
      theory,
      section: solid(0.05),
      holes,
      loads: [{ type: 'point', at: [0.7, 0.9], value: 100, case: 'tip' }],
      tolerance: 1e-2,
    }),
  );
  const [{ loopReactions, loopMoments }] = cases;
  const about = (axis) =>
    centres.reduce((sum, at, loop) => sum + loopMoments[loop][axis] + loopReactions[loop] * at[axis], 0);
  expect([about(0), about(1)]).toEqual([expect.closeTo(70, 4), expect.closeTo(90, 4)]);
});

test('the hub of a clamped annulus takes its exact share of a tilting pressure', async () => {
  // Under q = x the plate takes w = f(r) cos θ, with D f = r⁵/192 + A r³ + B r ln r + C r + E/r. With a hub of radius
  // b, the moment that crosses a circle is π r⁴/4 + 4π B, and the four clamping conditions give B.
  const b = 0.25;
  const [s, log] = [b * b, Math.log(b)];
  const B = (1 - s) ** 3 / (192 * (1 - s + (1 + s) * log));
  const { loopMoments } = await solve(
    plate(circle(1, 'clamped'), { theory: 'kirchhoff', holes: [circle(b, 'clamped')], loads: [pressure('x')] }),
  );
  const hub = -4 * Math.PI * B - (Math.PI * b ** 4) / 4;
  expect(relativeError(loopMoments[1][0], hub)).toBeLessThan(1e-4);
  expect(loopMoments[1][1]).toBeCloseTo(0, 6);
});
