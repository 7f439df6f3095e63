import type { CSSProperties, ReactElement } from 'react';
import type { Ply } from '../../../model/types';
import { formatNumber } from '../../../model/units';
import { countPlies } from './plies';
import styles from './sections.module.css';

const [WIDTH, LEFT, RIGHT, MARGIN] = [250, 40, 212, 6];
/** A ply thinner than this has no room for its angle. */
const LABEL_HEIGHT = 9;
const STROKES = 11;

/** The stack in section, to scale. Colour and strokes give each ply's direction as the plan shows it. */
export function StackPicture({ plies, tallest = 132 }: { plies: Ply[]; tallest?: number }): ReactElement {
  const height = Math.min(tallest, Math.max(44, 14 * plies.length));
  const total = plies.reduce((sum, ply) => sum + ply.thickness, 0);
  let reached = MARGIN;
  const bands = plies.map(({ material, thickness, angle }, index) => {
    const depth = (height * thickness) / total;
    reached += depth;
    return { number: index + 1, top: reached - depth, depth, angle, plain: 'E' in material };
  });
  return (
    <svg
      className={styles.picture}
      viewBox={`0 0 ${WIDTH} ${height + 2 * MARGIN}`}
      role="img"
      aria-label={`Stack of ${countPlies(plies)}`}
    >
      {bands.map(({ number, top, depth, angle, plain }) => {
        const middle = top + depth / 2;
        const [dx, dy] = [Math.cos, Math.sin].map((part) => 4 * part((angle * Math.PI) / 180));
        const strokes = Array.from({ length: STROKES }, (_, index) => {
          const x = LEFT + ((index + 0.5) * (RIGHT - LEFT)) / STROKES;
          return `M${x - dx} ${middle + dy}l${2 * dx} ${-2 * dy}`;
        });
        return (
          <g key={number}>
            <rect
              className={styles.ply}
              style={{ '--hue': 240 + 2 * angle } as CSSProperties}
              data-plain={plain}
              x={LEFT}
              y={top}
              width={RIGHT - LEFT}
              height={depth > 3 ? depth - 1 : depth}
              rx={depth > 6 ? 2 : 0}
            />
            {depth >= LABEL_HEIGHT && !plain && (
              <>
                <path className={styles.fibres} d={strokes.join('')} />
                <text x={WIDTH - 2} y={middle} textAnchor="end">
                  {formatNumber(angle, 3).replace('-', '−')}°
                </text>
              </>
            )}
          </g>
        );
      })}
      <path className={styles.midplane} d={`M${LEFT - 10} ${MARGIN + height / 2 - 0.5}H${RIGHT + 4}`} />
      <text y={MARGIN + 4}>top</text>
      <text y={MARGIN + height - 5}>bottom</text>
    </svg>
  );
}
