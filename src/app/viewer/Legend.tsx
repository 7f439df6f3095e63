import type { ReactElement } from 'react';
import { legendLayout, SAND_NOTE } from './legend-layout';
import type { Shown } from './stage';
import styles from './viewer.module.css';

export function Legend({ shown }: { shown: Shown }): ReactElement {
  if (shown.sand) return <p className={styles.legend}>{SAND_NOTE}</p>;
  const { colours, lines, labels, note } = legendLayout(shown);
  return (
    <figure className={styles.legend} aria-label="Legend">
      <figcaption>
        <b>{shown.title}</b> {shown.scale.unit.symbol}
        {note && <small>{note}</small>}
      </figcaption>
      <div className={styles.ramp} style={{ background: `linear-gradient(to right, ${colours})` }}>
        {lines.map((place) => (
          <i key={place} style={{ left: `${100 * place}%` }} />
        ))}
      </div>
      <div className={styles.ticks}>
        {labels.map(({ place, text }) => (
          <span key={place} style={{ left: `${100 * place}%` }}>
            {text}
          </span>
        ))}
      </div>
    </figure>
  );
}
