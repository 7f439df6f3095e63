import { expect, it } from 'vitest';
import { convertSection, thicknessOf } from '../../src/app/panels/sections/convert';
import { withLayup } from '../../src/app/panels/sections/plies';
import { formatStress } from '../../src/app/panels/sections/ply-values';
import type { PlyStress } from '../../src/engine/post/plies';
import { COMPOSITE_EXAMPLES } from '../../src/model/examples/composites';
import { ALL_MATERIALS, MATERIALS, PLY_MATERIALS } from '../../src/model/materials';
import { section as schema } from '../../src/model/schema/section';
import type { Section } from '../../src/model/types';

const KINDS = ['solid', 'laminate', 'cntrc', 'stiffness'] as const;

it('converts every kind to every other, soundly and at the same thickness', () => {
  const solids = Object.values(ALL_MATERIALS).map(
    ({ material }): Section => ({ type: 'solid', material, thickness: 0.003, angle: 20 }),
  );
  for (const section of [...solids, ...COMPOSITE_EXAMPLES.examples.map(({ model }) => model.section)]) {
    for (const first of KINDS) {
      for (const second of KINDS) {
        const converted = convertSection(convertSection(section, first), second);
        expect(schema.safeParse(converted).error).toBeUndefined();
        expect(thicknessOf(converted)).toBeCloseTo(thicknessOf(section), 12);
      }
    }
  }
});

it('starts a given stiffness from the present section, and finds the material again', () => {
  const given = convertSection({ type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 }, 'stiffness');
  expect(given.type === 'stiffness' && given.D[0]).toBeCloseTo(210e3 / 12 / 0.91, 6);
  expect(convertSection(given, 'solid')).toMatchObject({
    material: { E: expect.closeTo(210e9, 0), nu: expect.closeTo(0.3, 9), density: 7850 },
  });
});

it('takes the mean of a varying thickness', () => {
  const tapered: Section = { type: 'solid', material: MATERIALS.steel.material, thickness: '0.01*x' };
  expect(
    thicknessOf(
      convertSection(tapered, 'laminate', [
        [1, 0],
        [3, 0],
      ]),
    ),
  ).toBe(0.02);
});

it('keeps plies that differ when only their angles change, and never guesses which to add', () => {
  const plies = [1, 5].map((thickness) => ({ material: PLY_MATERIALS.carbon.material, thickness, angle: 0 }));
  expect(withLayup(plies, '±30')).toMatchObject({
    value: [
      { thickness: 1, angle: 30 },
      { thickness: 5, angle: -30 },
    ],
  });
  expect(withLayup(plies, '[±30]s')).toHaveProperty('problem');
});

it('writes only the digits of a ply stress that its margin supports', () => {
  const level = {
    z: 0,
    stress: [123.456, -1.23456, 0.2, 0, 0, 0] as PlyStress,
    margin: [2, 0.003, 0.5, 0, 0, 0] as PlyStress,
  };
  expect([0, 1, 2, 3].map((component) => formatStress(level, component, { symbol: 'Pa', size: 1 }))).toEqual([
    '123',
    '−1.235',
    '0',
    '0',
  ]);
});
