import type { ReactNode } from 'react';
import { formatQuantity } from '../../../../model/units';
import { useUnit } from '../../../store/preferences';
import { sameTarget, type Target, useSelection } from '../../../store/selection';
import { toScreen } from '../../camera';
import styles from '../../sketch.module.css';
import type { LayerProps } from '../layer';

/** Seen from above, a force that pushes down is an arrow's tail ⊗, and one that lifts is its tip ⊙. */
export function Loads({ model, camera }: LayerProps): ReactNode {
  const unit = useUnit('force');
  const { selected, hovered } = useSelection();
  return model.loads?.map((load, index) => {
    if (load.type !== 'point') return null;
    const target: Target = { kind: 'load', index };
    const lit = sameTarget(target, selected) || sameTarget(target, hovered);
    return (
      <g
        key={target.index}
        className={styles.load}
        data-lit={lit}
        transform={`translate(${toScreen(camera, load.at)})`}
      >
        <circle r={7.5} />
        {load.value < 0 ? <circle r={1} /> : <path d="M-5 -5L5 5M-5 5L5 -5" />}
        <text y={-13}>{formatQuantity(load.value, unit, 4)}</text>
      </g>
    );
  });
}
