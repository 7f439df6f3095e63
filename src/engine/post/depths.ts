import { compileField } from '../../model/expression';
import type { Field } from '../../model/types';
import type { Points } from '../solution';

/** Of the differences that give the slopes, against the plan's size. */
const STEP = 1e-5;

/** A formula may have no value just past an edge, so a slope is taken from whichever side has one. */
function slope(before: number, here: number, after: number, step: number): number {
  return [(after - before) / (2 * step), (after - here) / step, (here - before) / step].find(Number.isFinite) ?? 0;
}

/** A shell's z and its two slopes at each point. z is in units of `size`, and its range is centred on zero. */
export function depthsAt(surface: Field, points: Points, size: number): Float32Array {
  const formula = compileField(surface, 'surface');
  const zAt = (x: number, y: number): number => {
    try {
      return formula(x, y);
    } catch {
      return Number.NaN;
    }
  };
  const zs = Array.from({ length: points.length / 2 }, (_, k) => zAt(points[2 * k], points[2 * k + 1]));
  const known = zs.filter(Number.isFinite);
  const middle = (known.reduce((a, b) => Math.min(a, b)) + known.reduce((a, b) => Math.max(a, b))) / 2;
  const step = STEP * size;
  return Float32Array.from(
    zs.flatMap((z, k) => {
      const [x, y] = [points[2 * k], points[2 * k + 1]];
      return [
        (z - middle) / size || 0,
        slope(zAt(x - step, y), z, zAt(x + step, y), step),
        slope(zAt(x, y - step), z, zAt(x, y + step), step),
      ];
    }),
  );
}
