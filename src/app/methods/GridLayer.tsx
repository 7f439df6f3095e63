import type { ReactNode } from 'react';
import { REFERENCE_METHOD } from '../../engine/check';
import type { Points } from '../../engine/solution';
import { toDecimals } from '../../model/rounding';
import { useAsked } from '../results/parts/use-asked';
import { type Camera, toScreen } from '../sketch/camera';
import type { LayerProps } from '../sketch/layers/layer';
import { type Answer, statusOf, useResults } from '../store/results';
import { useGridShown } from './grid-shown';
import styles from './methods.module.css';

function pathOf(camera: Camera, points: Points, step: (place: string, index: number) => string): string {
  return Array.from({ length: points.length / 2 }, (_, index) => {
    const [x, y] = toScreen(camera, [points[2 * index], points[2 * index + 1]]);
    return step(`${toDecimals(x, 1)} ${toDecimals(y, 1)}`, index);
  }).join('');
}

function Drawn({ answer, camera }: { answer: Answer; camera: Camera }): ReactNode {
  const { reply, current } = useAsked(answer, 'meshOverlay', []);
  if (!reply || !current) return null;
  return (
    <g className={styles.grid} data-overlay="method">
      <path d={pathOf(camera, reply.strokes, (place, index) => `${index % 2 === 0 ? 'M' : 'L'}${place}`)} />
      <path className={styles.nodes} d={pathOf(camera, reply.nodes, (place) => `M${place}h0`)} />
    </g>
  );
}

/** A named method's grid or nodes, for as long as they belong to the plate as it is drawn. */
export function GridLayer({ model, camera }: LayerProps): ReactNode {
  const shown = useGridShown();
  const answer = useResults((results) =>
    results.answer?.result.method !== REFERENCE_METHOD && statusOf(results, model) === 'solved' ? results.answer : null,
  );
  return shown && answer && <Drawn answer={answer} camera={camera} />;
}
