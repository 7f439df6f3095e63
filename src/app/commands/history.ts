import { Redo2, Undo2 } from 'lucide-react';
import { distance } from '../../geometry/plane';
import { loopCentre, loopSize } from '../edits/loops';
import { chooseTool, sendKey, toolHandles } from '../sketch/active-tool';
import { fitCamera } from '../sketch/camera';
import { useDrawing } from '../sketch/purpose';
import { selectTool } from '../sketch/tools/select';
import { canRedo, canUndo, currentModel, isBlank, redo, undo } from '../store/document';
import { select } from '../store/selection';
import type { Command } from './command';
import { awaitOutline } from './sketch';

function travel(step: () => void): void {
  const before = currentModel().outline;
  const wasBlank = isBlank();
  // A selection is held by index, and could point at something else afterwards.
  select(null);
  step();
  if (isBlank()) {
    awaitOutline();
    return;
  }
  if (wasBlank) {
    chooseTool(selectTool);
    useDrawing.setState({ purpose: 'hole' });
  }
  const after = currentModel().outline;
  const [small, large] = [before, after].map((loop) => Math.max(...loopSize(loop))).sort((a, b) => a - b);
  const anotherShape = wasBlank || large > 2 * small || distance(loopCentre(before), loopCentre(after)) > 0.4 * small;
  if (anotherShape) fitCamera();
}

export const undoCommand: Command = {
  label: 'Undo',
  icon: Undo2,
  shortcuts: ['Mod+Z'],
  enabled: () => toolHandles('stepBack') || canUndo(),
  // A shape under way is not in the model yet, and its last point is the last thing done.
  run: () => (toolHandles('stepBack') ? sendKey('stepBack') : travel(undo)),
};

export const redoCommand: Command = {
  label: 'Redo',
  icon: Redo2,
  shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
  enabled: canRedo,
  run: () => travel(redo),
};
