import type { ReactElement } from 'react';
import { clamp } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { Camera } from '../sketch/camera';
import styles from './layers.module.css';

/** In pixels. SVG has no box that fits its text, so the width is reckoned from the letters. */
const SIZE = { letter: 6.1, padding: 10, height: 18, gap: 6 };

interface Props {
  camera: Camera;
  /** On screen, as is the direction in which the tag stands off. */
  at: Point;
  side?: Point;
  text: string;
  dot?: boolean;
}

/** A value written on the sketch, kept inside it. */
export function Tag({ camera, at, side = [0, -1], text, dot }: Props): ReactElement {
  const width = SIZE.letter * text.length + SIZE.padding;
  const x = at[0] + side[0] * (width / 2 + SIZE.gap);
  const y = at[1] + side[1] * (SIZE.height / 2 + SIZE.gap);
  const inView = at[0] >= 0 && at[0] <= camera.width;
  const left = inView ? clamp(x - width / 2, 2, camera.width - width - 2) : x - width / 2;
  return (
    <g className={styles.tag}>
      {dot && <circle cx={at[0]} cy={at[1]} r={3.5} />}
      <rect x={left} y={y - SIZE.height / 2} width={width} height={SIZE.height} rx={5} />
      <text x={left + width / 2} y={y}>
        {text}
      </text>
    </g>
  );
}
