import type { ReactElement, ReactNode } from 'react';
import styles from './overlays.module.css';

interface Props {
  label: string;
  place: `${'top' | 'bottom'}-${'left' | 'centre' | 'right'}`;
  children: ReactNode;
}

/** A group of controls that floats over the sketch or the 3D view. */
export function Island({ label, place, children }: Props): ReactElement {
  return (
    <div className={styles.island} role="toolbar" aria-label={label} data-place={place}>
      {children}
    </div>
  );
}

export function Divider(): ReactElement {
  return <span className={styles.divider} />;
}
