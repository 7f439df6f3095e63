/** Convex pieces of a coarse triangle, held in its barycentric coordinates so that tiny ones keep their precision. */
import type { Point } from '../../../model/types';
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

/** Rises with the largest angle, from −½ to 1, of a triangle whose sides have these squares. */
function bluntness(a: number, b: number, c: number): number {
  const longest = Math.max(a, b, c);
  return (2 * longest - a - b - c) / (2 * Math.sqrt((a / longest) * b) * Math.sqrt(c));
}

/** For i < j, at i · n + j. */
function squaredDistances(polygon: Node[], corners: Point[]): number[] {
  const n = polygon.length;
  const apex = nearestCorner(polygon[0].at);
  const first = (apex + 1) % 3;
  const second = (apex + 2) % 3;
  const squares = new Array<number>(n * n).fill(0);
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const s = polygon[j].at[first] - polygon[i].at[first];
      const t = polygon[j].at[second] - polygon[i].at[second];
      const x = s * (corners[first][0] - corners[apex][0]) + t * (corners[second][0] - corners[apex][0]);
      const y = s * (corners[first][1] - corners[apex][1]) + t * (corners[second][1] - corners[apex][1]);
      squares[i * n + j] = x * x + y * y;
    }
  }
  return squares;
}

/** The triangulation with the least largest angle, by dynamic programming (Klincsek 1980). */
export function triangulate(polygon: Node[], corners: Point[]): Node[][] {
  const n = polygon.length;
  if (n === 3) return [polygon];
  const squares = squaredDistances(polygon, corners);
  const worst = new Array<number>(n * n).fill(-1.5);
  const choice = new Array<number>(n * n).fill(0);
  for (let span = 2; span < n; span++) {
    for (let i = 0, j = span; j < n; i++, j++) {
      worst[i * n + j] = Infinity;
      for (let k = i + 1; k < j; k++) {
        const flat = side(polygon[i], polygon[k], polygon[j]) === 0;
        const own = flat ? 2 : bluntness(squares[i * n + k], squares[k * n + j], squares[i * n + j]);
        const cost = Math.max(worst[i * n + k], worst[k * n + j], own);
        // The margin keeps round-off from choosing between equal triangulations.
        if (cost >= worst[i * n + j] - 1e-10) continue;
        worst[i * n + j] = cost;
        choice[i * n + j] = k;
      }
    }
  }
  const triangles: Node[][] = [];
  const collect = (i: number, j: number): void => {
    if (j - i < 2) return;
    const k = choice[i * n + j];
    triangles.push([polygon[i], polygon[k], polygon[j]]);
    collect(i, k);
    collect(k, j);
  };
  collect(0, n - 1);
  return triangles;
}
