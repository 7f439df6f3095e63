import type { ComponentProps, ReactElement } from 'react';
import styles from './controls.module.css';
import { Tooltip } from './Tooltip';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'quiet' | 'filled' | 'primary';
}

export function Button({ look = 'quiet', ...rest }: ButtonProps): ReactElement {
  return <button type="button" className={styles.button} data-look={look} {...rest} />;
}

interface IconButtonProps extends ComponentProps<'button'> {
  label: string;
  shortcut?: string;
}

/** The label is both its accessible name and its tooltip. */
export function IconButton({ label, shortcut, ...rest }: IconButtonProps): ReactElement {
  return (
    <Tooltip label={label} shortcut={shortcut}>
      <button type="button" className={styles.iconButton} aria-label={label} {...rest} />
    </Tooltip>
  );
}
