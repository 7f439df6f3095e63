import { type ReactElement, useMemo } from 'react';
import type { Part } from '../../io/drawings/parts';
import styles from './import.module.css';
import { pictureOf } from './picture';

export function PartPicture({ part, label }: { part: Part; label: string }): ReactElement {
  const { plate, width, height } = useMemo(() => pictureOf(part), [part]);
  return (
    <svg className={styles.picture} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
      <path className={styles.plate} d={plate} />
    </svg>
  );
}
