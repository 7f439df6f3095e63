import type { ReactNode } from 'react';
import { unitTangent } from '../../../geometry/curves';
import { toScreen } from '../camera';
import { outerSide } from '../edge-side';
import { extent, loopView } from '../loop-view';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

/** In pixels. */
const INSET = 12;
const SHORTEST_NUMBERED = 40;

/** Ties the outline's edges to their entries in the inspector. */
export function EdgeNumbers({ model: { outline }, camera }: LayerProps): ReactNode {
  if (outline.type !== 'path') return null;
  const inward = INSET * outerSide(outline, 0);
  return loopView(outline).edges.map(({ curve, box }, index) => {
    if (extent(box) < SHORTEST_NUMBERED * camera.pixel) return null;
    const [x, y] = toScreen(camera, curve.point(0.5));
    const [alongX, alongY] = unitTangent(curve, 0.5);
    const number = index + 1;
    return (
      <text key={number} className={styles.edgeNumber} x={x - inward * alongY} y={y - inward * alongX}>
        {number}
      </text>
    );
  });
}
