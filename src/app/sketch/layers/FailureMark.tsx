import type { ReactNode } from 'react';
import { useResults } from '../../store/results';
import { toScreen } from '../camera';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

export function FailureMark({ camera }: LayerProps): ReactNode {
  const at = useResults(({ failure }) => failure?.at);
  if (!at) return null;
  const [x, y] = toScreen(camera, at);
  return <circle className={styles.failure} data-testid="failure-mark" cx={x} cy={y} r={13} />;
}
