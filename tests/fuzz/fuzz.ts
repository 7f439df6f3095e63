/** Seeded fuzzing. `FUZZ_SCALE=100 FUZZ_SEED=7 npx vitest run tests/fuzz` runs a longer search from another seed. */
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PlateError } from '../../src/model/failure';

const scale = Number(process.env.FUZZ_SCALE ?? 1);
const seed = Number(process.env.FUZZ_SEED ?? 1);

export function fuzz<Input>(name: string, runs: number, input: fc.Arbitrary<Input>, check: (input: Input) => void) {
  const property = fc.property(input, (each) => void check(each));
  it(name, () => fc.assert(property, { seed, numRuns: runs * scale }), 120_000 * scale);
}

export function isFiniteThroughout(value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.values(value).every(isFiniteThroughout);
  return typeof value !== 'number' || Number.isFinite(value);
}

/** A message may quote anything that the user wrote, but shows no value of its own that went wrong. */
export function expectReadable(message: string): void {
  expect(message.replace(/"(?:[^"\\]|\\.)*"|“[^”]*”/g, '')).not.toMatch(
    /NaN|Infinity|undefined|\[object|Invalid input/,
  );
  expect(message).toMatch(/^.{10,2000}[.?]$/s);
}

/** The result if its numbers are all finite, or nothing after a named error. Any other outcome fails the test. */
export function resultOrRefusal<Result>(action: () => Result): Result | undefined {
  let result: Result;
  try {
    result = action();
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    expectReadable(error.message);
    expect(isFiniteThroughout(error.at)).toBe(true);
    return undefined;
  }
  expect(isFiniteThroughout(result)).toBe(true);
  return result;
}

/** A sample with a few stretches cut, doubled or replaced by one of `pieces`. */
export function mutated(samples: string[], pieces: string[]): fc.Arbitrary<string> {
  const place = fc.noBias(fc.nat(1e6));
  const edit = fc.tuple(place, fc.constantFrom(0, 0, 1, 1, 2, 5, 30), fc.option(fc.constantFrom('', ...pieces)));
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((text, [place, length, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + (piece ?? text.slice(at, at + length).repeat(2)) + text.slice(at + length);
    }, sample),
  );
}

export const AWKWARD_NUMBERS =
  '0 -0 1 -1 0.5 2.5 1e-9 1e-17 1e-200 5e-324 1e9 1e17 -1e29 1e200 1.7e308 1e999 -1e999'.split(' ');

/** A sample with a few of its numbers replaced, which gets further into a reader than damage to its syntax. */
export function renumbered(samples: string[], pattern = /-?\d+\.?\d*(?:e[-+]?\d+)?/g): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.noBias(fc.nat(1e6)), fc.constantFrom(...AWKWARD_NUMBERS));
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(edit, { minLength: 1, maxLength: 4 }))
    .map(([sample, edits]) => {
      const count = sample.match(pattern)?.length ?? 1;
      const chosen = new Map(edits.map(([place, number]) => [place % count, number]));
      let index = 0;
      return sample.replace(pattern, (number) => chosen.get(index++) ?? number);
    });
}
