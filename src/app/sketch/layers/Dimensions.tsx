import type { ReactElement } from 'react';
import { loopBounds } from '../../../geometry/loops';
import { formatQuantity } from '../../../model/units';
import { useUnit } from '../../store/preferences';
import { toScreen } from '../camera';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

/** Pixels from the plate, clear of the support symbols. */
const OFFSET = 24;

/** The overall width and height, which give the drawing its scale. */
export function Dimensions({ model, camera }: LayerProps): ReactElement {
  const unit = useUnit('length');
  const { min, max } = loopBounds(model.outline);
  const [left, bottom] = toScreen(camera, min);
  const [right, top] = toScreen(camera, max);
  const [x, y] = [Math.round(right + OFFSET) + 0.5, Math.round(bottom + OFFSET) + 0.5];
  return (
    <g className={styles.dimension}>
      <path d={`M${left} ${y - 4}v8m0 -4H${right}m0 -4v8M${x - 4} ${top}h8m-4 0V${bottom}m-4 0h8`} />
      <text x={(left + right) / 2} y={y + 14}>
        {formatQuantity(max[0] - min[0], unit, 4)}
      </text>
      <text transform={`translate(${x + 14} ${(top + bottom) / 2}) rotate(-90)`}>
        {formatQuantity(max[1] - min[1], unit, 4)}
      </text>
    </g>
  );
}
