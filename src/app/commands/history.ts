import { Redo2, Undo2 } from 'lucide-react';
import { canRedo, canUndo, redo, undo } from '../store/document';
import { select } from '../store/selection';
import type { Command } from './command';

// A selection is held by index, and could point at something else afterwards.
function deselecting(step: () => void): () => void {
  return () => {
    select(null);
    step();
  };
}

export const undoCommand: Command = {
  label: 'Undo',
  icon: Undo2,
  shortcuts: ['Mod+Z'],
  enabled: canUndo,
  run: deselecting(undo),
};

export const redoCommand: Command = {
  label: 'Redo',
  icon: Redo2,
  shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
  enabled: canRedo,
  run: deselecting(redo),
};
