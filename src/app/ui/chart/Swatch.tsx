import type { ReactElement } from 'react';
import styles from './chart.module.css';
import { isDashed, seriesToken } from './plot-options';

/** The line of a series, in a legend or a table. */
export function Swatch({ look, rule }: { look: number; rule?: boolean }): ReactElement {
  if (rule) return <i className={styles.swatch} style={{ height: 1 }} />;
  return <i className={styles.swatch} data-dashed={isDashed(look)} style={{ color: `var(${seriesToken(look)})` }} />;
}
