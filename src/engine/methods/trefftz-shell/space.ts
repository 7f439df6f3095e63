/** The axes at a shell's nodes, and the shape functions between them. */
import { cross3, unit3 } from '../../../geometry/space';
import type { Vector3 } from '../../mechanics/symmetric3';

/** V1, V2 and the normal Vn. V1 lies over the x axis. A surface over a plan never has its normal along y. */
export type Triad = [Vector3, Vector3, Vector3];

export function triadOf(normal: Vector3): Triad {
  const first = unit3(cross3([0, 1, 0], normal));
  return [first, cross3(normal, first), unit3(normal)].map(unit3) as Triad;
}

const XI = [-1, 1, 1, -1];
const ETA = [-1, -1, 1, 1];

/** The four bilinear shape functions and their derivatives. */
export function bilinear(xi: number, eta: number): { values: number[]; byXi: number[]; byEta: number[] } {
  return {
    values: XI.map((a, k) => ((1 + a * xi) * (1 + ETA[k] * eta)) / 4),
    byXi: XI.map((a, k) => (a * (1 + ETA[k] * eta)) / 4),
    byEta: XI.map((a, k) => ((1 + a * xi) * ETA[k]) / 4),
  };
}

const GAUSS = [-Math.sqrt(0.6), 0, Math.sqrt(0.6)];

/** Three Gauss points on −1…1. */
export const LINE_POINTS = GAUSS.map((at) => ({ at, weight: at === 0 ? 8 / 9 : 5 / 9 }));

export const FACE_POINTS = LINE_POINTS.flatMap((a) =>
  LINE_POINTS.map((b) => ({ xi: a.at, eta: b.at, weight: a.weight * b.weight, ...bilinear(a.at, b.at) })),
);
