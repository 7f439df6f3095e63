import { Tooltip as Primitive } from 'radix-ui';
import type { FocusEvent, ReactElement } from 'react';
import styles from './overlays.module.css';

interface Props {
  label: string;
  shortcut?: string;
  children: ReactElement;
}

/** A dialog hands the focus back to its button, whose tip would then stay up with no pointer over it. */
function ignorePointerFocus(event: FocusEvent): void {
  if (!event.target.matches(':focus-visible')) event.preventDefault();
}

export function Tooltip({ label, shortcut, children }: Props): ReactElement {
  return (
    <Primitive.Root>
      <Primitive.Trigger asChild onFocus={ignorePointerFocus}>
        {children}
      </Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content className={styles.tooltip} side="bottom" sideOffset={8} collisionPadding={8}>
          {label}
          {shortcut && <kbd>{shortcut}</kbd>}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
