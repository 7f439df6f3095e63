import { expect } from 'vitest';

export const [EI, m, q, P] = [1e4, 100, 1000, 500];

/** A simply supported beam of unit length, with a probe in the middle. */
export const beam = (more = {}) => ({
  version: 1,
  kind: 'beam',
  length: 1,
  EI,
  massPerLength: m,
  ends: ['simple', 'simple'],
  probes: [[0.5]],
  ...more,
});

export const pressure = (value = q) => ({ type: 'pressure', value });
export const point = (x, value = P) => ({ type: 'point', at: [x], value });

export function expectNear(actual, expected, within = 1e-7) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThanOrEqual(within);
}
