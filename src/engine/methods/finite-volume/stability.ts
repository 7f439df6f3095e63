/** The elements can go wrong while their condition numbers are good. These checks tell when. */
import { minus, turn } from '../../../geometry/plane';
import { addScaled, largestMagnitude } from '../../../numerics/vectors';
import type { Solved } from '../elements/assembly';
import type { Mesh, MeshElement } from '../elements/mesh-types';

/** Of the largest slope. */
const MOST_DISAGREEMENT = 0.1;
/** In degrees. On clamped parallelograms the quadrilateral is sound at 141° and unstable at 146°. */
const BLUNTEST = 142;
/** A few blunt cells are steadied by their neighbours. */
const MOST_BLUNT = 0.1;

function isBlunt({ corners }: MeshElement): boolean {
  const sides = corners.map((from, k) => minus(corners[(k + 1) % corners.length], from));
  return sides.some((side, k) => 180 * (1 - turn(side, sides[(k + 1) % sides.length]) / Math.PI) > BLUNTEST);
}

export function skewWarnings({ elements }: Mesh): string[] {
  return elements.filter(isBlunt).length > MOST_BLUNT * elements.length
    ? [
        `Many cells have a corner of more than ${BLUNTEST}°, so the result may be far off. Use triangles cut along the short "diagonals", or "auto".`,
      ]
    : [];
}

/** Compares the simple triangle, which can go unstable, with the full one on the same mesh. */
export function disagreementWarnings(simple: Solved[], full: Solved[]): string[] {
  const slopes = ({ displacement }: Solved): Float64Array => displacement.filter((_, k) => k % 3 > 0);
  const agree = simple.every((solved, k) => {
    const reference = slopes(full[k]);
    return (
      largestMagnitude(addScaled(slopes(solved), -1, reference)) <= MOST_DISAGREEMENT * largestMagnitude(reference)
    );
  });
  return agree
    ? []
    : [
        'The simple triangle disagrees with the full one on this mesh, so the result may be far off. Use the "triangle" element.',
      ];
}
