import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../../src/engine/solve';
import { frequencies, plate, pressure, rectangle, relativeError, solid } from '../../support/plates';
import { supportedPlate } from '../../support/random-models';
import { transformLoop } from '../../support/random-plates';

const seeds = fc.integer({ min: 1, max: 1e6 });

test('random curved plates with holes keep their frequencies when turned, mirrored and scaled', async () => {
  const motions = fc.record({
    angle: fc.integer({ min: 1, max: 359 }),
    mirror: fc.boolean(),
    scale: fc.constantFrom(1e-4, 0.37, 250),
    theory: fc.constantFrom('kirchhoff', 'kirchhoff', 'mindlin'),
  });
  await fc.assert(
    fc.asyncProperty(seeds, motions, async (seed, { angle, mirror, scale, theory }) => {
      // No guided edges: one that meets a simple edge almost squarely is a corner that no mesh resolves.
      const { outline, holes } = supportedPlate(seed, ['clamped', 'free', 'simple', 'free', 'simple-soft']);
      const move = (loop) => transformLoop(loop, { angle, mirror, scale, shift: [300 * scale, -70 * scale] });
      const here = await frequencies(plate(outline, { holes, theory, section: solid(0.05) }), 5);
      const there = await frequencies(
        plate(move(outline), { holes: holes.map(move), theory, section: solid(0.05 * scale) }),
        5,
      );
      expect(here.converged && there.converged).toBe(true);
      here.omegas.forEach((omega, k) => {
        expect(relativeError(there.omegas[k] * scale, omega)).toBeLessThan(here.error + there.error);
      });
    }),
    { seed: 2, numRuns: 16, endOnFailure: true },
  );
});

test('the reactions of random plates balance their loads', async () => {
  await fc.assert(
    fc.asyncProperty(seeds, fc.constantFrom('kirchhoff', 'mindlin'), async (seed, theory) => {
      const { outline, holes } = supportedPlate(seed);
      const { load, reaction } = await solve(
        plate(outline, {
          holes,
          theory,
          section: solid(0.05),
          loads: [pressure('900 + 50*sin(x*y)')],
          tolerance: 1e-3,
        }),
      );
      expect(relativeError(reaction, load)).toBeLessThan(1e-8);
    }),
    { seed: 3, numRuns: 10, endOnFailure: true },
  );
});

test("deflections are reciprocal, as Maxwell's theorem says", async () => {
  const outline = rectangle(2, 1, ['clamped', 'free', { translation: 2e5, rotation: 1e4 }, 'simple']);
  const deflection = async (from, at) =>
    (await solve(plate(outline, { loads: [{ type: 'point', at: from, value: 1 }], probes: [at], tolerance: 1e-6 })))
      .probes[0].w;
  expect(relativeError(await deflection([2, 0.7], [1.4, 0.8]), await deflection([1.4, 0.8], [2, 0.7]))).toBeLessThan(
    1e-5,
  );
});
