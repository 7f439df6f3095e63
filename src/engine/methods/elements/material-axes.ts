/** The symmetry of a section's bending and shear stiffness. */
import type { SectionProperties } from '../../mechanics/section';
import { rotated } from '../../mechanics/symmetric3';

const NEGLIGIBLE = 1e-6;

export function isIsotropic({ D, shear: [xx, xy, yy] }: SectionProperties, thick: boolean): boolean {
  const [d11, d12, d16, d22, d26, d66] = D;
  return (
    Math.hypot(d11 - d22, d16, d26, d12 + 2 * d66 - d11) <= NEGLIGIBLE * d11 &&
    (!thick || Math.hypot(xx - yy, xy) <= NEGLIGIBLE * xx)
  );
}

/** D and the shear stiffness in axes at `angle` radians from x. */
export function inAxes(
  { D, shear: [xx, xy, yy] }: SectionProperties,
  angle: number,
): Pick<SectionProperties, 'D' | 'shear'> {
  const [c, s] = [Math.cos(2 * angle), Math.sin(2 * angle)];
  const [mean, half] = [(xx + yy) / 2, (xx - yy) / 2];
  return {
    D: rotated(D, (-angle * 180) / Math.PI),
    shear: [mean + half * c + xy * s, xy * c - half * s, mean - half * c - xy * s],
  };
}

/** The angle of axes in which the section is orthotropic, or null if it has none. */
export function orthotropicAngle(section: SectionProperties, thick: boolean): number | null {
  const [d11, d12, d16, d22, d26, d66] = section.D;
  const [xx, xy, yy] = section.shear;
  // The parts that turn with twice the angle fix the axes. A balanced weave has only the part that turns with four times.
  const candidates = [
    0,
    Math.atan2(2 * (d16 + d26), d11 - d22) / 2,
    Math.atan2(2 * xy, xx - yy) / 2,
    Math.atan2(4 * (d16 - d26), d11 + d22 - 2 * d12 - 4 * d66) / 4,
  ];
  const fits = (angle: number): boolean => {
    const { D, shear } = inAxes(section, angle);
    return (
      Math.hypot(D[2], D[4]) <= NEGLIGIBLE * (d11 + d22) && (!thick || Math.abs(shear[1]) <= NEGLIGIBLE * (xx + yy))
    );
  };
  return candidates.find(fits) ?? null;
}
