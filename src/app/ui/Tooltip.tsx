import { Tooltip as Primitive } from 'radix-ui';
import type { ReactElement } from 'react';
import styles from './overlays.module.css';

interface Props {
  label: string;
  shortcut?: string;
  children: ReactElement;
}

export function Tooltip({ label, shortcut, children }: Props): ReactElement {
  return (
    <Primitive.Root>
      <Primitive.Trigger asChild>{children}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content className={styles.tooltip} side="bottom" sideOffset={8} collisionPadding={8}>
          {label}
          {shortcut && <kbd>{shortcut}</kbd>}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
