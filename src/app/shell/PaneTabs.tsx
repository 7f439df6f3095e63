import { Box, List, type LucideIcon, PencilRuler, SlidersHorizontal } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { type Pane, usePanes } from './layout';
import styles from './workspace.module.css';

const TABS: Record<Pane, { label: string; icon: LucideIcon }> = {
  model: { label: 'Model', icon: SlidersHorizontal },
  sketch: { label: 'Sketch', icon: PencilRuler },
  viewer: { label: '3D', icon: Box },
  results: { label: 'Results', icon: List },
};

export function PaneTabs(): ReactElement {
  const shown = usePanes((state) => state.pane);
  return (
    <Tabs.Root asChild value={shown} onValueChange={(pane) => usePanes.setState({ pane: pane as Pane })}>
      <nav>
        <Tabs.List className={styles.tabs} aria-label="Panes">
          {Object.entries(TABS).map(([pane, { label, icon: Icon }]) => (
            <Tabs.Trigger key={pane} value={pane} aria-controls={`pane-${pane}`}>
              <Icon />
              {label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
      </nav>
    </Tabs.Root>
  );
}
