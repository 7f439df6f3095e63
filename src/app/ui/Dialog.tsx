import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { type ReactElement, type ReactNode, useRef, useState } from 'react';
import controls from './controls.module.css';
import styles from './dialog.module.css';

interface Props {
  title: string;
  /** A sentence under the title. */
  description?: string;
  /** At most 440, 720 or 1040 px wide, or a page of fixed height. On a phone each is a sheet along the bottom. */
  size?: 'small' | 'medium' | 'large' | 'page';
  /** Buttons, which stay in view while the body scrolls. */
  footer?: ReactNode;
  /** Called for Escape, the close button and a click outside. */
  onClose(): void;
  children: ReactNode;
}

/** What had the focus, or the button of its menu, since a menu is gone by the time that the dialog closes. */
function findOpener(): Element | null {
  const menu = document.activeElement?.closest('[role="menu"]');
  return menu ? document.getElementById(menu.getAttribute('aria-labelledby') ?? '') : document.activeElement;
}

/** A modal dialog, open for as long as it is rendered. The focus starts on a child with `autoFocus`, or on the body. */
export function Dialog({ title, description, size = 'small', footer, onClose, children }: Props): ReactElement {
  const body = useRef<HTMLDivElement>(null);
  const [opener] = useState(findOpener);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.overlay}>
          <Primitive.Content
            className={styles.dialog}
            data-size={size}
            aria-modal
            {...(description ? {} : { 'aria-describedby': undefined })}
            onOpenAutoFocus={(event) => {
              event.preventDefault();
              body.current?.focus();
            }}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          >
            <div className={styles.header}>
              <div>
                <Primitive.Title>{title}</Primitive.Title>
                {description && <Primitive.Description>{description}</Primitive.Description>}
              </div>
              <Primitive.Close className={controls.iconButton} aria-label="Close">
                <X />
              </Primitive.Close>
            </div>
            {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
            <div ref={body} className={styles.body} tabIndex={0}>
              {children}
            </div>
            {footer && <div className={styles.footer}>{footer}</div>}
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
