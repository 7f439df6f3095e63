import { ArrowLeft, FolderOpen, Save } from 'lucide-react';
import { type Command, matchesShortcut } from '../commands/command';
import { goBack } from '../edits/open';
import { isBlank } from '../store/document';
import { usePrevious } from '../store/open-document';
import { chooseFile } from './open-file';
import { saveModelFile } from './save-file';

export const openCommand: Command = { label: 'Open', icon: FolderOpen, shortcuts: ['Mod+O'], run: chooseFile };

export const saveCommand: Command = {
  label: 'Save',
  icon: Save,
  shortcuts: ['Mod+S'],
  enabled: () => !isBlank(),
  run: saveModelFile,
};

export const backCommand: Command = {
  label: 'Back to the previous model',
  icon: ArrowLeft,
  shortcuts: ['B'],
  enabled: () => usePrevious.getState().documents.length > 0,
  run: goBack,
};

export const FILE_COMMANDS: Command[] = [openCommand, saveCommand];

/** Other shortcuts give way to a text field, or when disabled. These would then reach the browser, which saves or opens a web page. */
export function catchFileShortcut(event: KeyboardEvent): void {
  const { target, defaultPrevented } = event;
  if (defaultPrevented || !(target instanceof HTMLElement) || target.closest('[aria-modal="true"]')) return;
  const command = FILE_COMMANDS.find(({ shortcuts }) => shortcuts?.some((each) => matchesShortcut(each, event)));
  if (!command) return;
  event.preventDefault();
  // Leaving the field enters what was typed.
  target.blur();
  if (command.enabled?.() ?? true) command.run();
}
