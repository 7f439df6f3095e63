import type { ReactNode } from 'react';
import { useTool } from '../active-tool';
import { toScreen } from '../camera';
import styles from '../editing.module.css';
import type { LayerProps } from './layer';

export function Marquee({ camera }: LayerProps): ReactNode {
  const box = useTool(({ state }) => state.marquee);
  if (!box) return null;
  const [left, top] = toScreen(camera, [box.left, box.top]);
  const [right, bottom] = toScreen(camera, [box.right, box.bottom]);
  return <rect className={styles.marquee} x={left} y={top} width={right - left} height={bottom - top} />;
}
