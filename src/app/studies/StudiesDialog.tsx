import { Tabs } from 'radix-ui';
import { type ReactElement, Suspense, useEffect } from 'react';
import { closePageDialog } from '../dialogs/dialogs';
import { pageStore } from '../store/scopes';
import { Boundary } from '../ui/Boundary';
import { Dialog } from '../ui/Dialog';
import { Note } from '../ui/layout';
import styles from './studies.module.css';
import { cancelStudy } from './study-store';
import { STUDY_TABS } from './table';

const useTab = pageStore(() => ({ tab: STUDY_TABS[0].label }));

export default function StudiesDialog(): ReactElement {
  const { tab } = useTab();
  // Out of sight a study would only slow the editor down.
  useEffect(() => cancelStudy, []);
  return (
    <Dialog title="Studies" size="page" onClose={closePageDialog}>
      <Tabs.Root value={tab} onValueChange={(chosen) => useTab.setState({ tab: chosen })}>
        <Tabs.List className={styles.tabs} aria-label="Study">
          {STUDY_TABS.map(({ label }) => (
            <Tabs.Trigger key={label} value={label}>
              {label}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {STUDY_TABS.map(({ label, description, Panel }) => (
          <Tabs.Content key={label} value={label} className={styles.panel} tabIndex={-1}>
            <p className={styles.description}>{description}</p>
            <Boundary fallback={<Note>This study did not load. Save your plate and reload the page.</Note>}>
              <Suspense>
                <Panel />
              </Suspense>
            </Boundary>
          </Tabs.Content>
        ))}
      </Tabs.Root>
    </Dialog>
  );
}
