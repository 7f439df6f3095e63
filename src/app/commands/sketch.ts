import { Check, CircleDashed, Delete, FilePlus2, Minus, PenTool, Plus, Scan, X } from 'lucide-react';
import type { Point } from '../../model/types';
import { goBack, openEmptyPage } from '../edits/open';
import { cancelTool, chooseTool, sendKey, toolHandles, useTool } from '../sketch/active-tool';
import { fitCamera, pan, showBox, zoom } from '../sketch/camera';
import { pageEditor } from '../sketch/page-editor';
import type { Purpose } from '../sketch/purpose';
import { useDrawing } from '../sketch/purpose';
import { circleTool, DRAW_TOOLS, lineTool } from '../sketch/tools/draw';
import { TOOLS } from '../sketch/tools/table';
import type { Tool } from '../sketch/tools/tool';
import { submitTyped, useTyping } from '../sketch/typing';
import { isBlank } from '../store/document';
import type { Command } from './command';

const ZOOM_STEP = 1.25;
const PAN_STEP = 60;
const EMPTY_PAGE: { min: Point; max: Point } = { min: [0, 0], max: [0.6, 0.6] };

const isDrawing = (): boolean => DRAW_TOOLS.includes(useTool.getState().tool);
const isTyping = (): boolean => useTyping.getState().text !== '';

export function toolCommand(tool: Tool): Command {
  return {
    label: tool.label,
    icon: tool.icon,
    shortcuts: [tool.shortcut],
    enabled: () => !isBlank() || DRAW_TOOLS.includes(tool),
    active: () => useTool.getState().tool === tool,
    run: () => chooseTool(tool),
  };
}

/** A shape under way is kept, and becomes the other kind. */
export function drawFor(purpose: Purpose): void {
  useDrawing.setState({ purpose });
  if (!isDrawing()) chooseTool(lineTool);
}

export const drawOutlineCommand: Command = {
  label: 'Draw outline',
  icon: PenTool,
  shortcuts: ['P'],
  run() {
    drawFor('outline');
    chooseTool(lineTool);
  },
};

export const roundHoleCommand: Command = {
  label: 'Round hole',
  icon: CircleDashed,
  run() {
    drawFor('hole');
    chooseTool(circleTool);
  },
};

/** An empty page always has a drawing tool in hand. */
export function awaitOutline(): void {
  drawFor('outline');
  showBox(EMPTY_PAGE);
}

function clearPage(): void {
  openEmptyPage();
  awaitOutline();
}

export const newPlateCommand: Command = { label: 'New', icon: FilePlus2, shortcuts: ['N'], run: clearPage };

export const SKETCH_VIEW_COMMANDS: Command[] = [
  { label: 'Zoom out', icon: Minus, shortcuts: ['-'], run: () => zoom(1 / ZOOM_STEP) },
  { label: 'Zoom in', icon: Plus, shortcuts: ['+', '='], run: () => zoom(ZOOM_STEP) },
  {
    label: 'Fit the plate',
    icon: Scan,
    shortcuts: ['Shift+F'],
    run: () => (isBlank() ? showBox(EMPTY_PAGE) : fitCamera()),
  },
];

const PAN_COMMANDS = Object.entries({ Left: [1, 0], Right: [-1, 0], Up: [0, 1], Down: [0, -1] }).map(
  ([side, [right, down]]): Command => ({
    label: `Pan ${side.toLowerCase()}`,
    shortcuts: [`Mod+Arrow${side}`],
    run: () => pan(right * PAN_STEP, down * PAN_STEP),
  }),
);

/** On an empty page, Escape drops the shape under way, or else goes back to the model before. */
function cancel(): void {
  if (!isBlank()) cancelTool();
  else if (toolHandles('stepBack')) useTool.setState(({ tool }) => ({ state: tool.start(pageEditor) }));
  else goBack();
}

export const STEP_COMMANDS: Command[] = [
  {
    label: 'Take back the last point',
    icon: Delete,
    shortcuts: ['Backspace', 'Delete'],
    enabled: () => toolHandles('stepBack'),
    run: () => sendKey('stepBack'),
  },
  {
    label: 'Finish the shape',
    icon: Check,
    shortcuts: ['Enter'],
    enabled: () => toolHandles('confirm') || isTyping(),
    run: () => (isTyping() ? submitTyped() : sendKey('confirm')),
  },
  { label: 'Stop drawing', icon: X, shortcuts: ['Escape'], run: cancel },
];

export const SKETCH_COMMANDS: Command[] = [
  newPlateCommand,
  drawOutlineCommand,
  { label: 'Draw a hole', shortcuts: ['H'], enabled: () => !isBlank(), run: () => drawFor('hole') },
  ...TOOLS.map(toolCommand),
  ...SKETCH_VIEW_COMMANDS,
  ...PAN_COMMANDS,
  ...STEP_COMMANDS,
];
