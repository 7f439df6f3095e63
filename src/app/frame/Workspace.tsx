import type { CSSProperties, ReactElement, ReactNode } from 'react';
import { CheckCard } from '../methods/CheckCard';
import { TemplatePicker } from '../panels/TemplatePicker';
import { PANELS } from '../panels/table';
import { ResultsPanel } from '../results/ResultsPanel';
import { Sketch } from '../sketch/Sketch';
import { ConvergenceAlert } from '../status/ConvergenceAlert';
import { useBlank, useSerial } from '../store/document';
import { Note, Section } from '../ui/layout';
import { Viewer } from '../viewer/Viewer';
import { type Layout, type Pane, showsPane, usePanes } from './layout';
import { NameField } from './NameField';
import { PaneDivider } from './PaneDivider';
import styles from './workspace.module.css';

// Made once, so that moving the divider renders none of them again.
const INSPECTOR = Object.entries(PANELS).map(([name, Panel]) => <Panel key={name} />);
const BLANK_INSPECTOR = (
  <Section title="Shape">
    <TemplatePicker current={undefined} />
    <Note>Draw an outline or pick a template. Supports, material and loads follow.</Note>
  </Section>
);
const SKETCH = <Sketch />;
const VIEWER = <Viewer />;
const RESULTS = <ResultsPanel />;

export function Workspace({ layout }: { layout: Layout }): ReactElement {
  const { pane: shown, split } = usePanes();
  const blank = useBlank();
  const serial = useSerial();
  const phone = layout === 'phone';

  function pane(name: Pane, content: ReactNode): ReactElement {
    const inView = showsPane(layout, shown, name);
    // What a pane's components hold goes with the document. The 3D view stays, since it is slow to start.
    const key = name === 'viewer' ? name : `${name} ${serial}`;
    return (
      <div key={key} id={`pane-${name}`} className={styles.pane} data-pane={name} inert={!inView}>
        {content}
      </div>
    );
  }

  return (
    <main
      className={styles.workspace}
      data-layout={layout}
      data-shown={shown}
      data-empty={blank}
      style={{ '--sketch': `${split}fr`, '--viewer': `${100 - split}fr` } as CSSProperties}
    >
      {pane(
        'model',
        <aside className={styles.inspector} aria-label="Model">
          {phone && <NameField />}
          {blank ? BLANK_INSPECTOR : INSPECTOR}
        </aside>,
      )}
      {pane('sketch', SKETCH)}
      {!phone && <PaneDivider upright={layout === 'wide'} />}
      {pane(
        'viewer',
        <>
          {VIEWER}
          {blank && <p className={styles.awaiting}>Your plate appears here once its outline is closed.</p>}
        </>,
      )}
      {pane(
        'results',
        <>
          <div className={styles.notices}>
            <ConvergenceAlert />
            <CheckCard />
          </div>
          {RESULTS}
        </>,
      )}
    </main>
  );
}
