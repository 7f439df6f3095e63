import type { ReactElement } from 'react';
import type { PlyProfile } from '../../../engine/post/plies';
import { STRESS_SYMBOLS, supported } from '../../../engine/tables/plies';
import type { Unit } from '../../../model/units';
import { formatStress } from './ply-values';
import styles from './sections.module.css';

const [WIDTH, GAP, TOP, HEIGHT] = [72, 8, 16, 104];

interface Props {
  plies: PlyProfile[];
  /** Three indices into a `PlyStress`. */
  components: number[];
  unit: Unit;
}

/** Each stress against depth, top face up and tension to the right, to a scale of its own with its peak below. */
export function StressProfile({ plies, components, unit }: Props): ReactElement {
  const levels = plies.flatMap((ply) => ply.levels);
  const yOf = (z: number): number => TOP + (HEIGHT * (1 - z / levels[0].z)) / 2;
  return (
    <svg
      className={styles.picture}
      viewBox={`0 0 ${3 * WIDTH + 2 * GAP} ${TOP + HEIGHT + 18}`}
      role="img"
      aria-label={`${components.map((component) => STRESS_SYMBOLS[component]).join(', ')} through the thickness`}
    >
      {components.map((component, column) => {
        const size = (level: (typeof levels)[number]): number => Math.abs(supported(level, component));
        const peak = levels.reduce((most, level) => (size(level) > size(most) ? level : most));
        const scale = size(peak) > 0 ? (WIDTH / 2 - 3) / size(peak) : 0;
        const line = levels.map((level) => `${scale * supported(level, component)} ${yOf(level.z)}`).join('L');
        return (
          <g key={component} transform={`translate(${WIDTH / 2 + column * (WIDTH + GAP)})`}>
            {plies.map(({ levels: own }) => {
              const [top, bottom] = [yOf(own[0].z), yOf(own[own.length - 1].z)];
              const depth = bottom - top;
              return (
                <rect
                  key={top}
                  className={styles.slab}
                  x={-WIDTH / 2}
                  y={top}
                  width={WIDTH}
                  height={depth > 3 ? depth - 1 : depth}
                />
              );
            })}
            <path className={styles.midplane} d={`M0 ${TOP}v${HEIGHT}`} />
            <path className={styles.area} d={`M0 ${TOP}L${line}H0Z`} />
            <path className={styles.curve} d={`M${line}`} />
            <text y={6} textAnchor="middle">
              {STRESS_SYMBOLS[component]}
            </text>
            <text y={TOP + HEIGHT + 10} textAnchor="middle">
              peak {formatStress(peak, component, unit)}
            </text>
          </g>
        );
      })}
    </svg>
  );
}
