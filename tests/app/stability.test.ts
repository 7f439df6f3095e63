import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  heldLoads,
  mobilityOf,
  releaseLoadedEdges,
  setMobility,
  setPrestress,
} from '../../src/app/panels/membrane/in-plane';
import { evenFactors, readFactors, writeFactors } from '../../src/app/results/large-deflection/load-factors';
import { corners } from '../../src/model/examples/example';
import type { Model, PathLoop } from '../../src/model/types';

const SEEDED = { seed: 1, numRuns: 50 };

const square = (more: Partial<Model> = {}): Model & { outline: PathLoop } => ({
  version: 1,
  section: { type: 'solid', material: { E: 1e9, nu: 0.3 }, thickness: 0.02 },
  ...more,
  outline: corners([0, 0, 'simple'], [1, 0, 'clamped'], [1, 1, 'guided'], [0, 1, 'free']),
});

it('reads back the factors that it writes, and ends on the last', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), fc.constantFrom(1, -2, 2.5e-5, 3e11), (count, last) => {
      const reading = readFactors(writeFactors(evenFactors(count, last)));
      expect('value' in reading && [reading.value.length, reading.value.at(-1)]).toEqual([count, last]);
    }),
    SEEDED,
  );
});

it.each(['', ' , ', '0,5', '1, two', '1e999'])('refuses the factors "%s"', (text) => {
  expect(readFactors(text)).toHaveProperty('problem');
});

it('keeps a line of symmetry when the edges become movable, and keeps that choice under a prestress', () => {
  const model = square();
  setPrestress(model, 'Nx', -1);
  expect(mobilityOf(model)).toBe('immovable');
  setPrestress(model, 'Nx', undefined);
  expect(model).toStrictEqual(square());
  setMobility(model, 'movable');
  expect(model.outline.edges.map(({ inPlane }) => inPlane)).toEqual(['free', 'free', 'normal', undefined]);
  setPrestress(model, 'Nx', -1);
  expect(mobilityOf(model)).toBe('movable');
});

it('frees a loaded edge for its load, however it was held', () => {
  const holds = fc.constantFrom(undefined, 'fixed', 'normal', 'tangential', 'free');
  fc.assert(
    fc.property(holds, fc.constantFrom(0, -1), fc.constantFrom(0, 1), (inPlane, normal, tangential) => {
      const model = square({ loads: [{ type: 'edge', edge: 'a', normal, tangential }] });
      Object.assign(model.outline.edges[0], { id: 'a', inPlane });
      releaseLoadedEdges(model);
      expect(heldLoads(model)).toEqual([]);
    }),
    SEEDED,
  );
});
