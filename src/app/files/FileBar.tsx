import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { FILE_COMMANDS } from './commands';

export function FileBar(): ReactElement[] {
  return FILE_COMMANDS.map((command) => <CommandButton key={command.label} command={command} />);
}
