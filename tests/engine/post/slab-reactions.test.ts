import { expect, test } from 'vitest';
import { edgeReactions } from '../../../src/engine/post/reactions';
import { analyse } from '../../../src/engine/solve';
import { plate, pressure, rectangle } from '../../support/plates';

const Q = 1000;
const square = (rest, support = 'simple') =>
  plate(rectangle(1, 1, support), { loads: [pressure(Q)], tolerance: 1e-4, ...rest });
const wall = (from, to, rest = {}) => ({ supports: [{ type: 'line', from, to, ...rest }] });
const column = (at) => ({ supports: [{ type: 'column', at, size: [0.1, 0.1], axial: 1e7, bending: 1e4 }] });

function carried({ totals, corners }, supports) {
  return [...totals, ...corners, ...supports].reduce((sum, { force }) => sum + force, 0);
}

test.each([
  ['tension', square({ prestress: { Nx: 2e4, Ny: 1e4 } })],
  ['compression and shear', square({ prestress: { Nx: -1e4, Nxy: 5e3 } })],
  ['a shear layer', square({ foundation: { pasternak: 2e4 } })],
  ['a wall inside', square(wall([0.4, 0.25], [0.4, 0.75]))],
  ['a wall from edge to edge', square(wall([0.4, 0], [0.4, 1]))],
  ['a slanting wall from edge to edge', square(wall([0.3, 0], [0.6, 1]))],
  ['an elastic wall from edge to edge', square(wall([0.4, 0], [0.4, 1], { stiffness: 1e6 }))],
  ['a wall between clamped edges', square(wall([0.4, 0], [0.4, 1]), 'clamped')],
  ['a column', square(column([0.4, 0.5]))],
])('the edges and supports balance the load with %s', async (_, model) => {
  const solution = await analyse(model);
  const reactions = edgeReactions(solution, 0);
  expect(reactions.balanced).toBe(true);
  expect(Math.abs(carried(reactions, solution.result.supports ?? []) - Q)).toBeLessThan(0.01 * Q);
});

test('edges that a wall meets get the shares of the two half plates, to within the stated error', async () => {
  const whole = edgeReactions(await analyse(square(wall([0.5, 0], [0.5, 1]))), 0);
  const outline = rectangle(0.5, 1, ['simple', 'clamped', 'simple', 'simple']);
  const half = edgeReactions(await analyse(square({ outline })), 0);
  const slack = whole.error * whole.scale;
  expect(Math.abs(whole.totals[0].force - 2 * half.totals[0].force)).toBeLessThan(slack);
  expect(Math.abs(whole.totals[3].force - half.totals[3].force)).toBeLessThan(slack);
});

test('edges that a wall meets at a slant share one total', async () => {
  const { totals } = edgeReactions(await analyse(square(wall([0.3, 0], [0.6, 1]))), 0);
  expect(totals.map(({ edges }) => edges.map(({ edge }) => edge))).toEqual([[0, 2], [1], [3]]);
});

test('a Pasternak foundation carries k times the volume under the plate', async () => {
  const [winkler, count] = [2e5, 60];
  const solution = await analyse(square({ foundation: { winkler, pasternak: 2e4 } }));
  const middles = Array.from({ length: count ** 2 }, (_, i) => [(i % count) + 0.5, Math.floor(i / count) + 0.5]);
  const w = solution.states[0].deflection(Float64Array.from(middles.flat(), (value) => value / count));
  const expected = (winkler * w.reduce((sum, value) => sum + value)) / count ** 2;
  expect(Math.abs(edgeReactions(solution, 0).foundation - expected)).toBeLessThan(0.005 * Q);
});

test('a case or a combination counts only its own loads, also those that stand on an edge', async () => {
  const loads = [
    { ...pressure(Q), case: 'dead' },
    { type: 'point', at: [0.5, 0], value: 300, case: 'live' },
    { ...pressure('400*x'), case: 'live' },
  ];
  const solution = await analyse(
    square({ loads, combinations: [{ name: 'ULS', factors: { dead: 1.35, live: -1.5 } }] }),
  );
  [1500, 1000, 500, 600].forEach((load, state) => {
    expect(Math.abs(carried(edgeReactions(solution, state), []) - load)).toBeLessThan(0.005 * Q);
  });
});
