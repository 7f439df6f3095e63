import { ChartLine, CircleHelp, LayoutGrid } from 'lucide-react';
import type { Command } from '../commands/command';
import { isBlank } from '../store/document';
import { documentStore } from '../store/scopes';

export const useDialog = documentStore<{ open: 'examples' | 'shortcuts' | 'report' | 'studies' | null }>(() => ({
  open: null,
}));

export function closePageDialog(): void {
  useDialog.setState({ open: null });
}

export const examplesCommand: Command = {
  label: 'Examples',
  icon: LayoutGrid,
  run: () => useDialog.setState({ open: 'examples' }),
};

export const studiesCommand: Command = {
  label: 'Studies',
  icon: ChartLine,
  enabled: () => !isBlank(),
  run: () => useDialog.setState({ open: 'studies' }),
};

export const helpCommand: Command = {
  label: 'Help and shortcuts',
  icon: CircleHelp,
  shortcuts: ['?'],
  run: () => useDialog.setState({ open: 'shortcuts' }),
};
