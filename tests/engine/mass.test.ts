import { expect, it } from 'vitest';
import { massOf } from '../../src/engine/post/mass';

const material = { E: 2e11, nu: 0.3, density: 1000 };
const solid = (thickness) => ({ type: 'solid', material, thickness });
const circle = (radius, center = [0, 0]) => ({ type: 'circle', center, radius });
const box = (a, b) => ({
  type: 'path',
  edges: [
    [0, 0],
    [a, 0],
    [a, b],
    [0, b],
  ].map((from) => ({ from })),
});
const plate = (outline, rest) => ({ version: 1, outline, section: solid(0.01), ...rest });

it.each([
  ['a plate with a hole', plate(box(2, 1), { holes: [circle(0.2, [1, 0.5])] }), 10 * (2 - 0.04 * Math.PI)],
  [
    'a taper with a thicker region and a point mass',
    plate(box(2, 1), {
      section: solid('0.01*x'),
      regions: [{ loop: box(1, 1), section: solid(0.1) }],
      masses: [{ at: [1, 1], mass: 4 }],
    }),
    119,
  ],
  [
    'a region that overhangs',
    plate(box(2, 1), { regions: [{ loop: circle(0.5), section: solid(0.03) }] }),
    20 + 1.25 * Math.PI,
  ],
  [
    'a ring whose thickness has no value in its hole',
    plate(circle(1), { holes: [circle(0.5)], section: solid('0.01*sqrt(x^2+y^2-0.24)') }),
    (20 * Math.PI * (0.76 ** 1.5 - 0.01 ** 1.5)) / 3,
  ],
  ['a paraboloid', plate(circle(1), { surface: 'x^2+y^2' }), (10 * Math.PI * (5 ** 1.5 - 1)) / 6],
  [
    'a drop panel',
    plate(box(2, 2), {
      supports: [{ type: 'column', at: [1, 1], radius: 0.1, axial: 'fixed', drop: { size: [0.5, 0.4], depth: 0.02 } }],
    }),
    44,
  ],
  ['a beam', { version: 1, kind: 'beam', length: 2, EI: 1, massPerLength: 3, ends: ['simple', 'simple'] }, 6],
])('weighs %s within its stated error', (_, model, exact) => {
  const { value, error } = massOf(model);
  expect(Math.abs(value / exact - 1)).toBeLessThanOrEqual(error + 1e-14);
  expect(error).toBeLessThan(1e-4);
});

it('gives no mass where a part has no density', () => {
  const light = { ...solid(0.02), material: { E: 2e11, nu: 0.3 } };
  expect(massOf(plate(box(2, 1), { regions: [{ loop: box(1, 1), section: light }] }))).toBeUndefined();
  expect(massOf(plate(box(2, 1), { section: light, masses: [{ at: [1, 1], mass: 4 }] }))).toBeUndefined();
});
