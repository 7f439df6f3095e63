import { Tooltip } from 'radix-ui';
import type { ReactElement } from 'react';
import { useLayout } from './layout';
import { NoticeToast } from './NoticeToast';
import { PaneTabs } from './PaneTabs';
import { ShellDialogs } from './ShellDialogs';
import { StatusLine } from './StatusLine';
import styles from './shell.module.css';
import { TopBar } from './TopBar';
import { Workspace } from './Workspace';

export function App(): ReactElement {
  const layout = useLayout();
  return (
    <Tooltip.Provider delayDuration={400} disableHoverableContent>
      <div className={styles.app} data-layout={layout}>
        <TopBar layout={layout} />
        <Workspace layout={layout} />
        <StatusLine />
        {layout === 'phone' && <PaneTabs />}
        <NoticeToast />
        <ShellDialogs />
      </div>
    </Tooltip.Provider>
  );
}
