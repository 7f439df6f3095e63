/** Places a drawing's lines in an SVG picture, whose y points down. */
import { flattenLoop, loopBounds } from '../../geometry/loops';
import { boxAround } from '../../geometry/plane';
import type { Part } from '../../io/drawings/parts';
import { toDecimals } from '../../model/rounding';
import type { Point } from '../../model/types';

const SIDE = 1000;

export interface Picture {
  width: number;
  height: number;
  place(at: Point): Point;
  path(lines: Point[][]): string;
  /** The path of the part itself. */
  plate: string;
}

/** A picture that holds the part and the given points. */
export function pictureOf({ outline, holes }: Part, also: Point[] = []): Picture {
  const { min, max } = loopBounds(outline);
  const { left, right, bottom, top } = boxAround([min, max, ...also]);
  const scale = SIDE / Math.max(right - left, top - bottom);
  const place = ([x, y]: Point): Point => [(x - left) * scale, (top - y) * scale];
  const write = (at: Point): string =>
    place(at)
      .map((value) => toDecimals(value, 1))
      .join(' ');
  const path = (lines: Point[][]): string => lines.map((points) => `M${points.map(write).join('L')}`).join('');
  const plate = [outline, ...holes].map((loop) => `${path([flattenLoop(loop, 0.3 / scale)])}Z`).join('');
  return { width: (right - left) * scale, height: (top - bottom) * scale, place, path, plate };
}
