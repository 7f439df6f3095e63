import type { ReactNode } from 'react';
import { toScreen } from '../camera';
import styles from '../editing.module.css';
import { useMarquee } from '../tools/select/marquee';
import type { LayerProps } from './layer';

export function Marquee({ camera }: LayerProps): ReactNode {
  const box = useMarquee((state) => state.box);
  if (!box) return null;
  const [left, top] = toScreen(camera, [box.left, box.top]);
  const [right, bottom] = toScreen(camera, [box.right, box.bottom]);
  return <rect className={styles.marquee} x={left} y={top} width={right - left} height={bottom - top} />;
}
