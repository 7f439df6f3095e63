import type { CSSProperties, ReactElement } from 'react';
import { counted, formatNumber, withMinus } from '../../../model/format';
import type { Ply } from '../../../model/types';
import styles from './sections.module.css';

const [WIDTH, LEFT, RIGHT, MARGIN] = [240, 40, 194, 6];
/** A ply thinner than this has no room for its angle, and a key gives the colours instead. */
const LABEL_HEIGHT = 9;
const STROKES = 11;
const MOST_IN_KEY = 8;

const tint = (angle: number): CSSProperties => ({ '--hue': 240 + 2 * angle }) as CSSProperties;
const degrees = (angle: number): string => `${withMinus(formatNumber(angle, 3))}°`;

/** The stack in section, to scale. Colour and strokes give each ply's direction as the plan shows it. */
export function StackPicture({ plies, tallest = 150 }: { plies: Ply[]; tallest?: number }): ReactElement {
  const height = Math.min(tallest, Math.max(44, 14 * plies.length));
  const total = plies.reduce((sum, ply) => sum + ply.thickness, 0);
  let reached = MARGIN;
  const bands = plies.map(({ material, thickness, angle }, index) => {
    const depth = (height * thickness) / total;
    reached += depth;
    return { number: index + 1, top: reached - depth, depth, angle, plain: 'E' in material };
  });
  const labelled = bands.every(({ depth, plain }) => plain || depth >= LABEL_HEIGHT);
  const angles = [...new Set(bands.filter(({ plain }) => !plain).map(({ angle }) => angle))];
  const key = labelled || angles.length > MOST_IN_KEY ? [] : angles;
  return (
    <svg
      className={styles.picture}
      viewBox={`0 0 ${WIDTH} ${height + 2 * MARGIN}`}
      role="img"
      aria-label={`Stack of ${counted(plies.length, 'ply', 'plies')}`}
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
              style={tint(angle)}
              data-plain={plain}
              x={LEFT}
              y={top}
              width={RIGHT - LEFT}
              height={depth > 3 ? depth - 1 : depth}
              rx={depth > 6 ? 2 : 0}
            />
            {labelled && !plain && (
              <>
                <path className={styles.fibres} d={strokes.join('')} />
                <text x={WIDTH - 2} y={middle} textAnchor="end">
                  {degrees(angle)}
                </text>
              </>
            )}
          </g>
        );
      })}
      {key.map((angle, row) => (
        <g key={angle} transform={`translate(${RIGHT + 6} ${MARGIN + 4 + 13 * row})`}>
          <rect className={styles.ply} style={tint(angle)} y={-4} width={8} height={8} rx={2} />
          <text x={11}>{degrees(angle)}</text>
        </g>
      ))}
      <path className={styles.midplane} d={`M${LEFT - 10} ${MARGIN + height / 2 - 0.5}H${RIGHT + 4}`} />
      <text y={MARGIN + 4}>top</text>
      <text y={MARGIN + height - 5}>bottom</text>
    </svg>
  );
}
