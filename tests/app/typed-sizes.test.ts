import { beforeEach, expect, test } from 'vitest';
import { setParameter } from '../../src/app/edits/shape';
import { templateOf } from '../../src/app/panels/TemplateFields';
import { useTool } from '../../src/app/sketch/active-tool';
import { pan, useCamera } from '../../src/app/sketch/camera';
import { overallLabels } from '../../src/app/sketch/dimension-labels';
import { currentModel, edit } from '../../src/app/store/document';
import { polygon } from '../../src/geometry/templates/shapes';
import { corners, enter, point, press, startWith } from './driver';

const lastPoint = () => useTool.getState().state.draft.points.at(-1);

beforeEach(() => startWith());

test('a length typed after a typed point runs toward the pointer', () => {
  press('p');
  point('move', [0, 0.4]);
  enter('0, 0', '150 mm');
  expect(useTool.getState().state.draft.points[1]).toEqual([0, 0.15]);
});

test('the pointer keeps its place on screen when the view moves', () => {
  press('p');
  point('move', [0, 0.4]);
  pan(0, -0.8 / useCamera.getState().pixel);
  enter('0, 0');
  expect(lastPoint()[1]).toBeCloseTo(-0.4, 9);
});

test('so does the length of a line load', () => {
  press('Q', { shiftKey: true });
  point('move', [0.5, 0.9]);
  enter('0.5 m, 0.2 m', '300 mm');
  expect(currentModel().loads[0].to).toEqual([0.5, 0.5]);
});

const ELL = '0,0 2,0 2,1 1,1 1,3 0,3'.split(' ').map((pair) => pair.split(',').map(Number));
const overallWidth = () =>
  overallLabels(currentModel(), { centre: [0, 0], pixel: 0.01, width: 900, height: 900 }, { symbol: 'm', size: 1 })[0];

test.each([
  ['width', ELL],
  ['height', ELL.map(([x, y]) => [3 - y, x])],
])('the overall width resizes an L as its %s in the panel does', (key, points) => {
  startWith({ outline: polygon(points, 'simple') });
  setParameter(templateOf(currentModel()), key, 5);
  const byPanel = corners();
  startWith({ outline: polygon(points, 'simple') });
  expect(overallWidth().refusal(0.5)).toContain('need more than');
  edit((model) => overallWidth().change(model, 5));
  expect(corners()).toEqual(byPanel);
});
