import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { addCombination, moveToCase, renameCase, setFactor, setKind, takenNames } from '../../src/app/placed/cases';
import { isSimplePolygon } from '../../src/app/placed/footprint';
import { removeItem } from '../../src/app/placed/items';
import { addDrops } from '../../src/app/placed/views/column/edits';
import { storeySprings } from '../../src/engine/intent/storey';
import { columnsOf } from '../../src/engine/post/heads';
import { parseModel } from '../../src/index';
import { SLAB_EXAMPLES } from '../../src/model/examples/slabs';
import { loadCases } from '../../src/model/load-cases';
import type { Model, Point } from '../../src/model/types';

const slab: Model = SLAB_EXAMPLES.examples[0].model;
const edited = (model: Model, change: (draft: Model) => unknown) => produce(model, (draft) => void change(draft));

test('no series of edits to loads and cases leaves the model invalid', () => {
  const step = fc.tuple(fc.nat(5), fc.nat(2), fc.constantFrom('dead', 'live', 'snow', 'other', 'constructor'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      let model = slab;
      for (const [action, index, name] of steps) {
        const cases = loadCases(model);
        model = edited(model, (draft) => {
          if (action === 0) removeItem(draft, { kind: 'load', index });
          if (action === 1) moveToCase(draft, index, name);
          if (action === 2 && cases[index] && !takenNames(draft).includes(name)) renameCase(draft, cases[index], name);
          if (action === 3 && cases.length > 0)
            addCombination(draft, { name: 'G + Q', rule: { permanent: 1, variable: 1 } });
          if (action === 4 && cases[index]) setKind(draft, cases[index], 'permanent');
          if (action === 5 && cases.length > 0) setFactor(draft, index, cases[0], 2);
        });
        expect(parseModel(model)).toEqual(model);
      }
    }),
    { seed: 4, numRuns: 60 },
  );
});

test('a combination follows a renamed case, and drops a name that its factors belie', () => {
  const model = edited(slab, (draft) => {
    renameCase(draft, 'live', 'office');
    setFactor(draft, 0, 'office', 1.6);
  });
  expect(model.combinations?.[0]).toEqual({ name: 'Combination', factors: { dead: 1.35, office: 1.6 } });
});

test('column stiffness agrees with beam theory', () => {
  const column = { type: 'column' as const, at: [0, 0] as Point, axial: 1 };
  const storey = { height: 3, farEnd: 'fixed' as const, above: false };
  const oblong = storeySprings({ ...column, size: [0.6, 0.3] }, storey, 30e9);
  expect(oblong.axial / 1.8e9).toBeCloseTo(1, 12);
  expect(oblong.bending / 5.4e7).toBeCloseTo(1, 12);
  const round = storeySprings({ ...column, radius: 0.2 }, { ...storey, farEnd: 'pinned', above: true }, 30e9);
  expect(round.axial / (Math.PI * 4e8)).toBeCloseTo(1, 12);
  expect(round.bending / (Math.PI * 2.4e7)).toBeCloseTo(1, 12);
});

test('each column gets one drop panel, half the slab deep and a third of a span wide', () => {
  const bare = { ...slab, supports: columnsOf(slab).map(({ drop: _, ...column }) => column) };
  const dropped = edited(bare, (draft) => addDrops(bare, draft));
  expect(dropped.supports).toEqual(slab.supports);
  expect(edited(dropped, (draft) => addDrops(dropped, draft))).toBe(dropped);
});

test.each([
  ['0,0 2,0 2,1 1,1 1,2 0,2', true],
  ['0,0 1,0 2,0 1,1', true],
  ['0,0 1,1 1,0 0,1', false],
  ['0,0 1,0 2,0', false],
  ['0,0 2,0 2,2 1,0 0,2', false],
  ['0,0 1,0', false],
])('the polygon %s is simple: %s', (text, simple) => {
  expect(isSimplePolygon(text.split(' ').map((pair) => pair.split(',').map(Number) as Point))).toBe(simple);
});
