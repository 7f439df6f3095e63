import fc from 'fast-check';
import { expect, it } from 'vitest';
import { box } from '../../src/app/placed/footprint';
import { pageEditor } from '../../src/app/sketch/page-editor';
import { targetAt } from '../../src/app/sketch/parts/table';
import { zoomAt } from '../../src/app/sketch/pointer';
import { currentModel, undo } from '../../src/app/store/document';
import { useNotice } from '../../src/app/store/notice';
import { useSelection } from '../../src/app/store/selection';
import { parseModel } from '../../src/model/parse';
import type { Model, Point } from '../../src/model/types';
import { click, drag, enter, press, startWith, undoSteps } from './driver';

const kindAt = (at: Point) => targetAt(pageEditor, { at, ...zoomAt(0.002), shift: false, alt: false })?.kind;

it('places a support, a load and a probe, each in one undo step and selected', () => {
  startWith();
  press('u');
  click([0.995, 0.008]);
  press('q');
  click([0.301, 0.699]);
  press('o');
  expect(enter('1200, 100')).toContain('off the plate');
  enter('125, 3 in');
  expect(currentModel()).toMatchObject({
    supports: [{ type: 'point', at: [1, 0] }],
    loads: [{ type: 'point', at: [0.3, 0.7], value: 100 }],
    probes: [[0.125, 0.0762]],
  });
  expect(undoSteps()).toBe(3);
  expect(useSelection.getState().selected).toEqual({ kind: 'probe', index: 0 });
});

it('lands exactly on a curved edge, and refuses a point off the plate', () => {
  startWith({ outline: { type: 'circle', center: [0, 0], radius: 1 } });
  press('u');
  click([1, 1]);
  expect(useNotice.getState().notice?.text).toContain('off the plate');
  click([0.71, 0.712]);
  const [support, ...others] = currentModel().supports ?? [];
  expect(others).toEqual([]);
  expect('at' in support && Math.hypot(...support.at)).toBeCloseTo(1, 12);
});

it('moves a line load by an end and as a whole, and never lets it shrink to a point', () => {
  startWith();
  press('Q', { shiftKey: true });
  drag([0.2, 0.2], [0.6, 0.2]);
  drag([0.6, 0.2], [0.8, 0.2]);
  drag([0.4, 0.2], [0.4, 0.3]);
  drag([0.8, 0.3], [0.2, 0.3]);
  expect(currentModel().loads).toEqual([{ type: 'line', from: [0.2, 0.3], to: [0.8, 0.3], value: 100 }]);
  click([0.8, 0.3]);
  press('Delete');
  expect(currentModel().loads).toEqual([]);
});

it('loads a clicked edge through an id, which one undo takes back', () => {
  startWith();
  const before = currentModel();
  press('Q', { shiftKey: true });
  click([1, 0.3]);
  expect(parseModel(currentModel())).toMatchObject({
    outline: { edges: [{}, { id: 'edge-1' }, {}, {}] },
    loads: [{ type: 'edge', edge: 'edge-1', force: 100 }],
  });
  expect([kindAt([1, 0.3]), kindAt([0.965, 0.3])]).toEqual(['edge', 'load']);
  undo();
  expect(currentModel()).toBe(before);
});

it('keeps a patch rectangular, and leaves what it covers within reach', () => {
  startWith({ holes: [{ type: 'circle', center: [0.5, 0.5], radius: 0.1 }], probes: [[0.3, 0.3]] });
  press('U', { shiftKey: true });
  drag([0.2, 0.2], [0.7, 0.7]);
  drag([0.7, 0.7], [0.8, 0.9]);
  press('U', { shiftKey: true });
  drag([0.1, 0.9], [0.15, 0.9], { shift: true });
  press('U', { shiftKey: true });
  drag([1.2, 0.2], [1.4, 0.4]);
  expect(currentModel().loads).toEqual([
    { type: 'pressure', value: 1000, over: box([0.2, 0.2], [0.8, 0.9]) },
    { type: 'pressure', value: 1000, over: { type: 'circle', center: [0.1, 0.9], radius: 0.05 } },
  ]);
  expect([kindAt([0.3, 0.3]), kindAt([0.5, 0.5]), kindAt([0.7, 0.3])]).toEqual(['probe', 'hole', 'load']);
});

it('leaves a valid model after any strokes, and loses nothing that was placed before', () => {
  const kept: Partial<Model> = {
    masses: [{ at: [0.2, 0.8], mass: 2 }],
    regions: [{ loop: box([0.3, 0.3], [0.7, 0.7]), foundation: { winkler: 1e5 } }],
    supports: [
      { type: 'column', at: [0.5, 0.5], radius: 0.05, axial: 'fixed' },
      { type: 'line', from: [0.2, 0.2], to: [0.8, 0.2] },
    ],
  };
  const spot = fc
    .tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 }))
    .map(([x, y]): Point => [x / 10, y / 10]);
  const stroke = fc.tuple(fc.constantFrom('q', 'Q', 'u', 'U', 'o', 'v', 'v'), spot, spot);
  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 8 }), (strokes) => {
      startWith(kept);
      for (const [key, from, to] of strokes) {
        press(key, { shiftKey: key < 'a' });
        drag(from, to);
      }
      const { masses, regions, supports } = parseModel(currentModel());
      expect({ masses, regions, supports: supports?.slice(0, 2) }).toMatchObject({
        masses: [{ mass: 2 }],
        regions: [{ foundation: { winkler: 1e5 } }],
        supports: [{ type: 'column', axial: 'fixed' }, { type: 'line' }],
      });
    }),
    { seed: 7, numRuns: 60 },
  );
});
