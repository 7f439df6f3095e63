import { expect, it } from 'vitest';
import { sectionField } from '../../../src/engine/mechanics/section';
import { plyProfiles } from '../../../src/engine/post/plies';
import { NANOTUBE_PRESETS } from '../../../src/model/materials';

// With no Poisson effect Q11 = 10, Q22 = 1 and Q66 = 0.5, and the sums can be written out.
const material = { E1: 10, E2: 1, G12: 0.5, nu12: 0 };
const stack = (...angles: number[]) =>
  sectionField({ type: 'laminate', plies: angles.map((angle) => ({ material, thickness: 1, angle })) }).at(0, 0);
const close = (values: number[]) => values.map((value) => expect.closeTo(value, 10));

it('bends [0/90]s', () => {
  // D11 = 2 (10 × 7 + 1) / 3, so this moment gives a curvature of 1 and σx = Q z.
  const plies = plyProfiles(stack(0, 90, 90, 0), [0, 0, 0], [142 / 3, 0, 0]);
  const along = (component: number) => plies.flatMap(({ levels }) => levels.map(({ stress }) => stress[component]));
  expect(along(0)).toEqual(close([-20, -10, -1, 0, 0, 1, 10, 20]));
  expect(along(3)).toEqual(close([-20, -10, 0, 0, 0, 0, 10, 20]));
  expect(along(4)).toEqual(close([0, 0, -1, 0, 0, 1, 0, 0]));
});

it('shears [±45]s, which pulls the +45° fibres and pushes the others', () => {
  // A66 = 4 × 11/4, so γxy = 1 and ε1 = −ε2 = ±1/2.
  const [plus, minus] = plyProfiles(stack(45, -45, -45, 45), [0, 0, 11], [0, 0, 0]);
  expect(plus.levels[0].stress).toEqual(close([2.25, 2.25, 2.75, 5, -0.5, 0]));
  expect(minus.levels[0].stress).toEqual(close([-2.25, -2.25, 2.75, -5, 0.5, 0]));
});

it('gives a lone ply at 45° the shear −σx/2 along its fibres', () => {
  expect(plyProfiles(stack(45), [2, 0, 0], [0, 0, 0])[0].levels[0].stress).toEqual(close([2, 0, 0, 1, 1, -1]));
});

it('curls [0/90] under tension', () => {
  // A11 = 11, B11 = −9/2 and D11 = 11/3, so Nx = AD − B² gives ε = 11/3 and κ = 9/2.
  const plies = plyProfiles(stack(0, 90), [121 / 3 - 81 / 4, 0, 0], [0, 0, 0]);
  expect(plies.flatMap(({ levels }) => levels.map(({ stress }) => stress[0]))).toEqual(
    close([-25 / 3, 110 / 3, 11 / 3, 49 / 6]),
  );
});

it('carries the margins of the resultants into each ply', () => {
  const [outer, inner] = plyProfiles(stack(0, 90, 90, 0), [0, 0, 0], [0, 0, 0], { force: 22, moment: 142 / 3 });
  expect([outer.levels[0].margin[0], inner.levels[0].margin[0]]).toEqual(close([10 + 20, 1 + 1]));
});

it('gives a graded section as one piece, whose stresses add up to the resultants', () => {
  const section = sectionField({ type: 'cntrc', thickness: 1, pattern: 'FG-V', ...NANOTUBE_PRESETS[0] }).at(0, 0);
  const plies = plyProfiles(section, [3, 0, 0], [2, 0, 0]);
  const simpson = (power: number) =>
    plies[0].levels.reduce(
      (sum, { z, stress }, i) => sum + ((i % 16 === 0 ? 1 : 2 + 2 * (i % 2)) * stress[0] * z ** power) / 48,
      0,
    );
  expect(plies).toHaveLength(1);
  expect([simpson(0), simpson(1)]).toEqual([expect.closeTo(3, 3), expect.closeTo(2, 3)]);
});
