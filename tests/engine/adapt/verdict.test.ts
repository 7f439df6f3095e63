import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { demandsOf, estimateErrors } from '../../../src/engine/adapt/estimate';
import { adapt } from '../../../src/engine/adapt/loop';
import { REACTIONS } from '../../../src/engine/adapt/quantities/reactions';
import { ANSWER, MOMENTS, ofAnswer, ratedFields, SHEARS } from '../../../src/engine/adapt/quantity';
import { explain, totalErrors, verdict } from '../../../src/engine/adapt/verdict';

const LIMITS = { tolerance: 1e-4, mostPasses: 12, patience: 2 };

/** A quantity that the engine has never heard of. */
const STRESS = { subject: 'peak stresses', allowance: 5, safety: { change: 2, indicators: 2 }, bestRatio: 0.01 };

function history(errors, last = {}) {
  return errors.map((error, k) => ({
    unknowns: 100 * (k + 1),
    errors: ofAnswer(error),
    checked: k > 0,
    ...(k === errors.length - 1 && last),
  }));
}

describe('the verdict', () => {
  test.each([
    ['converges once a checked pass is within the tolerance', history([1e-2, 9e-5]), 1, null],
    ['stalls after three passes that do not halve the error', history([1, 0.01, 0.009, 0.008, 0.007]), 4, 'stalled'],
    ['sets aside passes that are much worse', history([1, 0.01, 0.1, 0.1, 0.1]), 1, 'stalled'],
    ['does not take a repeated mesh for convergence', history([1, 0.01, 0], { unknowns: 200 }), 1, 'stalled'],
    ['stops where memory is short and much is left', history([1, 0.01], { crowded: true }), 1, 'size'],
    ['stops at a corner that no mesh resolves', history([1, 0.01], { stuck: 'kink' }), 1, 'kink'],
    [
      'names what lasts once the error levels off',
      history([1, 1e-4], { lasting: { errors: ofAnswer(2e-4), cause: 'round-off' } }),
      1,
      'round-off',
    ],
  ])('%s', (_, passes, best, stop) => {
    expect(verdict(passes, LIMITS)).toEqual({ best, stop });
  });

  test.each([
    ['one pass alone, however good it looks', history([0])],
    ['a crowded pass that is nearly there', history([1, 2e-4], { crowded: true })],
    ['an error far above what lasts', history([1, 0.1], { lasting: { errors: ofAnswer(2e-4), cause: 'round-off' } })],
  ])('goes on from %s', (_, passes) => {
    expect(verdict(passes, LIMITS)).toHaveProperty('reductions');
  });

  test('without a patience, keeps the finest pass and goes on', () => {
    const judged = verdict(history([1, 0.01, 0.1, 0.1, 0.1]), { ...LIMITS, patience: undefined });
    expect(judged).toMatchObject({ best: 4, reductions: expect.any(Map) });
  });

  test('holds a new quantity to its own allowance, and names it', () => {
    const errors = new Map([...ofAnswer(1e-5), [STRESS, 1e-3]]);
    expect(verdict(history([1, 0], { errors }), LIMITS).reductions.get(STRESS)).toBeCloseTo(4);
    expect(explain(errors, 1e-4, 'size')).toMatch(/deflections meet the tolerance, but the peak stresses do not/);
    expect(ratedFields(errors, ['short'], [])).toEqual({
      error: 1e-5,
      momentError: null,
      shearError: null,
      converged: false,
      warnings: ['short'],
    });
  });
});

describe('the estimate', () => {
  const measure = (value, predicted, asked = []) => ({
    quantity: STRESS,
    found: value,
    predicted,
    changeFrom: (before) => Math.abs(before - value),
    demands: (reduction) => (asked.push(reduction) ? [] : []),
  });

  test('is the rest of the geometric series, whatever the size of the indicators', () => {
    // The true errors are 0.1 and 0.02, and the indicators say a thousandth of that.
    const errors = estimateErrors([measure(1.02, 2e-5)], [measure(1.1, 1e-4)]);
    expect(errors.get(STRESS)).toBeCloseTo(STRESS.safety.change * 0.02, 12);
  });

  test('never falls below the indicators, though two passes agree', () => {
    expect(estimateErrors([measure(1, 0.01)], [measure(1, 0.02)]).get(STRESS)).toBe(0.02);
  });

  test('brings all measures of a quantity down to one level', () => {
    const asked = [];
    demandsOf([measure(1, 0.5, asked), measure(1, 0.125, asked)], new Map([[STRESS, 8]]));
    expect(asked).toEqual([8, 2]);
  });
});

describe('the loop, on any run of errors', () => {
  const QUANTITIES = [ANSWER, MOMENTS, SHEARS, REACTIONS, STRESS];
  const error = fc.oneof(
    { arbitrary: fc.integer({ min: -80, max: -10 }).map((power) => 10 ** (power / 10)), weight: 30 },
    fc.constantFrom(0, Infinity, Number.NaN),
  );
  const errorsOf = (scale) =>
    fc.tuple(...QUANTITIES.map(() => error)).map((all) => new Map(all.map((own, k) => [QUANTITIES[k], scale * own])));
  const rarely = (value) => fc.nat(9).map((roll) => (roll === 0 ? value : undefined));
  const pass = fc.record({
    errors: errorsOf(1),
    lasting: fc.record({ errors: errorsOf(0.01), cause: fc.constantFrom('round-off', 'truncation') }),
    crowded: rarely(true),
    stuck: rarely('kink'),
    repeats: rarely(true),
  });
  const limits = fc.record({
    tolerance: fc.constantFrom(1e-2, 1e-4, 1e-6),
    mostPasses: fc.integer({ min: 1, max: 8 }),
    patience: fc.constantFrom(undefined, 0, 2),
  });

  test('always ends, with a pass and its own errors, and converges only within every allowance', async () => {
    const stops = new Set();
    const property = fc.asyncProperty(fc.array(pass, { minLength: 8, maxLength: 8 }), limits, async (passes, own) => {
      const [estimates, heard] = [[], []];
      const { pass, errors, stop } = await adapt(
        passes[0],
        {
          ...own,
          estimate(next, before) {
            const unknowns = (before?.estimate.unknowns ?? 0) + (next.repeats ? 0 : 1);
            estimates.push({ ...next, unknowns, checked: before !== undefined });
            return estimates.at(-1);
          },
          refine(_, reductions) {
            for (const reduction of reductions.values()) expect(reduction < 1 || reduction > 2000).toBe(false);
            return passes[estimates.length];
          },
        },
        { onProgress: (progress) => heard.push(progress.pass) },
      );
      stops.add(stop);
      expect(estimates.length).toBeLessThanOrEqual(own.mostPasses);
      expect(heard).toEqual(estimates.map((_, k) => k + 1));
      expect(errors).toEqual(totalErrors(estimates[passes.indexOf(pass)]));
      if (stop !== null) return;
      expect(passes.indexOf(pass)).toBe(estimates.length - 1);
      expect(estimates.length).toBeGreaterThan(1);
      for (const quantity of QUANTITIES) {
        const whole = pass.errors.get(quantity) + pass.lasting.errors.get(quantity);
        expect(whole).toBeLessThanOrEqual(quantity.allowance * own.tolerance);
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 600 });
    expect(stops).toEqual(new Set([null, 'stalled', 'size', 'kink', 'round-off', 'truncation']));
  });

  test('what converges at a tolerance converges at a looser one', () => {
    const property = fc.property(pass, (last) => {
      const [tight, loose] = [1e-3, 1e-2].map((tolerance) => verdict(history([1, 0], last), { ...LIMITS, tolerance }));
      return tight.stop !== null || loose.stop === null;
    });
    fc.assert(property, { seed: 14, numRuns: 300 });
  });

  test('stops at an abort, before the next solve', async () => {
    const control = new AbortController();
    const refinement = { ...LIMITS, estimate: () => history([1])[0], refine: () => expect.unreachable() };
    const run = adapt({}, refinement, { signal: control.signal, onProgress: () => control.abort(new Error('enough')) });
    await expect(run).rejects.toThrow('enough');
  });
});
