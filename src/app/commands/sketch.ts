import { Minus, Plus, Scan } from 'lucide-react';
import { fitCamera, zoom } from '../sketch/camera';
import { removeTarget } from '../sketch/parts/table';
import { cancelTool, chooseTool, sendKey, toolHandles, useTool } from '../sketch/tools/machine';
import { TOOLS } from '../sketch/tools/table';
import type { Tool } from '../sketch/tools/tool';
import { useDocument } from '../store/document';
import { useSelection } from '../store/selection';
import type { Command } from './command';

const ZOOM_STEP = 1.25;

export function toolCommand(tool: Tool): Command {
  return {
    label: tool.label,
    icon: tool.icon,
    shortcuts: [tool.shortcut],
    active: () => useTool.getState().tool === tool,
    run: () => chooseTool(tool),
  };
}

export const SKETCH_VIEW_COMMANDS: Command[] = [
  { label: 'Zoom out', icon: Minus, shortcuts: ['-'], run: () => zoom(1 / ZOOM_STEP) },
  { label: 'Zoom in', icon: Plus, shortcuts: ['+', '='], run: () => zoom(ZOOM_STEP) },
  { label: 'Fit the plate', icon: Scan, shortcuts: ['F'], run: fitCamera },
];

export const SKETCH_COMMANDS: Command[] = [
  ...TOOLS.map(toolCommand),
  ...SKETCH_VIEW_COMMANDS,
  { label: 'Cancel', shortcuts: ['Escape'], run: cancelTool },
  { label: 'Finish', shortcuts: ['Enter'], enabled: () => toolHandles('confirm'), run: () => sendKey('confirm') },
  {
    label: 'Take back the last point',
    shortcuts: ['Backspace', 'Delete'],
    enabled: () => toolHandles('stepBack'),
    run: () => sendKey('stepBack'),
  },
  {
    label: 'Delete',
    shortcuts: ['Delete', 'Backspace'],
    enabled: () => useSelection.getState().selected !== null && !useDocument.getState().gestureStart,
    run() {
      const { selected } = useSelection.getState();
      if (selected) removeTarget(selected);
    },
  },
];
