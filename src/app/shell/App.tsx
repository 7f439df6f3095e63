import { Tooltip } from 'radix-ui';
import type { ReactElement } from 'react';
import { PANELS } from '../panels/table';
import { ResultsPanel } from '../results/ResultsPanel';
import { Sketch } from '../sketch/Sketch';
import { Viewer } from '../viewer/Viewer';
import { NoticeToast } from './NoticeToast';
import { StatusLine } from './StatusLine';
import styles from './shell.module.css';
import { TopBar } from './TopBar';

export function App(): ReactElement {
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className={styles.app}>
        <TopBar />
        <main className={styles.workspace}>
          <aside className={styles.inspector} aria-label="Model">
            {Object.entries(PANELS).map(([name, Panel]) => (
              <Panel key={name} />
            ))}
          </aside>
          <Sketch />
          <Viewer />
          <ResultsPanel />
        </main>
        <StatusLine />
        <NoticeToast />
      </div>
    </Tooltip.Provider>
  );
}
