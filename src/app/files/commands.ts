import { FolderOpen, Save } from 'lucide-react';
import { type Command, matchesShortcut } from '../commands/command';
import { chooseFile } from './open-file';
import { saveModelFile } from './save-file';

export const openCommand: Command = { label: 'Open', icon: FolderOpen, shortcuts: ['Mod+O'], run: chooseFile };

export const saveCommand: Command = { label: 'Save', icon: Save, shortcuts: ['Mod+S'], run: saveModelFile };

export const FILE_COMMANDS: Command[] = [openCommand, saveCommand];

/** Other shortcuts give way to a text field. These would then reach the browser, which saves or opens a web page. */
export function catchFileShortcut(event: KeyboardEvent): void {
  const { target, defaultPrevented } = event;
  if (defaultPrevented || !(target instanceof HTMLInputElement) || target.closest('[aria-modal="true"]')) return;
  const command = FILE_COMMANDS.find(({ shortcuts }) => shortcuts?.some((each) => matchesShortcut(each, event)));
  if (!command) return;
  event.preventDefault();
  // Leaving the field enters what was typed.
  target.blur();
  command.run();
}
