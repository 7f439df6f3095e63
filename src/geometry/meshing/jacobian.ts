/**
 * The Jacobian of a triangle with curved sides, x = Σ λᵢxᵢ + Σ λₐλᵦ q(s), where s = (1 + λᵦ − λₐ)/2 and
 * q = d/(s(1 − s)) for a curve's offset d from its chord (the blending of Szabó and Babuška, 1991).
 */
import type { Point } from '../../model/types';
import type { Curve } from '../domain-types';
import { mix } from '../plane';

/** The Jacobian is sampled where the barycentric coordinates are multiples of one over this. */
const ORDER = 4;
const STEPS = 2 * ORDER;

/** q and dq/ds, x and y in turn, at even steps of s. */
export type Bulge = number[];

export function sampleBulge(curve: Curve, t0: number, t1: number): Bulge {
  const [from, to] = [curve.point(t0), curve.point(t1)];
  const bulge: Bulge = [];
  for (let i = 0; i <= STEPS; i++) {
    const s = i / STEPS;
    const point = curve.point(mix(t0, t1, s));
    const velocity = curve.velocity(mix(t0, t1, s));
    for (let axis = 0; axis < 2; axis++) {
      const rate = velocity[axis] * (t1 - t0) - (to[axis] - from[axis]);
      const value = (point[axis] - mix(from[axis], to[axis], s)) / (s * (1 - s));
      // At the ends q is a limit, and its derivative is multiplied by zero.
      if (i % STEPS === 0) bulge.push(i === 0 ? rate : -rate, 0);
      else bulge.push(value, (rate - value * (1 - 2 * s)) / (s * (1 - s)));
    }
  }
  return bulge;
}

export interface CurvedSide {
  /** The triangle's corners, 0 to 2, at the bulge's start and end. */
  from: number;
  to: number;
  bulge: Bulge;
}

/**
 * The least Jacobian against the straight triangle's. It must vanish at a corner that is a `cusp`, the faster the
 * more closely the curves osculate, so there it is measured against the cube of the distance from that corner.
 */
export function leastJacobian([a, b, c]: Point[], sides: CurvedSide[], cusps: number[]): number {
  const straight = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const counts = [0, 0, 0];
  // The derivatives of x and y by each barycentric coordinate.
  const rates = [0, 0, 0, 0, 0, 0];
  let least = Infinity;
  for (counts[0] = 0; counts[0] <= ORDER; counts[0]++) {
    for (counts[1] = 0; counts[0] + counts[1] <= ORDER; counts[1]++) {
      counts[2] = ORDER - counts[0] - counts[1];
      for (let axis = 0; axis < 2; axis++) {
        rates[axis] = 0;
        rates[2 + axis] = b[axis] - a[axis];
        rates[4 + axis] = c[axis] - a[axis];
        for (const { from, to, bulge } of sides) {
          const sample = 4 * (ORDER + counts[to] - counts[from]) + 2 * axis;
          const drift = (counts[from] * counts[to] * bulge[sample + 1]) / (2 * ORDER * ORDER);
          rates[2 * from + axis] += (counts[to] * bulge[sample]) / ORDER - drift;
          rates[2 * to + axis] += (counts[from] * bulge[sample]) / ORDER + drift;
        }
      }
      let expected = straight;
      for (const cusp of cusps) expected *= (1 - counts[cusp] / ORDER) ** 3;
      const jacobian = (rates[2] - rates[0]) * (rates[5] - rates[1]) - (rates[3] - rates[1]) * (rates[4] - rates[0]);
      if (expected > 0) least = Math.min(least, jacobian / expected);
    }
  }
  return least;
}
