import type { ReactElement, ReactNode } from 'react';
import styles from '../fields/fields.module.css';

interface Props {
  title: string;
  /** Buttons beside the title. */
  actions?: ReactNode;
  /** Dims what belongs to an earlier answer. */
  stale?: boolean;
  children?: ReactNode;
}

/** A titled part of the results panel. */
export function Group({ title, actions, stale, children }: Props): ReactElement {
  return (
    <section className={styles.group} aria-label={title} data-stale={stale}>
      <header>
        <h2>{title}</h2>
        {actions}
      </header>
      {children}
    </section>
  );
}
