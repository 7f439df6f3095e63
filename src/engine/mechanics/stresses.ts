/** Stresses from resultants: (ε, κ) = [A B; B D]⁻¹ (N, M) and σ = Q(z) (ε + zκ). */
import type { SectionProperties } from './section';
import { addScaled, apply, congruent, invert, toMatrix, type Vector3 } from './symmetric3';

export interface Strains {
  membrane: Vector3;
  curvature: Vector3;
}

const minus = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** For a section with layers, which always has A. */
export function strainsUnder({
  A,
  B,
  D,
}: Pick<SectionProperties, 'A' | 'B' | 'D'>): (forces: Vector3, moments: Vector3) => Strains {
  const stretching = invert(A);
  const bending = invert(addScaled(D, -1, congruent(stretching, toMatrix(B))));
  return (forces, moments) => {
    const curvature = apply(bending, minus(moments, apply(B, apply(stretching, forces))));
    return { membrane: apply(stretching, minus(forces, apply(B, curvature))), curvature };
  };
}

export function strainAt({ membrane, curvature }: Strains, z: number): Vector3 {
  return [membrane[0] + z * curvature[0], membrane[1] + z * curvature[1], membrane[2] + z * curvature[2]];
}

export type FaceStresses = (forces: Vector3, moments: Vector3) => { top: Vector3; bottom: Vector3 };

/** A given stiffness counts as homogeneous; without a thickness its stresses are NaN. */
export function faceStresses(section: SectionProperties): FaceStresses {
  const { layers } = section;
  if (layers.length <= 1) {
    const h = section.thickness ?? Number.NaN;
    const face = (n: Vector3, m: Vector3, side: number): Vector3 => {
      const lever = (6 * side) / (h * h);
      return [n[0] / h + lever * m[0], n[1] / h + lever * m[1], n[2] / h + lever * m[2]];
    };
    return (forces, moments) => ({ top: face(forces, moments, -1), bottom: face(forces, moments, 1) });
  }
  const strainsOf = strainsUnder(section);
  const [first, last] = [layers[0], layers[layers.length - 1]];
  const [top, bottom] = [first.at(first.top).stiffness, last.at(last.bottom).stiffness];
  return (forces, moments) => {
    const strains = strainsOf(forces, moments);
    return { top: apply(top, strainAt(strains, first.top)), bottom: apply(bottom, strainAt(strains, last.bottom)) };
  };
}

export function vonMises([sx, sy, sxy]: Vector3): number {
  return Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * sxy * sxy);
}

/** The principal values, larger first, and the direction of the larger in degrees from x. */
export function principal([xx, yy, xy]: Vector3): { first: number; second: number; angle: number } {
  const [mean, radius] = [(xx + yy) / 2, Math.hypot((xx - yy) / 2, xy)];
  return { first: mean + radius, second: mean - radius, angle: (Math.atan2(2 * xy, xx - yy) * 90) / Math.PI };
}
