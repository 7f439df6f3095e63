import type { ReactElement } from 'react';
import { type Box, boxesMeet, clamp } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Camera } from '../../sketch/camera';
import styles from './layers.module.css';

/** In pixels. SVG has no box that fits its text, so the width is reckoned from the letters. */
const SIZE = { letter: 6.4, padding: 10, height: 18, gap: 6 };

interface Props {
  camera: Camera;
  /** On screen, as is the direction in which the tag stands off. */
  at: Point;
  side?: Point;
  text: string;
  dot?: boolean;
}

/** Where a tag lies on screen, kept inside the sketch. `bottom` is its least y. */
export function tagBox(camera: Camera, at: Point, side: Point, text: string): Box {
  const width = SIZE.letter * text.length + SIZE.padding;
  const x = at[0] + side[0] * (width / 2 + SIZE.gap) - width / 2;
  const bottom = at[1] + side[1] * (SIZE.height / 2 + SIZE.gap) - SIZE.height / 2;
  const left = at[0] >= 0 && at[0] <= camera.width ? clamp(x, 2, camera.width - width - 2) : x;
  return { left, right: left + width, bottom, top: bottom + SIZE.height };
}

/** Where a tag may stand, the best first. */
const SIDES: Point[] = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

/** The first side, from `preferred` on, on which a tag covers none of `taken`. */
export function freeSide(
  camera: Camera,
  at: Point,
  text: string,
  taken: Box[],
  preferred = SIDES[0],
): Point | undefined {
  // Failing those, it stands a line further off.
  return [preferred, ...SIDES, ...SIDES.flatMap(([x, y]): Point[] => (y ? [[x, 2 * y]] : []))].find((side) => {
    const box = tagBox(camera, at, side, text);
    return taken.every((other) => !boxesMeet(box, other, 0));
  });
}

/** A value written on the sketch. */
export function Tag({ camera, at, side = [0, -1], text, dot }: Props): ReactElement {
  const { left, right, bottom, top } = tagBox(camera, at, side, text);
  return (
    <g className={styles.tag}>
      {dot && <circle cx={at[0]} cy={at[1]} r={3.5} />}
      <rect x={left} y={bottom} width={right - left} height={top - bottom} rx={5} />
      <text x={(left + right) / 2} y={(bottom + top) / 2}>
        {text}
      </text>
    </g>
  );
}
