import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designMoments } from '../../../src/engine/mechanics/design-moments';

test('the design moments cover the normal moment in every direction, and touch it where bars are needed', () => {
  const moment = fc.integer({ min: -50, max: 50 });
  fc.assert(
    fc.property(moment, moment, moment, (mx, my, mxy) => {
      const [bottomX, bottomY, topX, topY] = designMoments([mx, my, mxy]);
      const spare = (x, y, sign) =>
        Math.min(
          ...Array.from({ length: 720 }, (_, k) => {
            const [c, s] = [Math.cos((k * Math.PI) / 720), Math.sin((k * Math.PI) / 720)];
            return sign * ((x - mx) * c * c + (y - my) * s * s - 2 * mxy * c * s);
          }),
        );
      for (const [x, y, sign] of [
        [bottomX, bottomY, 1],
        [topX, topY, -1],
      ]) {
        expect(Math.min(sign * x, sign * y, spare(x, y, sign))).toBeGreaterThan(-1e-9);
        if (x !== 0 || y !== 0) expect(spare(x, y, sign)).toBeLessThan(0.01);
      }
    }),
    { seed: 5, numRuns: 200 },
  );
});
