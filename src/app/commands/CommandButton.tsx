import { type ReactElement, useSyncExternalStore } from 'react';
import { useTool } from '../sketch/active-tool';
import { useDocument } from '../store/document';
import { usePrevious } from '../store/open-document';
import { useResults } from '../store/results';
import { useSelection } from '../store/selection';
import { useView } from '../store/view';
import { IconButton } from '../ui/Button';
import { MenuItem } from '../ui/Menu';
import { type Command, describeShortcut } from './command';

/** The stores that a command's `enabled` and `active` may read. */
const STORES = [useDocument, useDocument.temporal, usePrevious, useResults, useSelection, useTool, useView];

function subscribe(onChange: () => void): () => void {
  const subscriptions = STORES.map((store) => store.subscribe(onChange));
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
  };
}

export function CommandButton({ command }: { command: Command }): ReactElement {
  const enabled = useSyncExternalStore(subscribe, () => command.enabled?.() ?? true);
  const active = useSyncExternalStore(subscribe, () => command.active?.());
  const { label, icon: Icon, shortcuts, run } = command;
  return (
    <IconButton
      label={label}
      shortcut={shortcuts && describeShortcut(shortcuts[0])}
      disabled={!enabled}
      aria-pressed={active}
      onClick={run}
    >
      {Icon && <Icon />}
    </IconButton>
  );
}

export function CommandItem({ command }: { command: Command }): ReactElement {
  const enabled = useSyncExternalStore(subscribe, () => command.enabled?.() ?? true);
  const { label, icon: Icon, run } = command;
  return <MenuItem label={label} icon={Icon && <Icon />} disabled={!enabled} onSelect={run} />;
}
