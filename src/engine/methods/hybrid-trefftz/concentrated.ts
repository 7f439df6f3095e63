/** The exact deflections of an endless plate under a force, a round patch and a line load (Qin, section 4.4). */
import { cross, distance, distanceToChord, dot, minus, times } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { addTurned, polarShape, type Rigidity, type Shape } from './polar';

export interface Concentrated {
  /** The deflection under the load times `factor`. */
  shape(rigidity: Rigidity, factor: number): Shape;
  /** From the loaded place; zero on it. */
  distance(point: Point): number;
  /** A point of the loaded place. */
  anchor: Point;
  /** How far the point is from where the deflection changes fastest. */
  smoothness(point: Point): number;
  /** Changes sign where the deflection changes its formula. */
  level(point: Point): number;
}

/** A force spread over a disc, whose radius may be zero. */
export function discLoad(centre: Point, radius: number, force: number): Concentrated {
  return {
    anchor: centre,
    distance: (point) => Math.max(0, distance(point, centre) - radius),
    smoothness: (point) => Math.max(distance(point, centre), radius),
    level: (point) => distance(point, centre) - radius,
    shape(rigidity, factor) {
      const scale = radius || 1;
      const unit = (factor * force * scale ** 2) / (64 * Math.PI * rigidity.D);
      const far = [8, radius ? 4 : 0].map((amount, n) => ({ amount: amount * unit, power: 2 - 2 * n, log: true }));
      const near = [-5, 4, 1].map((amount, n) => ({ amount: amount * unit, power: 2 * n }));
      const [outside, inside] = [far, near].map((terms) => ({ ...rigidity, scale, terms }));
      return polarShape(centre, { k: 0, sine: false }, (r) => (r < radius ? inside : outside));
    },
  };
}

export function lineLoad(from: Point, to: Point, value: number): Concentrated {
  const direction = times(minus(to, from), 1 / distance(from, to));
  const level = (point: Point): number => cross(direction, minus(point, from));
  return {
    anchor: from,
    distance: (point) => distanceToChord(from, to, point),
    smoothness: (point) => Math.min(distance(point, from), distance(point, to)),
    level,
    shape:
      ({ D, nu }, factor) =>
      (at, weight, sum) => {
        const d = level(at);
        for (const end of [from, to]) {
          const s = dot(direction, minus(end, at));
          const squared = s * s + d * d;
          const log = Math.log(Math.max(squared, 1e-24));
          const angle = d === 0 ? 0 : Math.atan(s / d);
          const [along, across] = [2 * s * (log + 1), 2 * s * (log - 1) + 8 * d * angle];
          const amount = ((end === to ? 1 : -1) * weight * factor * value) / (16 * Math.PI * D);
          addTurned(sum, amount, direction[0], direction[1], [
            (s ** 3 / 3 + d * d * s) * log - (2 * s ** 3) / 9 - (4 * d * d * s) / 3 + (4 * d ** 3 * angle) / 3,
            -squared * log,
            2 * d * (s * log - s + 2 * d * angle),
            -D * (along + nu * across),
            -D * (across + nu * along),
            D * (1 - nu) * 2 * d * (log + 1),
            D * (4 * log + 8),
            -8 * D * angle,
          ]);
        }
      },
  };
}
