/** How fast a disturbance dies away from a line in a plate that tension or a foundation helps to carry. */
import type { Foundation, Point } from '../../../model/types';
import { dot } from '../../../numerics/vectors';
import type { BoundaryLayer } from '../../fem/mesh/ladders';
import type { SectionProperties } from '../../mechanics/section';
import { apply, type Vector3 } from '../../mechanics/symmetric3';

export interface Line {
  normal: Point;
  /** Of the disturbance along the line. */
  wavenumber: number;
}

/**
 * The widths 1/Re λ of the solutions exp(−λn) of D (1 + T/S) λ⁴ − (T + kD/S) λ² + k = 0. T is the tension across the
 * line, and tension along it acts as a foundation does. They are √(D/T) and √(T/k) if far apart, and else (4D/k)^¼.
 */
export function decayLayers(
  section: SectionProperties,
  { winkler = 0, pasternak = 0 }: Foundation,
  [xx, yy, xy]: Vector3,
  { normal: [c, s], wavenumber }: Line,
  mindlin: boolean,
): BoundaryLayer[] {
  const across: Vector3 = [c * c, s * s, 2 * c * s];
  const normalForce = xx * across[0] + yy * across[1] + xy * across[2];
  const T = Math.max(0, normalForce + pasternak);
  const k = Math.max(0, winkler + (xx + yy - normalForce + pasternak) * wavenumber ** 2);
  if (T === 0 && k === 0) return [];
  const D = dot(Float64Array.from(across), Float64Array.from(apply(section.D, across)));
  const S = mindlin
    ? section.shear[0] * across[0] + section.shear[2] * across[1] + section.shear[1] * across[2]
    : Infinity;
  const quartic = D * (1 + T / S);
  const [mean, product] = [(T + (k * D) / S) / (2 * quartic), k / quartic];
  if (mean ** 2 <= product) return [{ width: Math.sqrt(2 / (Math.sqrt(product) + mean)), kind: 'sinking' }];
  const fast = mean + Math.sqrt(mean ** 2 - product);
  return [
    { width: 1 / Math.sqrt(fast), kind: 'bending' },
    { width: Math.sqrt(fast / product), kind: 'sinking' },
  ];
}
