import type { ReactElement } from 'react';
import { sameTarget, useSelection } from '../../store/selection';
import { toScreen } from '../camera';
import { radiusHandles } from '../parts/radius';
import { vertexHandles } from '../parts/vertex';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

export function Handles({ model, camera }: LayerProps): ReactElement[] {
  const { selected, hovered } = useSelection();
  return [...vertexHandles(model), ...radiusHandles(model)].map(({ target, at }) => {
    const [x, y] = toScreen(camera, at);
    return (
      <circle
        key={Object.values(target).join()}
        className={styles.handle}
        data-selected={sameTarget(target, selected)}
        cx={x}
        cy={y}
        r={sameTarget(target, hovered) ? 5.5 : 4}
      />
    );
  });
}
