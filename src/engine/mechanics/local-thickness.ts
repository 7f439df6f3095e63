/** Plate theory says nothing of lengths below the thickness, so that sets the size of the zone around a singular point. */
import type { SectionProperties } from './section';

/** Against the plate's mean width: the radius where a section tells no thickness, and the most, which leaves some plate. */
const RADIUS = { unknown: 0.01, most: 0.25 };

/** A given stiffness may leave the thickness out. It then has that of the solid with its A and D, if it gives A. */
export function depthOf({ thickness, A, D }: SectionProperties): number | null {
  return thickness ?? (A[0] > 0 ? Math.sqrt((12 * (D[0] + D[3])) / (A[0] + A[3])) : null);
}

/** Of the `sections` that meet at a point, the thinnest gives it. `width` is the plate's area over its size. */
export function localThickness(sections: SectionProperties[], width: number): number {
  return Math.min(RADIUS.most * width, ...sections.map((section) => depthOf(section) ?? RADIUS.unknown * width));
}
