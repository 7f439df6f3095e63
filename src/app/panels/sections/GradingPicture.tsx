import type { ReactElement } from 'react';
import { formatNumber } from '../../../model/format';
import type { NanotubeSection } from '../../../model/types';
import styles from './sections.module.css';

/** The volume fraction over its mean at the top, the middle and the bottom. It is linear between them. */
const SHARES = { UD: [1, 1, 1], 'FG-V': [0, 1, 2], 'FG-O': [0, 2, 0], 'FG-X': [2, 0, 2] };

const [TOP, HEIGHT, LEFT, WIDTH, AXIS, ROWS] = [6, 72, 40, 104, 154, 9];

/** Tubes seen end on, beside their volume fraction through the thickness. */
export function GradingPicture({ section }: { section: NanotubeSection }): ReactElement {
  const shares = SHARES[section.pattern];
  const tubes = Array.from({ length: ROWS }, (_, row) => {
    const level = (2 * row + 1) / ROWS - 1;
    const count = Math.round(7 * (shares[1] + Math.abs(level) * (shares[level < 0 ? 0 : 2] - shares[1])));
    return Array.from({ length: count }, (_, index) => [
      LEFT + (WIDTH * (index + 0.5)) / count,
      TOP + (HEIGHT * (row + 0.5)) / ROWS,
    ]);
  }).flat();
  const levels = shares.map((share, index) => ({
    x: AXIS + 26 * share,
    y: TOP + (index * HEIGHT) / 2,
    text: `${formatNumber(100 * share * section.volumeFraction, 3)} %`,
  }));
  const line = levels.map(({ x, y }) => `${x} ${y}`).join('L');
  const [top, middle, bottom] = levels.map(({ text }) => text);
  return (
    <svg
      className={styles.picture}
      viewBox={`0 0 250 ${HEIGHT + 2 * TOP}`}
      role="img"
      aria-label={`Nanotubes: ${top} at the top, ${middle} in the middle, ${bottom} at the bottom`}
    >
      <rect className={styles.slab} x={LEFT} y={TOP} width={WIDTH} height={HEIGHT} rx={3} />
      {tubes.map(([x, y]) => (
        <circle key={`${x} ${y}`} className={styles.tube} cx={x} cy={y} r={1.6} />
      ))}
      <path className={styles.area} d={`M${AXIS} ${TOP}L${line}H${AXIS}Z`} />
      <path className={styles.curve} d={`M${line}`} />
      {levels.map(({ y, text }) => (
        <text key={y} x={248} y={y} textAnchor="end">
          {text}
        </text>
      ))}
      <text y={TOP + 4}>top</text>
      <text y={TOP + HEIGHT - 5}>bottom</text>
    </svg>
  );
}
