import { beforeEach, describe, expect, it } from 'vitest';
import { useTool } from '../../src/app/sketch/tools/machine';
import { currentModel, undo } from '../../src/app/store/document';
import { useNotice } from '../../src/app/store/notice';
import type { Point } from '../../src/model/types';
import { click, corners, drag, press, SQUARE, startWith, undoSteps } from './driver';

const TRIANGLE: Point[] = [
  [0, 0],
  [0.5, 0],
  [0, 0.5],
];

function clickAll(points: Point[]): void {
  for (const at of points) click(at);
}

beforeEach(() => startWith());

describe('the outline tool', () => {
  beforeEach(() => press('p'));

  it.each([
    ['a click on the first corner', () => click([0.005, 0.005])],
    ['a double click', () => click([0, 0.5])],
    ['Enter', () => press('Enter')],
  ])('closes on %s, in one undo step', (_, close) => {
    clickAll(TRIANGLE);
    close();
    expect(corners()).toEqual(TRIANGLE);
    expect(undoSteps()).toBe(1);
    expect(useTool.getState().tool.id).toBe('select');
  });

  it('snaps to the grid, squares an edge with Shift and leaves the grid with Alt', () => {
    click([0.002, -0.003]);
    click([0.698, 0.1], { shift: true });
    click([0.1234, 0.5678], { alt: true });
    press('Enter');
    expect(corners()).toEqual([
      [0, 0],
      [0.7, 0],
      [0.1234, 0.5678],
    ]);
  });

  it('takes back a corner on Backspace and does not close with two', () => {
    clickAll([
      [0, 0],
      [0.5, 0],
      [0.9, 0.9],
    ]);
    press('Backspace');
    press('Enter');
    expect(corners()).toEqual(SQUARE);
    click([0, 0.5]);
    press('Enter');
    expect(corners()).toEqual(TRIANGLE);
  });

  it('leaves the model alone on Escape', () => {
    clickAll(TRIANGLE);
    press('Escape');
    expect(undoSteps()).toBe(0);
    expect(useTool.getState().state.draft).toBeUndefined();
  });

  it('removes what the new outline strands, says so, and brings it back on undo', () => {
    const kept = { type: 'point', at: [0.1, 0.1], value: 1 } as const;
    startWith({
      outline: { type: 'circle', center: [0, 0], radius: 2, id: 'rim' },
      loads: [
        { ...kept, at: [0.1, 0.1] },
        { ...kept, at: [0.9, 0.9] },
        { type: 'edge', edge: 'rim', force: 1 },
      ],
      supports: [
        { type: 'point', at: [0.5, 0] },
        { type: 'point', at: [1, 1] },
      ],
    });
    const before = currentModel();
    press('p');
    clickAll(TRIANGLE);
    press('Enter');
    expect(currentModel().loads).toEqual([kept]);
    expect(currentModel().supports).toEqual([{ type: 'point', at: [0.5, 0] }]);
    expect(useNotice.getState().notice?.text).toContain('2 loads and 1 support');
    undo();
    expect(currentModel()).toBe(before);
  });
});

describe('the hole tools', () => {
  it.each([
    ['a drag', () => drag([0.5, 0.5], [0.6, 0.5])],
    [
      'two clicks',
      () =>
        clickAll([
          [0.5, 0.5],
          [0.5, 0.6],
        ]),
    ],
  ])('draw a circle by %s', (_, draw) => {
    press('o');
    draw();
    expect(currentModel().holes).toEqual([{ type: 'circle', center: [0.5, 0.5], radius: 0.1 }]);
  });

  it('draw a polygon', () => {
    const hole: Point[] = [
      [0.2, 0.2],
      [0.4, 0.2],
      [0.3, 0.4],
    ];
    press('h');
    clickAll([...hole, hole[0]]);
    expect(corners(currentModel().holes?.[0])).toEqual(hole);
    expect(corners()).toEqual(SQUARE);
  });
});
