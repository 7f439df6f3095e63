import { helpCommand } from '../dialogs/dialogs';
import { backCommand, FILE_COMMANDS } from '../files/commands';
import { useDocument } from '../store/document';
import { type Command, type KeyPress, matchesShortcut } from './command';
import { EDITING_COMMANDS } from './editing';
import { redoCommand, undoCommand } from './history';
import { SKETCH_COMMANDS } from './sketch';
import { VIEW_COMMANDS } from './view';

/** Every command with a shortcut, under its heading in the help sheet. */
export const COMMAND_GROUPS: Record<string, Command[]> = {
  Sketching: SKETCH_COMMANDS,
  Editing: [undoCommand, redoCommand, ...EDITING_COMMANDS],
  Viewing: VIEW_COMMANDS,
  General: [...FILE_COMMANDS, backCommand, helpCommand],
};

/** Where two share a shortcut, the first that is enabled takes it. */
export const COMMANDS: Command[] = Object.values(COMMAND_GROUPS).flat();

/** The rest act on a plate. */
const BEAM_COMMANDS: Command[] = [undoCommand, redoCommand, ...COMMAND_GROUPS.General];

export function commandFor(press: KeyPress): Command | undefined {
  return (useDocument.getState().beam ? BEAM_COMMANDS : COMMANDS).find(
    ({ shortcuts = [], enabled }) =>
      shortcuts.some((shortcut) => matchesShortcut(shortcut, press)) && (enabled?.() ?? true),
  );
}
