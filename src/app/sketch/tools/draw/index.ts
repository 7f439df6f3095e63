import { Circle, LineSquiggle, RectangleHorizontal, Slash, Spline } from 'lucide-react';
import type { Tool } from '../tool';
import { chain } from './chain';
import { CIRCLE, RECTANGLE, spanning } from './spanned';

export const lineTool: Tool = {
  id: 'line',
  label: 'Line',
  shortcut: 'L',
  icon: Slash,
  start: (editor) => chain(editor, 'line'),
};

export const circleTool: Tool = {
  id: 'circle',
  label: 'Circle',
  shortcut: 'C',
  icon: Circle,
  start: (editor) => spanning(editor, CIRCLE),
};

/** Each draws the outline or a hole, as the editor decides. */
export const DRAW_TOOLS: Tool[] = [
  lineTool,
  { id: 'arc', label: 'Arc', shortcut: 'A', icon: Spline, start: (editor) => chain(editor, 'arc') },
  { id: 'spline', label: 'Spline', shortcut: 'S', icon: LineSquiggle, start: (editor) => chain(editor, 'spline') },
  {
    id: 'rectangle',
    label: 'Rectangle',
    shortcut: 'R',
    icon: RectangleHorizontal,
    start: (editor) => spanning(editor, RECTANGLE),
  },
  circleTool,
];
