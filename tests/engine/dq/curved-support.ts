import { expect } from 'vitest';
import { solve } from '../../../src/engine/solve';

const SUPPORTS = { S: 'simple', C: 'clamped', F: 'free', G: 'guided' };

/** D = 10⁴ N·m and ρh = 100 kg/m². */
export const section = { type: 'solid', material: { E: 109.2e9, nu: 0.3, density: 1e4 }, thickness: 0.01 };

/** Moves, turns and mirrors, so that an outline comes out clockwise. */
export const moved = ([x, y]) => [3 + 0.8 * x + 0.6 * y, -1 + 0.6 * x - 0.8 * y];

export const CORNERS = [
  [0, 0],
  [1.5, 0],
  [1.5, 1],
  [0, 1],
];

export function rectangle(supports, place = (point) => point) {
  return { type: 'path', edges: CORNERS.map((at, k) => ({ from: place(at), support: SUPPORTS[supports[k]] })) };
}

export const run = (model, options = {}) =>
  solve({ version: 1, section, ...model, method: { name: 'dq', ...options } });

export const runAuto = (model) => solve({ version: 1, section, ...model });

export const miss = (value, reference) => Math.abs(value / reference - 1);

export const refusal = (model, words, options = {}) =>
  expect(run(model, options)).rejects.toMatchObject({
    code: 'method-not-applicable',
    message: expect.stringContaining(words),
  });
