import { Popover as Primitive } from 'radix-ui';
import type { ReactElement } from 'react';
import styles from './overlays.module.css';

export const { Root: Popover, Trigger: PopoverTrigger, Anchor: PopoverAnchor } = Primitive;

export function PopoverContent(props: Primitive.PopoverContentProps & { 'aria-label': string }): ReactElement {
  return (
    <Primitive.Portal>
      <Primitive.Content className={styles.popover} sideOffset={8} collisionPadding={8} {...props} />
    </Primitive.Portal>
  );
}
