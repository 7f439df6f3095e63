import type { ReactNode } from 'react';
import { formatNumber, formatQuantity } from '../../../model/units';
import { useUnit } from '../../store/preferences';
import { toScreen } from '../camera';
import { loopPath, polyline } from '../paths';
import styles from '../sketch.module.css';
import { useTool } from '../tools/machine';
import type { LayerProps } from './layer';

export function DraftLayer({ camera }: LayerProps): ReactNode {
  const unit = useUnit('length');
  const draft = useTool(({ state }) => state.draft);
  if (!draft) return null;
  const { points = [], loop, closing } = draft;
  const dots = points.map((point) => toScreen(camera, point));
  const tip = dots.at(-1);
  const caption =
    loop?.type === 'circle'
      ? `Ø ${formatQuantity(2 * loop.radius, unit, 4)}`
      : points
          .at(-1)
          ?.map((value) => formatNumber(value / unit.size, 5))
          .join(', ');
  return (
    <>
      <path className={styles.draft} d={polyline(dots) + (loop ? loopPath(camera, loop) : '')} />
      <path
        className={styles.handle}
        d={dots.map(([x, y]) => `M${x - 3.5} ${y}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`).join('')}
      />
      {tip && closing && <circle className={styles.handle} data-selected cx={tip[0]} cy={tip[1]} r={6} />}
      {tip && !closing && (
        <text className={styles.caption} x={tip[0]} y={tip[1] - 14}>
          {caption}
        </text>
      )}
    </>
  );
}
