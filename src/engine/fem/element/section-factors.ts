/**
 * Square roots of a section's stiffnesses. The strain energy is written as a sum of squares,
 * (κ + D⁻¹Bε)·D(κ + D⁻¹Bε) + γ·Sγ + ε·(A − BD⁻¹B)ε, so that an element's stiffness is a Gram matrix.
 */
import type { Symmetric3 } from '../../../model/types';
import type { SectionProperties } from '../../mechanics/section';
import { addScaled, congruent, invert, type Matrix3, product, toMatrix, upperFactor } from '../../mechanics/symmetric3';

export interface SectionFactors {
  /** U with UᵀU = D; likewise `shear` (2 × 2) for S and `membrane` for A − BD⁻¹B. */
  bending: Matrix3;
  shear: number[];
  membrane: Matrix3;
  /** D⁻¹ */
  compliance: Symmetric3;
  /** D⁻¹B */
  coupling: Matrix3;
}

const known = new WeakMap<SectionProperties, SectionFactors>();

export function sectionFactors(section: SectionProperties): SectionFactors {
  let factors = known.get(section);
  if (!factors) {
    const { A, B, D, shear } = section;
    const compliance = invert(D);
    const root = Math.sqrt(shear[0]);
    factors = {
      bending: upperFactor(D),
      shear: [root, shear[1] / root, 0, Math.sqrt(shear[2] - shear[1] ** 2 / shear[0])],
      membrane: upperFactor(addScaled(A, -1, congruent(compliance, toMatrix(B)))),
      compliance,
      coupling: product(toMatrix(compliance), toMatrix(B)),
    };
    known.set(section, factors);
  }
  return factors;
}
