import { beforeEach, expect, it } from 'vitest';
import { toModel, toScreen, useCamera, zoom } from '../../src/app/sketch/camera';
import { currentModel } from '../../src/app/store/document';
import { useNotice } from '../../src/app/store/notice';
import { useSelection } from '../../src/app/store/selection';
import type { Point } from '../../src/model/types';
import { click, corners, drag, point, press, SQUARE, startWith, undoSteps } from './driver';

beforeEach(() =>
  startWith({
    holes: [{ type: 'circle', center: [0.5, 0.5], radius: 0.1 }],
    loads: [{ type: 'point', at: [0.2, 0.2], value: 1 }],
  }),
);

it('drags a corner in one undo step', () => {
  drag([1.004, 1], [1.206, 1.1]);
  expect(corners()[2]).toEqual([1.2, 1.1]);
  expect(undoSteps()).toBe(1);
  press('z', { ctrlKey: true });
  expect(corners()).toEqual(SQUARE);
  press('Z', { ctrlKey: true, shiftKey: true });
  expect(corners()[2]).toEqual([1.2, 1.1]);
});

it.each(['Escape', 'p'])('rolls a drag back on %s', (key) => {
  const before = currentModel();
  point('down', [1, 1]);
  point('move', [1.3, 1.3]);
  press(key);
  point('up', [1.3, 1.3]);
  expect(currentModel()).toBe(before);
  expect(undoSteps()).toBe(0);
});

it('records nothing for a drag that ends where it began', () => {
  point('down', [1, 1]);
  point('move', [1.3, 1.3]);
  point('move', [1, 1]);
  point('up', [1, 1]);
  expect(undoSteps()).toBe(0);
});

it('keeps the form of an arc whose end is dragged', () => {
  const arc = { from: [1, 0] as Point, curve: { type: 'arc' as const, through: [0.5, 0.5] as Point } };
  startWith({ outline: { type: 'path', edges: [{ from: [0, 0] }, arc] } });
  drag([1, 0], [0, 2]);
  expect(currentModel().outline).toMatchObject({ edges: [{}, { from: [0, 2], curve: { through: [-1, 1] } }] });
});

it('moves, resizes and deletes a hole', () => {
  drag([0.52, 0.5], [0.62, 0.7]);
  drag([0.7, 0.7], [0.75, 0.7]);
  expect(currentModel().holes).toEqual([{ type: 'circle', center: [0.6, 0.7], radius: 0.15 }]);
  click([0.6, 0.7]);
  press('Delete');
  expect(currentModel().holes).toEqual([]);
  expect(undoSteps()).toBe(3);
});

it('moves a point load', () => {
  drag([0.2, 0.2], [0.8, 0.3]);
  expect(currentModel().loads).toEqual([{ type: 'point', at: [0.8, 0.3], value: 1 }]);
});

it('selects a corner before its edges, and nothing on open plate', () => {
  const selectedAt = (at: Point): unknown => {
    click(at);
    return useSelection.getState().selected;
  };
  expect(selectedAt([0.99, 0])).toEqual({ kind: 'vertex', loop: 0, index: 1 });
  expect(selectedAt([1.01, 0.5])).toEqual({ kind: 'edge', loop: 0, edge: 1 });
  expect(selectedAt([0.4, 0.5])).toEqual({ kind: 'edge', loop: 1, edge: 0 });
  expect(selectedAt([0.8, 0.8])).toBeNull();
});

it('deletes corners down to three, and then says why not', () => {
  for (const corner of SQUARE.slice(0, 2)) {
    click(corner);
    press('Delete');
  }
  expect(corners()).toEqual(SQUARE.slice(1));
  expect(useNotice.getState().notice?.text).toContain('three corners');
});

it('zooms about the pointer', () => {
  useCamera.setState({ centre: [0.5, 0.5], pixel: 0.002, width: 800, height: 600 });
  const about = toModel(useCamera.getState(), [100, 50]);
  zoom(3, about);
  expect(toScreen(useCamera.getState(), about)).toEqual([expect.closeTo(100), expect.closeTo(50)]);
});
