import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sectionProperties } from '../../src/app/beam/cross-section';
import { sampleBeam } from '../../src/engine/post/beam-samples';
import { analyseBeam } from '../../src/engine/solve';
import { readLink, writeLink } from '../../src/io/link';
import { readModelFile } from '../../src/io/model-file';
import { writeModelFile } from '../../src/io/model-text';
import { BEAM_EXAMPLES, NEW_BEAM } from '../../src/model/examples/beams';

it.each(BEAM_EXAMPLES)('solves $model.name, and keeps it in a file and a link', async ({ model }) => {
  expect((await analyseBeam(model)).result.converged).toBe(true);
  expect(readModelFile(Buffer.from(writeModelFile(model)))).toEqual(model);
  expect(readLink(writeLink(model))).toEqual(model);
});

it('samples the true peaks of a simple span, wherever the load is', async () => {
  const { length, EI } = NEW_BEAM;
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 997 }), async (millimetres) => {
    const near = millimetres / 1000;
    const { peaks } = sampleBeam(await analyseBeam({ ...NEW_BEAM, loads: [{ type: 'point', at: [near], value: 1 }] }));
    expect(peaks.M / ((near * (length - near)) / length)).toBeCloseTo(1, 5);
    expect(peaks.Q / (1 - near / length)).toBeCloseTo(1, 5);
    expect(peaks.w / ((near * (length ** 2 - near ** 2) ** 1.5) / (9 * Math.sqrt(3) * length * EI))).toBeCloseTo(1, 7);
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

it('gives the properties of a steel tube of 60.3 by 4 mm', () => {
  const tube = sectionProperties(
    { shape: 'tube', width: 1, depth: 0.0603, wall: 0.004 },
    { E: 1, nu: 0.3, density: 7850 },
  );
  expect(tube.EI * 1e8).toBeCloseTo(28.2, 1);
  expect(tube.EA * 1e4).toBeCloseTo(7.07, 2);
  expect(tube.massPerLength).toBeCloseTo(5.55, 2);
});
