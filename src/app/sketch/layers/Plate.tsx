import type { ReactElement } from 'react';
import { loopAt, loopsOf } from '../../edits/loops';
import { useSelection } from '../../store/selection';
import { loopPath } from '../paths';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

export function Plate({ model, camera }: LayerProps): ReactElement {
  const { group, hovered } = useSelection();
  const lit = [...group, hovered].flatMap((target) => (target?.kind === 'hole' && loopAt(model, target.loop)) || []);
  const path = loopsOf(model).map((loop) => loopPath(camera, loop));
  return (
    <>
      <path className={styles.plate} d={path.join('')} />
      <path className={styles.litHole} d={lit.map((loop) => loopPath(camera, loop)).join('')} />
    </>
  );
}
