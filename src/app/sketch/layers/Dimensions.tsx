import type { ReactElement } from 'react';
import { loopBounds } from '../../../geometry/loops';
import { toScreen } from '../camera';
import { OVERALL_OFFSET } from '../dimension-labels';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

/** The lines of the overall width and height. Their numbers are buttons, in `DimensionButtons`. */
export function Dimensions({ model, camera }: LayerProps): ReactElement {
  const { min, max } = loopBounds(model.outline);
  const [left, bottom] = toScreen(camera, min);
  const [right, top] = toScreen(camera, max);
  const [x, y] = [Math.round(right + OVERALL_OFFSET) + 0.5, Math.round(bottom + OVERALL_OFFSET) + 0.5];
  return (
    <g className={styles.dimension}>
      <path d={`M${left} ${y - 4}v8m0 -4H${right}m0 -4v8M${x - 4} ${top}h8m-4 0V${bottom}m-4 0h8`} />
    </g>
  );
}
