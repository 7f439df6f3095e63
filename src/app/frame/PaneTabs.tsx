import { Box, ChartSpline, List, type LucideIcon, PencilRuler, SlidersHorizontal } from 'lucide-react';
import { Tabs } from 'radix-ui';
import type { ReactElement } from 'react';
import { useBeam } from '../store/document';
import { beamPane, type Pane, usePanes } from './layout';
import styles from './workspace.module.css';

const TABS: Record<Pane, { label: string; icon: LucideIcon }> = {
  model: { label: 'Model', icon: SlidersHorizontal },
  sketch: { label: 'Sketch', icon: PencilRuler },
  viewer: { label: '3D', icon: Box },
  results: { label: 'Results', icon: List },
};

const BEAM_TABS = { model: TABS.model, viewer: { label: 'Diagrams', icon: ChartSpline }, results: TABS.results };

export function PaneTabs(): ReactElement {
  const shown = usePanes((state) => state.pane);
  const beam = useBeam();
  return (
    <Tabs.Root
      asChild
      value={beam ? beamPane(shown) : shown}
      onValueChange={(pane) => usePanes.setState({ pane: pane as Pane })}
    >
      <nav>
        <Tabs.List className={styles.tabs} aria-label="Panes">
          {Object.entries(beam ? BEAM_TABS : TABS).map(([pane, { label, icon: Icon }]) => (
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
