import { type Command, type KeyPress, matchesShortcut } from './command';
import { redoCommand, undoCommand } from './history';
import { SKETCH_COMMANDS } from './sketch';
import { pauseCommand, playCommand, resetViewCommand } from './view';

/** Every command with a shortcut. Where two share one, the first that is enabled takes it. */
export const COMMANDS: Command[] = [
  undoCommand,
  redoCommand,
  ...SKETCH_COMMANDS,
  playCommand,
  pauseCommand,
  resetViewCommand,
];

export function commandFor(press: KeyPress): Command | undefined {
  return COMMANDS.find(
    ({ shortcuts = [], enabled }) =>
      shortcuts.some((shortcut) => matchesShortcut(shortcut, press)) && (enabled?.() ?? true),
  );
}
