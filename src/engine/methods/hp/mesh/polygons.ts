/** Convex pieces of a coarse triangle, held in its barycentric coordinates so that tiny ones keep their precision. */
import type { Point } from '../../../../model/types';
import { type Barycentric, between, nearestCorner } from './coarse-map';

export interface Node {
  /** The vertex number in the fine mesh. */
  id: number;
  at: Barycentric;
}

/** Positive to the left of the line from p to q, and exactly zero on it. */
function side({ at: p }: Node, { at: q }: Node, { at: x }: Node): number {
  const left = p[0] * q[1] * x[2] + p[1] * q[2] * x[0] + p[2] * q[0] * x[1];
  const right = p[0] * q[2] * x[1] + p[1] * q[0] * x[2] + p[2] * q[1] * x[0];
  return Math.abs(left - right) <= 1e-11 * (left + right) ? 0 : left - right;
}

/**
 * The parts of `polygon` to the left and to the right of the line from p to q, or null if the line misses it.
 * `crossing` makes the node where the line crosses a side, which the piece beyond that side must share.
 */
export function splitPolygon(
  polygon: Node[],
  p: Node,
  q: Node,
  crossing: (a: Node, b: Node, at: Barycentric) => Node,
): [Node[], Node[]] | null {
  const sides = polygon.map((node) => side(p, q, node));
  if (!sides.some((value) => value > 0) || !sides.some((value) => value < 0)) return null;
  const [left, right]: Node[][] = [[], []];
  polygon.forEach((node, i) => {
    const next = (i + 1) % polygon.length;
    const [here, there] = [sides[i], sides[next]];
    if (here >= 0) left.push(node);
    if (here <= 0) right.push(node);
    if (Math.sign(here) * Math.sign(there) >= 0) return;
    const cut = crossing(
      node,
      polygon[next],
      between(node.at, polygon[next].at, here / (here - there), there / (there - here)),
    );
    left.push(cut);
    right.push(cut);
  });
  return [left, right];
}

/** Rises with the triangle's largest angle, from −½ to 1. */
function bluntness(a: Point, b: Point, c: Point): number {
  const ab = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const bc = Math.hypot(c[0] - b[0], c[1] - b[1]);
  const ca = Math.hypot(a[0] - c[0], a[1] - c[1]);
  const longest = Math.max(ab, bc, ca);
  const [apex, p, q, lengths] =
    longest === ab ? [c, a, b, bc * ca] : longest === bc ? [a, b, c, ab * ca] : [b, c, a, ab * bc];
  return -((p[0] - apex[0]) * (q[0] - apex[0]) + (p[1] - apex[1]) * (q[1] - apex[1])) / lengths;
}

/** The triangulation with the least largest angle, by dynamic programming (Klincsek 1980). */
export function triangulate(polygon: Node[], corners: Point[]): Node[][] {
  const n = polygon.length;
  if (n === 3) return [polygon];
  const apex = nearestCorner(polygon[0].at);
  const [origin, first, second] = [0, 1, 2].map((i) => corners[(apex + i) % 3]);
  const points = polygon.map(({ at }): Point => {
    const [s, t] = [at[(apex + 1) % 3], at[(apex + 2) % 3]];
    return [
      s * (first[0] - origin[0]) + t * (second[0] - origin[0]),
      s * (first[1] - origin[1]) + t * (second[1] - origin[1]),
    ];
  });
  const worst = new Array<number>(n * n).fill(-1);
  const choice = new Array<number>(n * n).fill(0);
  for (let span = 2; span < n; span++) {
    for (let i = 0, j = span; j < n; i++, j++) {
      worst[i * n + j] = Infinity;
      for (let k = i + 1; k < j; k++) {
        const own = side(polygon[i], polygon[k], polygon[j]) === 0 ? 2 : bluntness(points[i], points[k], points[j]);
        const cost = Math.max(worst[i * n + k], worst[k * n + j], own);
        // The margin keeps round-off from choosing between equal triangulations.
        if (cost < worst[i * n + j] - 1e-13) [worst[i * n + j], choice[i * n + j]] = [cost, k];
      }
    }
  }
  const collect = (i: number, j: number): Node[][] => {
    const k = choice[i * n + j];
    return j - i < 2 ? [] : [[polygon[i], polygon[k], polygon[j]], ...collect(i, k), ...collect(k, j)];
  };
  return collect(0, n - 1);
}
