import { beforeEach, expect, it } from 'vitest';
import { shapeFault } from '../../src/app/edits/fault';
import { edgesOf, pathEdges } from '../../src/app/edits/loops';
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

const outlineEdges = () => pathEdges(currentModel(), 0);

it('bends an edge into an arc, and straightens it near the chord', () => {
  drag([0.5, 0], [0.5, -0.203]);
  expect(outlineEdges()[0]).toEqual({ from: [0, 0], support: 'simple', curve: { type: 'arc', through: [0.5, -0.2] } });
  drag([0.5, -0.2], [0.4, 0.008]);
  expect(outlineEdges()[0].curve).toBeUndefined();
  expect(undoSteps()).toBe(2);
});

it('drags the points of a spline, and adds one where the curve is pulled', () => {
  const curve = { type: 'spline' as const, through: [[0.5, -0.2] as Point] };
  startWith({ outline: { type: 'path', edges: [{ from: [0, 0], curve }, { from: [1, 0] }, { from: [0.5, 1] }] } });
  click([0.5, -0.2]);
  drag([0.5, -0.2], [0.5, -0.1]);
  expect(outlineEdges()[0].curve).toEqual({ type: 'spline', through: [[0.5, -0.1]] });
  drag([0.25, -0.06875], [0.25, -0.3]);
  expect(outlineEdges()[0].curve).toMatchObject({
    through: [
      [0.25, -0.3],
      [0.5, -0.1],
    ],
  });
});

it('adds a corner by a double click, by the + handle and by a key', () => {
  click([0.303, 0.004]);
  click([0.303, 0.004]);
  click([1, 0.2]);
  drag([1, 0.5], [1.2, 0.5]);
  click([0.2, 1]);
  press('i');
  expect(corners()).toEqual([
    [0, 0],
    [0.3, 0],
    [1, 0],
    [1.2, 0.5],
    [1, 1],
    [0.5, 1],
    [0, 1],
  ]);
  expect(outlineEdges().every(({ support }) => support === 'simple')).toBe(true);
  expect(undoSteps()).toBe(3);
});

it('rounds a corner by its handle, no further than fits, and rolls back on Escape', () => {
  const before = currentModel();
  click([1, 1]);
  point('down', [0.965, 0.965]);
  point('move', [-1, -1]);
  expect(corners()).toHaveLength(3);
  press('Escape');
  expect(currentModel()).toBe(before);
  drag([0.965, 0.965], [0.965 - 0.0586, 0.965 - 0.0586]);
  expect(corners().slice(2, 4)).toEqual([
    [1, 0.8],
    [0.8, 1],
  ]);
  expect(undoSteps()).toBe(1);
});

it('rounds every selected corner in one step', () => {
  press('a', { ctrlKey: true });
  press('f');
  expect(outlineEdges().filter(({ curve }) => curve)).toHaveLength(4);
  expect(shapeFault(currentModel())).toBeUndefined();
  expect(undoSteps()).toBe(1);
});

it('moves, nudges and deletes what a box and Shift select', () => {
  drag([0.1, 0.1], [0.7, 0.7]);
  click([1, 1], { shift: true });
  expect(useSelection.getState().group.map(({ kind }) => kind)).toEqual(['hole', 'load', 'vertex']);
  drag([0.5, 0.5], [0.602, 0.5]);
  useCamera.setState({ pixel: 0.002 });
  press('ArrowUp', { shiftKey: true });
  expect(currentModel()).toMatchObject({ holes: [{ center: [0.6, 0.6] }], loads: [{ at: [0.3, 0.3] }] });
  expect(corners()[2]).toEqual([1.1, 1.1]);
  press('Delete');
  expect([corners().length, currentModel().holes?.length, currentModel().loads?.length ?? 0]).toEqual([3, 0, 0]);
  expect(undoSteps()).toBe(3);
});

it('keeps the outline when everything is deleted', () => {
  press('a', { ctrlKey: true });
  press('Delete');
  expect([corners(), currentModel().holes]).toEqual([SQUARE, []]);
  expect(useNotice.getState().notice?.text).toContain('outline stays');
});

it('duplicates a hole onto clear plate with its support and load, and drops the selection on undo', () => {
  startWith({
    holes: [{ type: 'circle', center: [0.8, 0.5], radius: 0.1, id: 'bore', support: 'clamped' }],
    loads: [{ type: 'edge', edge: 'bore', force: 2 }],
  });
  click([0.8, 0.5]);
  press('d', { ctrlKey: true });
  const { holes = [], loads } = currentModel();
  expect(shapeFault(currentModel())).toBeUndefined();
  expect(holes.flatMap(edgesOf)).toMatchObject([{ id: 'bore' }, { id: 'bore-2', support: 'clamped' }]);
  expect(loads).toMatchObject([{ edge: 'bore' }, { edge: 'bore-2', force: 2 }]);
  press('z', { ctrlKey: true });
  expect(useSelection.getState().group).toEqual([]);
});

it('reaches every part by keyboard', () => {
  const kinds = Array.from({ length: 11 }, () => {
    press(']');
    return useSelection.getState().selected?.kind;
  });
  expect(kinds.join(' ')).toBe(`${'vertex edge '.repeat(4)}hole load vertex`);
});
