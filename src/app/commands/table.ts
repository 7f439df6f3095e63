import { FILE_COMMANDS } from '../files/commands';
import { type Command, type KeyPress, matchesShortcut } from './command';
import { EDITING_COMMANDS } from './editing';
import { redoCommand, undoCommand } from './history';
import { SKETCH_COMMANDS } from './sketch';
import { VIEW_COMMANDS } from './view';

/** Every command with a shortcut. Where two share one, the first that is enabled takes it. */
export const COMMANDS: Command[] = [
  undoCommand,
  redoCommand,
  ...SKETCH_COMMANDS,
  ...EDITING_COMMANDS,
  ...FILE_COMMANDS,
  ...VIEW_COMMANDS,
];

export function commandFor(press: KeyPress): Command | undefined {
  return COMMANDS.find(
    ({ shortcuts = [], enabled }) =>
      shortcuts.some((shortcut) => matchesShortcut(shortcut, press)) && (enabled?.() ?? true),
  );
}
