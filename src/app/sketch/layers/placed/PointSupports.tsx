import type { ReactNode } from 'react';
import { sameTarget, type Target, useSelection } from '../../../store/selection';
import { toScreen } from '../../camera';
import styles from '../../sketch.module.css';
import type { LayerProps } from '../layer';

export function PointSupports({ model, camera }: LayerProps): ReactNode {
  const { selected, hovered } = useSelection();
  return model.supports?.map((support, index) => {
    if (support.type !== 'point') return null;
    const target: Target = { kind: 'support', index };
    const lit = sameTarget(target, selected) || sameTarget(target, hovered);
    return (
      <g
        key={target.index}
        className={lit ? styles.lit : undefined}
        transform={`translate(${toScreen(camera, support.at)})`}
      >
        <path className={styles.pointSupport} d="M0 0l6.5 11h-13zM-9 11h18" />
        <circle className={styles.pin} r={3} />
      </g>
    );
  });
}
