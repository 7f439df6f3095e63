import { between, cross, distance, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';

/** count × count Gauss points. The Jacobian keeps its sign, which keeps the integrals over a concave shape right. */
export function areaPoints([a, b, c, d]: Point[], count: number): { at: Point; weight: number }[] {
  const { points, weights } = gaussLegendre(count);
  return Array.from({ length: count * count }, (_, k) => {
    const [i, j] = [k % count, Math.floor(k / count)];
    const [south, north] = [between(a, b, points[i]), between(d, c, points[i])];
    const jacobian = cross(between(minus(b, a), minus(c, d), points[j]), minus(north, south));
    return { at: between(south, north, points[j]), weight: weights[i] * weights[j] * jacobian };
  });
}

export interface Side {
  length: number;
  tangent: Point;
  /** Outward, where the corners run anticlockwise. */
  normal: Point;
  at(s: number): Point;
}

/** From corner k to the next. */
export function sideOf(corners: Point[], k: number): Side {
  const [from, to] = [corners[k], corners[(k + 1) % corners.length]];
  const length = distance(from, to);
  const [tx, ty] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return { length, tangent: [tx, ty], normal: [ty, -tx], at: (s) => between(from, to, s) };
}
