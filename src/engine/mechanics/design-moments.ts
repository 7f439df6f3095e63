/** The least moments of resistance along x and y that cover a field of moments in every direction (Wood 1968; Armer 1968). */
import type { Vector3 } from './symmetric3';

function sagging(mx: number, my: number, twist: number): [number, number] {
  if (mx + twist < 0) return [0, Math.max(0, my + (twist * twist) / -mx)];
  if (my + twist < 0) return [Math.max(0, mx + (twist * twist) / -my), 0];
  return [mx + twist, my + twist];
}

/** For the bottom bars along x and y, which are ≥ 0, and then for the top ones, which are ≤ 0. */
export function designMoments([mx, my, mxy]: Vector3): [number, number, number, number] {
  const [topX, topY] = sagging(-mx, -my, Math.abs(mxy));
  return [...sagging(mx, my, Math.abs(mxy)), 0 - topX, 0 - topY];
}
