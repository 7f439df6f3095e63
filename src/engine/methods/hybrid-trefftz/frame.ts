/** The frame: w and the slope across a side, interpolated in arc length from its two corners and its own modes. */

import { curvatureAt, unitTangent } from '../../../geometry/curves';
import type { Curve } from '../../../geometry/domain-types';
import { distance, norm } from '../../../geometry/plane';
import { findRoot } from '../../../geometry/roots';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import type { Concentrated } from './concentrated';
import { solveSmall } from './small-systems';

export interface FrameOrder {
  /** Of w; w,x, w,y; w,xx, w,xy, w,yy: the first 1, 3 or 6. */
  cornerFreedoms: number;
  sideModes: number;
}

/** Rows on the freedoms of the side's first corner, then its second, then its modes. */
export interface FramePoint {
  at: Point;
  /** To the right of the side. */
  normal: Point;
  w: Float64Array;
  along: Float64Array;
  across: Float64Array;
}

/** w and its derivatives along the curve, and likewise the slope across it, as rows on a corner's freedoms. */
export function cornerRows(curve: Curve, end: number, freedoms: number): { w: number[][]; slope: number[][] } {
  const [x, y] = unitTangent(curve, end);
  const bend = curve.straight ? 0 : curvatureAt(curve, end);
  const count = [1, 3, 6].indexOf(freedoms);
  const w = [
    [1, 0, 0, 0, 0, 0],
    [0, x, y, 0, 0, 0],
    [0, -bend * y, bend * x, x * x, 2 * x * y, y * y],
  ];
  const slope = [
    [0, y, -x, 0, 0, 0],
    [0, bend * x, bend * y, x * y, y * y - x * x, -x * y],
  ];
  const cut = (rows: number[][], kept: number): number[][] => rows.slice(0, kept).map((row) => row.slice(0, freedoms));
  return { w: cut(w, count + 1), slope: cut(slope, count) };
}

/** For each end and each of `count` derivatives by ξ, the coefficients of its Hermite polynomial. */
function hermite(count: number): number[][] {
  const indices = Array.from({ length: 2 * count }, (_, n) => n);
  const conditions = indices.map((row) => {
    const [xi, order] = [row < count ? -1 : 1, row % count];
    return indices.map((n) => (n < order ? 0 : [1, n, n * (n - 1)][order] * xi ** (n - order)));
  });
  return indices.map((own) =>
    solveSmall(
      conditions,
      indices.map((row) => Number(row === own)),
    ),
  );
}
const HERMITE = [0, 1, 2, 3].map(hermite);

function lengthTo(curve: Curve, t: number): number {
  if (curve.straight) return distance(curve.point(0), curve.point(t));
  const { points, weights } = gaussLegendre(16);
  return t * points.reduce((sum, point, q) => sum + weights[q] * norm(curve.velocity(t * point)), 0);
}

export const isSlopeMode = (mode: number): boolean => mode % 2 === 0;

export function sideFrame(curve: Curve, { cornerFreedoms, sideModes }: FrameOrder): (t: number) => FramePoint {
  const half = lengthTo(curve, 1) / 2;
  const ends = [0, 1].map((end) => cornerRows(curve, end, cornerFreedoms));
  const smoothness = ends[0].slope.length;
  const size = 2 * cornerFreedoms + sideModes;
  return (t) => {
    const xi = lengthTo(curve, t) / half - 1;
    const [w, along, across] = [0, 1, 2].map(() => new Float64Array(size));
    const interpolate = (kind: 'w' | 'slope', values: Float64Array, slopes?: Float64Array): void => {
      const count = ends[0][kind].length;
      HERMITE[count].forEach((polynomial, index) => {
        const [end, order] = [Math.floor(index / count), index % count];
        let [value, slope] = [0, 0];
        for (let n = polynomial.length - 1; n >= 0; n--)
          [value, slope] = [value * xi + polynomial[n], slope * xi + value];
        ends[end][kind][order].forEach((entry, k) => {
          values[end * cornerFreedoms + k] += entry * value * half ** order;
          if (slopes) slopes[end * cornerFreedoms + k] += entry * slope * half ** (order - 1);
        });
      });
    };
    interpolate('w', w, along);
    interpolate('slope', across);
    const bubble = 1 - xi * xi;
    for (let mode = 0; mode < sideModes; mode++) {
      const [j, k] = [mode >> 1, 2 * cornerFreedoms + mode];
      const shape = xi ** j * bubble ** smoothness;
      if (isSlopeMode(mode)) across[k] = shape;
      else {
        w[k] = shape * bubble;
        along[k] = ((j && j * xi ** (j - 1) * bubble ** (smoothness + 1)) - 2 * (smoothness + 1) * xi * shape) / half;
      }
    }
    const [x, y] = unitTangent(curve, t);
    return { at: curve.point(t), normal: [y, -x], w, along, across };
  };
}

export type Roughness = Pick<Concentrated, 'smoothness' | 'level'>;

const SCAN = 64;
const SHORTEST_PIECE = 1e-7;

/** Gauss points with their lengths, on pieces that end where a load crosses and shrink toward its singular points. */
export function sideRule(curve: Curve, count: number, rough: Roughness[] = []): { t: number; length: number }[] {
  const breaks = [0, 1];
  for (const { level } of rough) {
    const sign = (t: number): boolean => level(curve.point(t)) > 1e-12;
    for (let step = 0; step < SCAN; step++) {
      if (sign(step / SCAN) === sign((step + 1) / SCAN)) continue;
      const root = findRoot((t) => level(curve.point(t)) - 1e-12, step / SCAN, (step + 1) / SCAN);
      if (root > SHORTEST_PIECE && root < 1 - SHORTEST_PIECE) breaks.push(root);
    }
  }
  const { points, weights } = gaussLegendre(count);
  const piece = (from: number, to: number): { t: number; length: number }[] => {
    const middle = (from + to) / 2;
    const length = (to - from) * norm(curve.velocity(middle));
    if (to - from > SHORTEST_PIECE && rough.some(({ smoothness }) => smoothness(curve.point(middle)) < 0.8 * length))
      return [...piece(from, middle), ...piece(middle, to)];
    return Array.from(points, (point, q) => {
      const t = from + (to - from) * point;
      return { t, length: (to - from) * weights[q] * norm(curve.velocity(t)) };
    });
  };
  return breaks.sort((a, b) => a - b).flatMap((to, n) => (n > 0 && to > breaks[n - 1] ? piece(breaks[n - 1], to) : []));
}
