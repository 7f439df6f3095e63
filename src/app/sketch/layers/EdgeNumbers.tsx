import type { ReactNode } from 'react';
import { usePreferences } from '../../store/preferences';
import { labelsOf } from '../labels/layout';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

/** Ties the outline's edges to their entries in the inspector. */
export function EdgeNumbers({ model, camera }: LayerProps): ReactNode {
  const units = usePreferences((state) => state.units);
  return labelsOf(model, camera, units).edgeNumbers.map(({ text, at: [x, y] }) => (
    <text key={text} className={styles.edgeNumber} x={x} y={y} data-label>
      {text}
    </text>
  ));
}
