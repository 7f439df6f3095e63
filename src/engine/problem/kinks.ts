/**
 * A kink is a corner between simple or guided edges that misses a straight or right angle by a small δ, so that both
 * edges hold nearly the same slope. The other slope g must vanish at the corner too, but does so only as r^(δ/ω), and no
 * mesh reaches the energy that this takes. To first order that energy is ½ c D δ g² within any radius, so a spring on
 * the tip's slope stands in for it, and what the tip then misses is of second order.
 */
import type { Point } from '../../model/types';
import type { WedgeSide } from '../mechanics/corner-exponents';
import type { SectionProperties } from '../mechanics/section';

export interface Kink {
  node: number;
  /** The direction of the slope that the edges all but leave free. */
  direction: Point;
  stiffness: number;
}

/** Beyond this δ/ω, layers alone do as well as the spring. */
const SLIGHT = 0.035;

/** With its spring, a tip misses as much of its energy as one of this exponent would. Empirical. */
export const KINK_EXPONENT = 0.2;

/** The kink of an isotropic wedge, if it has one. `heading` is the direction of its first side. */
export function findKink(
  [first, second]: WedgeSide[],
  angle: number,
  heading: Point,
  { D }: SectionProperties,
  mindlin: boolean,
): Omit<Kink, 'node'> | undefined {
  if (![first, second].every((side) => side === 'S' || side === 'G')) return undefined;
  const offset = first === second ? 0 : Math.PI / 2;
  const miss = angle - offset - Math.PI * Math.round((angle - offset) / Math.PI);
  if (miss === 0 || !(Math.abs(miss) < SLIGHT * angle)) return undefined;
  const nu = D[1] / D[0];
  // Short of the exact angle the corner's field is harmonic. Past it, the rotations of a Mindlin plate may also curl.
  const c = miss < 0 ? 1 - nu : mindlin ? (1 - nu * nu) / (3 - nu) : 3 + nu;
  return { direction: first === 'S' ? [-heading[1], heading[0]] : heading, stiffness: c * D[0] * Math.abs(miss) };
}
