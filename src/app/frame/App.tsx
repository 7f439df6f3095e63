import { Tooltip } from 'radix-ui';
import { lazy, type ReactElement, Suspense } from 'react';
import { Dialogs } from '../dialogs/Dialogs';
import { StatusLine } from '../status/StatusLine';
import { useBeam, useSerial } from '../store/document';
import { Boundary } from '../ui/Boundary';
import styles from './frame.module.css';
import { useLayout } from './layout';
import { NoticeToast } from './NoticeToast';
import { PaneTabs } from './PaneTabs';
import { TopBar } from './TopBar';
import { Workspace } from './Workspace';

const BeamWorkspace = lazy(() => import('../beam/BeamWorkspace'));

const UNLOADED = (
  <main className={styles.unloaded}>The beam could not be shown. Check the connection and reload the page.</main>
);

export function App(): ReactElement {
  const layout = useLayout();
  const beam = useBeam();
  const serial = useSerial();
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className={styles.app} data-layout={layout}>
        <TopBar layout={layout} />
        {beam ? (
          <Boundary fallback={UNLOADED}>
            <Suspense fallback={<main />}>
              <BeamWorkspace key={serial} beam={beam} layout={layout} />
            </Suspense>
          </Boundary>
        ) : (
          <Workspace layout={layout} />
        )}
        <StatusLine />
        {layout === 'phone' && <PaneTabs />}
        <NoticeToast />
        <Dialogs />
      </div>
    </Tooltip.Provider>
  );
}
