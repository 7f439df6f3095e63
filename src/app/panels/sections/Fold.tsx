import { ChevronRight } from 'lucide-react';
import { Collapsible } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { Stack } from '../../ui/layout';
import styles from './sections.module.css';

/** Fields that are seldom needed, behind a quiet line. */
export function Fold({ title, open, children }: { title: string; open?: boolean; children: ReactNode }): ReactElement {
  return (
    <Collapsible.Root className={styles.fold} defaultOpen={open}>
      <Collapsible.Trigger>
        <ChevronRight />
        {title}
      </Collapsible.Trigger>
      <Collapsible.Content>
        <Stack>{children}</Stack>
      </Collapsible.Content>
    </Collapsible.Root>
  );
}
