import { ChartLine, CircleHelp, LayoutGrid } from 'lucide-react';
import type { Command } from '../commands/command';
import { isBlank } from '../store/document';
import { documentStore } from '../store/scopes';

export const useShellDialog = documentStore<{ open: 'examples' | 'shortcuts' | 'report' | 'studies' | null }>(() => ({
  open: null,
}));

export function closeShellDialog(): void {
  useShellDialog.setState({ open: null });
}

export const examplesCommand: Command = {
  label: 'Examples',
  icon: LayoutGrid,
  run: () => useShellDialog.setState({ open: 'examples' }),
};

export const studiesCommand: Command = {
  label: 'Studies',
  icon: ChartLine,
  enabled: () => !isBlank(),
  run: () => useShellDialog.setState({ open: 'studies' }),
};

export const helpCommand: Command = {
  label: 'Help and shortcuts',
  icon: CircleHelp,
  shortcuts: ['?'],
  run: () => useShellDialog.setState({ open: 'shortcuts' }),
};
