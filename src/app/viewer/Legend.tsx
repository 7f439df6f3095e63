import type { ReactElement } from 'react';
import { formatSignificant } from '../../io/significant';
import { formatNumber } from '../../model/units';
import { type ColourScale, colourOf, contourLevels } from './colour-scale';
import styles from './viewer.module.css';

const GRADIENT_STOPS = 16;
/** The share of the bar that one label needs. */
const LABEL_ROOM = 0.15;

/** The ends are sampled at vertices, and deserve about three digits. */
const END_ERROR = 0.02;

interface Props {
  title: string;
  scale: ColourScale;
  clipped: boolean;
}

export function Legend({ title, scale, clipped }: Props): ReactElement {
  const [low, high] = scale.range;
  const share = (value: number): number => (value - low) / (high - low);
  const stops = Array.from({ length: GRADIENT_STOPS + 1 }, (_, stop) =>
    colourOf(scale, low + ((high - low) * stop) / GRADIENT_STOPS),
  );
  const levels = contourLevels(scale);
  const every = Math.ceil((LABEL_ROOM * (high - low)) / scale.step);
  const inner = levels.filter(
    (level) => Math.round(level / scale.step) % every === 0 && Math.abs(share(level) - 0.5) < 0.5 - LABEL_ROOM * 0.85,
  );
  const labels = [
    ...[low, high].map((value) => ({ value, text: formatSignificant(value, END_ERROR, Math.max(-low, high)) })),
    ...inner.map((value) => ({ value, text: formatNumber(value) })),
  ];
  return (
    <figure className={styles.legend} aria-label="Legend">
      <figcaption>
        <b>{title}</b> {scale.unit.symbol}
        {clipped && <small>Leaves out unbounded peaks</small>}
      </figcaption>
      <div className={styles.ramp} style={{ background: `linear-gradient(to right, ${stops})` }}>
        {levels.map((level) => (
          <i key={level} style={{ left: `${100 * share(level)}%` }} />
        ))}
      </div>
      <div className={styles.ticks}>
        {labels.map(({ value, text }) => (
          <span key={value} style={{ left: `${100 * share(value)}%` }}>
            {text.replace(/^-/, '−')}
          </span>
        ))}
      </div>
    </figure>
  );
}
