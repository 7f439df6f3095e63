import { Check, CircleDashed, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Status } from '../../../studies/verify/verify';
import styles from './verify.module.css';

const MARKS = {
  agrees: { Icon: Check, label: 'Agrees' },
  fails: { Icon: X, label: 'Fails' },
  'not-run': { Icon: CircleDashed, label: 'Not run' },
};

/** An outcome by shape, colour and word together. */
export function Mark({ status, label = MARKS[status].label }: { status: Status; label?: string }): ReactElement {
  const { Icon } = MARKS[status];
  return (
    <span className={styles.mark} data-status={status}>
      <Icon /> {label}
    </span>
  );
}
