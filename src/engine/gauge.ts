/** A quantity such as the von Mises stress, which is a convex function of three components that are linear in the motion. */
import type { Vector3 } from './mechanics/symmetric3';

export interface Gauge {
  /** For each point, the three components of each shape in turn. */
  parts: Float64Array[];
  /** For each point, the components that do not move. */
  steady: Vector3[];
  /** Convex, never negative, and in proportion to its argument. */
  size(components: Vector3): number;
}

/** When and where a gauge reads most. */
export interface Instant {
  /** In s or Hz. */
  when: number;
  /** Ωt of a harmonic motion, in radians. */
  phase: number;
  point: number;
  value: number;
  /** By what share the value may be underrated. */
  doubt: number;
}

/** The sum of a point's parts, each times its shape's coordinate, added to `start`. */
export function mixParts(parts: Float64Array, coordinates: Float64Array, start: Vector3): Vector3 {
  let [a, b, c] = start;
  for (let k = 0; k < coordinates.length; k++) {
    a += coordinates[k] * parts[3 * k];
    b += coordinates[k] * parts[3 * k + 1];
    c += coordinates[k] * parts[3 * k + 2];
  }
  return [a, b, c];
}

/** The same gauge for other shapes, each of which is given by its weights on the present ones. */
export function gaugeOfSums(gauge: Gauge, sums: Float64Array[]): Gauge {
  const parts = gauge.parts.map((own) => {
    const summed = new Float64Array(3 * sums.length);
    for (const [k, sum] of sums.entries()) summed.set(mixParts(own, sum, [0, 0, 0]), 3 * k);
    return summed;
  });
  return { ...gauge, parts };
}

export function gaugeAt(gauge: Gauge, points: number[]): Gauge {
  return {
    ...gauge,
    parts: points.map((point) => gauge.parts[point]),
    steady: points.map((point) => gauge.steady[point]),
  };
}
