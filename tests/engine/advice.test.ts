import { expect, it } from 'vitest';
import { adviseOn } from '../../src/engine/advice';
import { solve } from '../../src/engine/solve';
import { MATERIALS } from '../../src/model/materials';
import { parseModel } from '../../src/model/parse';
import type { Model, Point } from '../../src/model/types';

const { material } = MATERIALS.steel;

function square(thickness: number, changes: Partial<Model> = {}): Model {
  const corners: Point[] = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const edges = corners.map((from) => ({ from, support: 'simple' as const }));
  return { version: 1, outline: { type: 'path', edges }, section: { type: 'solid', material, thickness }, ...changes };
}

const ids = (...input: Parameters<typeof adviseOn>) => adviseOn(...input).map(({ id }) => id);

it('judges the thickness against the least span', () => {
  expect(ids(square(0.1))).toEqual([]);
  expect(ids(square(0.12))).toEqual(['too-thick-for-kirchhoff']);
  expect(ids(square(0.12, adviseOn(square(0.12))[0].cure?.changes))).toEqual([]);
  expect(ids(square(0.3, { theory: 'mindlin' }))).toEqual(['too-thick-for-plates']);
  const wall = square(0.08, { supports: [{ type: 'line', from: [0.5, 0], to: [0.5, 1] }] });
  expect(ids(wall)).toEqual(['too-thick-for-kirchhoff']);
});

it('notices a thin section that is soft in shear', () => {
  const soft = { E1: 1e11, E2: 1e11, G12: 4e10, nu12: 0.25, G13: 1e8, G23: 1e8 };
  const section = { type: 'solid', material: soft, thickness: 0.02 } as const;
  expect(adviseOn(square(0.02, { section }))[0].text).toContain('soft in shear');
});

it('tells roughly how far the highest frequency is from Mindlin’s', async () => {
  const model = square(0.05, { analysis: { type: 'modes', count: 10 }, tolerance: 1e-3 });
  const [thin, thick] = [await solve(model), await solve({ ...model, theory: 'mindlin' })];
  const excess = 100 * ((thin.modes?.[9].omega ?? 0) / (thick.modes?.[9].omega ?? 1) - 1);
  const told = Number(/([\d.]+) %/.exec(adviseOn(model, thin)[0].text)?.[1]);
  expect(Math.abs(told / excess - 1)).toBeLessThan(0.1);
  expect(ids(model, { ...thin, modes: thin.modes?.slice(0, 1) })).toEqual([]);
});

it('warns of a deflection beyond half the thickness, up or down', async () => {
  // w = 2.112 mm for each 10 kPa
  const under = async (value: number) => {
    const model = square(0.01, { loads: [{ type: 'pressure', value }] });
    return ids(model, await solve(model));
  };
  expect(await under(2.3e4)).toEqual([]);
  expect(await under(-2.4e4)).toEqual(['large-deflection']);
});

it('finds nothing amiss in a thin plate of any library material', () => {
  for (const { material } of Object.values(MATERIALS)) {
    expect(ids(parseModel(square(0.01, { section: { type: 'solid', material, thickness: 0.01 } })))).toEqual([]);
  }
});
