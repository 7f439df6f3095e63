import { describe, expect, it } from 'vitest';
import { judge } from '../../../bench/accuracy/judge';
import { hardPlate } from '../../../bench/accuracy/plates';
import { KINDS, ratio } from '../../../bench/accuracy/summary';
import { solve } from '../../../src/engine/solve';

const SEED = 2029;
const TOLERANCE = 1e-3;

// Plate 0, and plate 1 in time, take ten seconds and more, and are left to the benchmark.
const SLICE = {
  plain: [1, 2, 3, 4, 5],
  laminate: [1, 2, 3, 4, 5],
  propped: [1, 2, 3, 4, 5],
  harmonic: [1, 2, 3, 4, 5],
  transient: [2, 3, 4, 5],
};

describe.each(Object.entries(SLICE))('hard plates, %s', (variant, indices) => {
  it.each(indices)(
    'plate %i is within its estimates of its mirror image, solved 100 times tighter',
    async (index) => {
      let outcome = null;
      for await (const step of judge(hardPlate(SEED, index, variant), TOLERANCE)) outcome = step;
      expect(outcome.class).toBe('converged');
      expect(ratio(outcome, 'error')).toBeLessThanOrEqual(1);
      if (variant === 'propped') expect(ratio(outcome, 'reactionError')).toBeDefined();
      for (const kind of KINDS) expect(ratio(outcome, kind) ?? 0, kind).toBeLessThanOrEqual(1);
    },
    120_000,
  );
});

it('checks a first pass that is nearly good enough with more than a few cells', async () => {
  const { modes, error } = await solve(hardPlate(2031, 718).model);
  // From its mirror image at a tolerance of 1e-6.
  expect(Math.abs(modes[1].omega / 37.294047 - 1)).toBeLessThan(error);
});

it('counts a lack of balance in the errors of the forces', async () => {
  const { load, reaction, supports } = await solve(hardPlate(2031, 721).model);
  for (const { error } of supports) expect(error).toBeGreaterThanOrEqual(Math.abs(load - reaction));
});
