import type { ReactElement } from 'react';
import { useUnit } from '../../store/preferences';
import { type Camera, toModel, toScreen } from '../camera';
import drawing from '../drawing.module.css';
import styles from '../sketch.module.css';
import { gridStep } from '../snap';
import type { LayerProps } from './layer';

function gridLines(camera: Camera, step: number): string {
  const [left, top] = toModel(camera, [0, 0]);
  const [x0, y0] = toScreen(camera, [Math.floor(left / step) * step, Math.ceil(top / step) * step]);
  const spacing = step / camera.pixel;
  let path = '';
  for (let x = x0; x < camera.width; x += spacing) path += `M${Math.floor(x) + 0.5} 0V${camera.height}`;
  for (let y = y0; y < camera.height; y += spacing) path += `M0 ${Math.floor(y) + 0.5}H${camera.width}`;
  return path;
}

export function Grid({ camera }: LayerProps): ReactElement {
  const step = gridStep(camera.pixel, useUnit('length'));
  const [x, y] = toScreen(camera, [0, 0]).map((value) => Math.floor(value) + 0.5);
  return (
    <>
      <path className={styles.gridMinor} d={gridLines(camera, step)} />
      <path className={styles.gridMajor} d={gridLines(camera, 10 * step)} />
      <path className={drawing.axes} d={`M${x} 0V${camera.height}M0 ${y}H${camera.width}`} />
    </>
  );
}
