import { expect, test } from 'vitest';
import { CORNERS, miss, moved, rectangle, refusal, run, runAuto } from './curved-support';

const curvature = { boundary: 'curvature' };
const loads = [{ type: 'pressure', value: '1000*(x-2+y*y)' }];
const pointsAt = (places) => places.map((at) => ({ type: 'point', at }));

test('a guided plate converges spectrally to its closed form', async () => {
  const model = { outline: rectangle('SGGS', moved), analysis: { type: 'modes', count: 1 } };
  const exact = 10 * Math.PI ** 2 * (1 / 9 + 1 / 4);
  for (const [points, within] of [
    [7, 1e-3],
    [9, 1e-5],
    [13, 1e-8],
  ])
    expect(miss((await run(model, { ...curvature, points })).modes[0].omega, exact)).toBeLessThan(within);
});

test('three corner points carry what statics demands', async () => {
  const supports = pointsAt(CORNERS.slice(0, 3).map(moved));
  const model = { outline: rectangle('FFFF', moved), supports, loads: [{ type: 'pressure', value: 1000 }] };
  const result = await run(model, curvature);
  expect(result.load).toBeCloseTo(1500, 6);
  for (const [k, force] of [750, 0, 750].entries()) expect(result.supports[k].force).toBeCloseTo(force, 1);
});

test('prestress enters the shear of a free edge', async () => {
  const prestress = { Nx: -1e4, Ny: '-1e4*(x-2)', Nxy: 3e3, freeEdges: 'loaded' };
  const model = { outline: rectangle('SFSS', moved), prestress, analysis: { type: 'buckling' } };
  const [own, other] = [await run(model, curvature), await runAuto(model)];
  expect(miss(own.buckling[0].factor, other.buckling[0].factor)).toBeLessThan(2e-4);
  const crushed = { outline: rectangle('SFSS'), prestress: { Nx: -1e6, freeEdges: 'loaded' }, loads };
  await expect(run(crushed, curvature)).rejects.toMatchObject({ code: 'unsupported-plate' });
});

test('a free plate has three rigid modes, which the softest foundation lifts', async () => {
  const model = { outline: rectangle('FFFF'), analysis: { type: 'modes', count: 4 } };
  const omegas = async (winkler) =>
    (await run({ ...model, foundation: { winkler } }, curvature)).modes.map(({ omega }) => omega);
  expect(await omegas(0)).toEqual([0, 0, 0, expect.closeTo(89.31, 1)]);
  expect((await omegas(0.01))[2]).toBeCloseTo(0.01, 9);
});

test('it refuses a mechanism, and supports that it cannot hold', async () => {
  await expect(run({ outline: rectangle('SFFF'), loads }, curvature)).rejects.toMatchObject({
    code: 'unsupported-plate',
  });
  await refusal({ outline: rectangle('SFFF'), loads, supports: pointsAt([[1, 1]]) }, 'corners', curvature);
  await refusal(
    { outline: rectangle('SFFF'), loads, prestress: { Ny: 1e4, freeEdges: 'loaded' } },
    'rigid body',
    curvature,
  );
});
