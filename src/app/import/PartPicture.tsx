import { type ReactElement, useMemo } from 'react';
import { flattenLoop, loopBounds } from '../../geometry/loops';
import type { Part } from '../../io/drawings/parts';
import styles from './import.module.css';

const SIDE = 1000;

export function PartPicture({ part, label }: { part: Part; label: string }): ReactElement {
  const { path, width, height } = useMemo(() => {
    const { min, max } = loopBounds(part.outline);
    const scale = SIDE / Math.max(max[0] - min[0], max[1] - min[1]);
    const loops = [part.outline, ...part.holes].map((loop) =>
      flattenLoop(loop, 0.3 / scale).map(
        ([x, y]) => `${((x - min[0]) * scale).toFixed(1)} ${((max[1] - y) * scale).toFixed(1)}`,
      ),
    );
    const path = loops.map((points) => `M${points.join('L')}Z`).join('');
    return { path, width: (max[0] - min[0]) * scale, height: (max[1] - min[1]) * scale };
  }, [part]);
  return (
    <svg className={styles.picture} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={label}>
      <path d={path} />
    </svg>
  );
}
