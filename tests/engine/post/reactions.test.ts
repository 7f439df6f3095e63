import fc from 'fast-check';
import { expect, test } from 'vitest';
import { edgeReactions } from '../../../src/engine/post/reactions';
import { analyse } from '../../../src/engine/solve';
import { circle, plate, polygon, pressure, rectangle, rigidity } from '../../support/plates';

const Q = 1000;
const L_SHAPE = [
  [0, 0],
  [1, 0],
  [1, 0.5],
  [0.5, 0.5],
  [0.5, 1],
  [0, 1],
];

async function reactionsOf(outline, rest = {}) {
  const solution = await analyse(plate(outline, { loads: [pressure(Q)], ...rest }));
  const reactions = edgeReactions(solution, 0);
  const forces = [...reactions.totals, ...reactions.corners, ...(solution.result.supports ?? [])];
  const sum = forces.reduce((total, { force }) => total + force, 0);
  return { ...reactions, solution, sum, slack: reactions.error * reactions.scale };
}

const middle = ({ samples }) => samples[samples.length >> 1];

/** Navier's series for the corner force 2 Mxy of a unit square with ν = 0.3. */
function navierCornerForce() {
  let sum = 0;
  for (let m = 1; m < 800; m += 2) for (let n = 1; n < 800; n += 2) sum += 1 / (m * m + n * n) ** 2;
  return (32 * 0.7 * Q * sum) / Math.PI ** 4;
}

test.each([
  [
    'anticlockwise',
    [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
  ],
  [
    'clockwise',
    [
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0],
    ],
  ],
])('a simply supported square drawn %s has Navier’s edge and corner forces', async (_, corners) => {
  const found = await reactionsOf(polygon(corners, 'simple'), { tolerance: 1e-6 });
  const corner = navierCornerForce();
  expect(found.error).toBeLessThan(1e-3);
  expect(found.corners).toHaveLength(4);
  expect(found.totals).toHaveLength(4);
  for (const { force } of found.corners) expect(force).toBeCloseTo(-corner, 1);
  for (const { force } of found.totals) expect(force).toBeCloseTo(Q / 4 + corner, 1);
  for (const edge of found.edges) expect(middle(edge).force / Q).toBeCloseTo(0.42, 2);
  expect(found.sum).toBeCloseTo(found.solution.result.reaction, 1);
});

test('a clamped circle carries q a / 2 and −q a² / 8 all round', async () => {
  const { edges, totals, corners } = await reactionsOf(circle(0.5, 'clamped', [3, -2]));
  for (const { force, moment } of edges[0].samples) {
    expect(force).toBeCloseTo(Q / 4, 1);
    expect(moment).toBeCloseTo(-Q / 32, 2);
  }
  expect(totals[0].force).toBeCloseTo((Math.PI * Q) / 4, 1);
  expect(edges[0].moment).toBeCloseTo((-Math.PI * Q) / 32, 1);
  expect(corners).toEqual([]);
});

test('a Mindlin square has the shear itself for its reaction, and no corner forces', async () => {
  const { edges, totals, corners } = await reactionsOf(rectangle(1, 1, 'simple'), {
    theory: 'mindlin',
    tolerance: 1e-7,
  });
  expect(corners).toEqual([]);
  expect(middle(edges[0]).force / Q).toBeCloseTo(0.338, 3);
  for (const { force } of totals) expect(force).toBeCloseTo(Q / 4, 1);
});

test('the root of a cantilever takes the load and its moment', async () => {
  const { edges, totals, momentError } = await reactionsOf(rectangle(1, 1, ['free', 'free', 'free', 'clamped']));
  expect(totals).toMatchObject([{ edges: [{ loop: 0, edge: 3 }], force: expect.closeTo(Q, 1) }]);
  expect(Math.abs(edges[0].moment / (-Q / 2) - 1)).toBeLessThan(momentError);
});

test.each(['simple', 'clamped'])('%s edges at a re-entrant corner share a total that converges', async (support) => {
  const [coarse, fine] = await Promise.all(
    [1e-3, 1e-6].map((tolerance) => reactionsOf(polygon(L_SHAPE, support), { tolerance })),
  );
  expect(fine.totals.map(({ edges }) => edges.map(({ edge }) => edge))).toEqual([[0], [1], [2, 3], [4], [5]]);
  expect(fine.unbounded).toEqual([[0.5, 0.5]]);
  expect(fine.corners.some(({ at }) => at[0] === 0.5 && at[1] === 0.5)).toBe(false);
  expect(fine.edges[2].moment).toBe(support === 'clamped' ? null : 0);
  expect(fine.sum / 750).toBeCloseTo(1, 3);
  coarse.totals.forEach(({ force }, i) => {
    expect(Math.abs(force - fine.totals[i].force)).toBeLessThan(coarse.slack);
  });
});

test.each([
  ['springs', rectangle(1, 1, { translation: 1e7, rotation: 1e4 }), {}],
  [
    'a held hole and a prop',
    rectangle(1, 1, 'simple'),
    { holes: [circle(0.15, 'clamped', [0.4, 0.5])], supports: [{ type: 'point', at: [0.8, 0.8] }] },
  ],
  [
    'loads that stand on the supports',
    rectangle(1, 1, 'simple'),
    { loads: [pressure(Q), { type: 'edge', edge: 'e1', force: 300 }, { type: 'point', at: [0.3, 0], value: 200 }] },
  ],
  ['self-weight on an L', polygon(L_SHAPE, 'simple'), { loads: [{ type: 'self-weight' }] }],
])('the reactions sum to the load with %s', async (_, outline, rest) => {
  const { sum, solution, totals } = await reactionsOf(outline, rest);
  expect(totals.length).toBeGreaterThan(1);
  expect(Math.abs(sum / solution.result.reaction - 1)).toBeLessThan(2e-3);
});

test('a foundation takes what the edges leave', async () => {
  const k = 5e6;
  const loads = [pressure('1000*sin(pi*x)*sin(pi*y)')];
  const { foundation } = await reactionsOf(rectangle(1, 1, 'simple'), { loads, foundation: { winkler: k } });
  const peak = Q / (4 * Math.PI ** 4 * rigidity() + k);
  expect(foundation).toBeCloseTo((4 * k * peak) / Math.PI ** 2, 0);
});

test('a membrane force adds its transverse part', async () => {
  const loads = [pressure('1000*sin(pi*x)*sin(pi*y)')];
  const { solution, totals } = await reactionsOf(rectangle(1, 1, 'simple'), { loads });
  const [state] = solution.states;
  const stretched = {
    deflection: (points) => state.deflection(points),
    resultants: (points) => ({ ...state.resultants(points), Nx: new Float64Array(points.length / 2).fill(1e5) }),
  };
  const unknown = { load: undefined, reaction: undefined, loopReactions: undefined };
  const found = edgeReactions({ ...solution, states: [stretched], result: { ...solution.result, ...unknown } }, 0);
  const extra = found.totals.map(({ force }, i) => (force - totals[i].force) / (1e5 * solution.result.maxDeflection));
  expect(extra).toEqual([0, 2, 0, 2].map((share) => expect.closeTo(share, 2)));
});

test('totals that miss the load are flagged', async () => {
  const { solution } = await reactionsOf(rectangle(1, 1, 'simple'));
  expect(
    edgeReactions({ ...solution, result: { ...solution.result, reaction: 1.2 * Q, loopReactions: undefined } }, 0)
      .balanced,
  ).toBe(false);
});

test('on any quadrilateral the totals are within their error of a far finer solve', async () => {
  const shift = fc.integer({ min: -3, max: 3 }).map((tenths) => tenths / 10);
  const held = fc.constantFrom('simple', 'clamped');
  const any = fc.constantFrom('simple', 'clamped', 'free');
  const property = fc.asyncProperty(shift, shift, fc.tuple(held, any, held, any), async (a, b, supports) => {
    const outline = polygon(
      [
        [0, 0],
        [1, 0],
        [1 + a, 1],
        [b, 0.8],
      ],
      supports,
    );
    const [coarse, fine] = [await reactionsOf(outline), await reactionsOf(outline, { tolerance: 1e-7 })];
    expect(fine.balanced).toBe(true);
    for (const { edges, force } of coarse.totals) {
      const parts = fine.totals.filter((total) =>
        total.edges.every(({ edge }) => edges.some((own) => own.edge === edge)),
      );
      if (parts.flatMap((total) => total.edges).length < edges.length) continue;
      const finer = parts.reduce((sum, total) => sum + total.force, 0);
      expect(Math.abs(force - finer)).toBeLessThan(coarse.slack + fine.slack);
    }
  });
  await fc.assert(property, { seed: 3, numRuns: 5, endOnFailure: true });
});

test('a shell, whose edges also carry membrane force, gives its total reaction and no shares', async () => {
  const shell = { surface: '0.2*((x-0.5)^2+(y-0.5)^2)', method: { name: 'trefftz-shell', divisions: 6 } };
  const { solution, balanced, edges, totals } = await reactionsOf(rectangle(1, 1, 'clamped'), shell);
  expect(solution.result.reaction).toBeCloseTo(Q, 4);
  expect({ balanced, edges, totals }).toEqual({ balanced: false, edges: [], totals: [] });
});

const BOLTS = [
  [0.1, 0.1],
  [0.9, 0.1],
  [0.9, 0.9],
  [0.1, 0.9],
];

test.each(['kirchhoff', 'mindlin'])('four equal bolts each carry a quarter of a %s cover', async (theory) => {
  const holes = BOLTS.map((at) => circle(0.004, 'clamped', at));
  const { totals, solution, slack } = await reactionsOf(rectangle(1, 1), { holes, theory, tolerance: 1e-3 });
  const { load } = solution.result;
  expect(slack).toBeLessThan(2e-3 * load);
  expect(totals.map(({ edges }) => edges[0].loop)).toEqual([1, 2, 3, 4]);
  for (const { force, margin } of totals) expect(Math.abs(force - load / 4)).toBeLessThan(margin);
});

test('unequal forces on holes are within their margin of a far finer solve', async () => {
  const rest = { holes: BOLTS.slice(0, 3).map((at) => circle(0.01, 'simple', at)) };
  const [coarse, fine] = [
    await reactionsOf(rectangle(1, 1), rest),
    await reactionsOf(rectangle(1, 1), { ...rest, tolerance: 1e-7 }),
  ];
  for (const [i, { force, margin }] of coarse.totals.entries())
    expect(Math.abs(force - fine.totals[i].force)).toBeLessThan(margin);
});

test('an outline whose shears are too rough to divide its force is listed whole', async () => {
  const slot = polygon(
    [
      [0.4, 0.45],
      [0.6, 0.45],
      [0.6, 0.55],
      [0.4, 0.55],
    ],
    'clamped',
  );
  const solution = await analyse(
    plate(rectangle(1, 1, 'simple'), { holes: [slot], loads: [pressure(Q)], tolerance: 1e-3 }),
  );
  const { totals, corners, wholeLoops } = edgeReactions(
    { ...solution, fieldErrors: () => ({ moments: 1, shears: 9 }) },
    0,
  );
  expect([wholeLoops, corners]).toEqual([[0], []]);
  expect(totals.map(({ force }) => force)).toEqual(solution.result.loopReactions);
});
