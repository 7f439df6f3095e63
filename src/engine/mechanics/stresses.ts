/** Stresses from resultants: (ε, κ) = [A B; B D]⁻¹ (N, M) and σ = Q(z) (ε + zκ). */
import { strainAt, strainsUnder } from './layers';
import type { SectionProperties } from './section';
import { apply, type Vector3 } from './symmetric3';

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
