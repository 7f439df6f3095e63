/** An anisotropic plate behaves much like an isotropic one of a stretched shape (Huber 1923). */
import type { Point, Symmetric3 } from '../../model/types';
import { rotated } from './symmetric3';

export interface IsotropicImage {
  exact: boolean;
  nu: number;
  /** Maps a direction on the plate to one on its image. */
  stretch(direction: Point): Point;
}

/** `stiffness` is D for bending, or A for the plane. */
export function isotropicImage(stiffness: Symmetric3): IsotropicImage {
  const [d11, d12, d16, d22, d26, d66] = stiffness;
  const departure = Math.abs(d11 - d22) + Math.abs(d16) + Math.abs(d26) + Math.abs(d11 - d12 - 2 * d66);
  if (departure < 1e-9 * d11) return { exact: true, nu: d12 / d11, stretch: (direction) => direction };
  const angle = Math.atan2(2 * (d16 + d26), d11 - d22) / 2;
  const own = rotated(stiffness, (-angle * 180) / Math.PI);
  const [cos, sin, ratio] = [Math.cos(angle), Math.sin(angle), (own[0] / own[3]) ** 0.25];
  return {
    exact: false,
    nu: Math.max(-0.9, Math.min(0.9, own[1] / Math.sqrt(own[0] * own[3]))),
    stretch: ([x, y]) => [x * cos + y * sin, ratio * (y * cos - x * sin)],
  };
}
