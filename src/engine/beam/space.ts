/**
 * C¹ piecewise polynomials: Hermite cubics, and in each element bubbles whose curvatures are Legendre polynomials.
 *
 * Only the nodes of the trunk have the usual cubics, which span two neighbouring intervals. Every other node splits an
 * interval, and its cubics add to those of the interval's ends. Such a hierarchy is orthogonal in bending, so neither
 * many elements nor a very short one cost digits.
 */
import { bisectRight } from 'd3-array';
import type { End } from './problem';

/** A cubic of one end of the interval from `from` to `to`, with a unit deflection (0) or slope (1) there. */
interface Cubic {
  from: number;
  to: number;
  side: 0 | 1;
  kind: 0 | 1;
  unknown: number;
}

export interface BeamElement {
  from: number;
  to: number;
  cubics: Cubic[];
  /** Of the cubics, then of the bubbles in rising degree. */
  unknowns: number[];
}

export interface Space {
  degree: number;
  nodes: number[];
  elements: BeamElement[];
  /** The number of free unknowns. Those that the ends hold are numbered from here up to `total`. */
  size: number;
  total: number;
  /** The unknowns of each end's deflection and slope. */
  ends: number[][];
}

/** The coefficients of 1, s, s² and s³, by side and kind. */
const HERMITE = [
  [
    [1, 0, -3, 2],
    [0, 1, -2, 1],
  ],
  [
    [0, 0, 3, -2],
    [0, 0, -1, 1],
  ],
];

/** The nodes of the trunk are at least `gap` apart. */
export function buildSpace(nodes: number[], degree: number, supports: End[], gap: number): Space {
  const last = nodes.length - 1;
  const total = 2 * nodes.length + last * (degree - 3);
  const size = total - supports.flat().filter((spring) => spring === Infinity).length;
  let [free, held] = [0, size];
  const ends = supports.map((springs) => springs.map((spring) => (spring === Infinity ? held++ : free++)));
  const ofNode = nodes.map((_, i) => (i === 0 ? ends[0] : i === last ? ends[1] : [free++, free++]));
  const cubicsOf = (left: number, right: number, side: 0 | 1): Cubic[] =>
    ([0, 1] as const).map((kind) => ({
      from: nodes[left],
      to: nodes[right],
      side,
      kind,
      unknown: ofNode[side ? right : left][kind],
    }));
  const elements: BeamElement[] = [];
  const split = (left: number, right: number, cubics: Cubic[]): void => {
    if (right === left + 1) {
      const unknowns = [...cubics.map(({ unknown }) => unknown), ...Array.from({ length: degree - 3 }, () => free++)];
      elements.push({ from: nodes[left], to: nodes[right], cubics, unknowns });
      return;
    }
    const middle = (left + right) >> 1;
    split(left, middle, [...cubics, ...cubicsOf(left, middle, 1)]);
    split(middle, right, [...cubics, ...cubicsOf(middle, right, 0)]);
  };
  for (let left = 0, right = 1; right <= last; right++) {
    if (right < last && Math.min(nodes[right] - nodes[left], nodes[last] - nodes[right]) < gap) continue;
    split(left, right, [...cubicsOf(left, right, 0), ...cubicsOf(left, right, 1)]);
    left = right;
  }
  return { degree, nodes, elements, size, total, ends };
}

/** The element's functions at the share `t` of its length: their values, then their first three derivatives in x. */
export function shapesAt({ from, to, cubics, unknowns }: BeamElement, t: number): Float64Array[] {
  const shapes = [0, 1, 2, 3].map(() => new Float64Array(unknowns.length));
  cubics.forEach((cubic, i) => {
    const span = cubic.to - cubic.from;
    const s = (from - cubic.from + t * (to - from)) / span;
    const [a, b, c, d] = HERMITE[cubic.side][cubic.kind];
    const unit = cubic.kind ? span : 1;
    shapes[0][i] = unit * (a + s * (b + s * (c + s * d)));
    shapes[1][i] = (unit * (b + s * (2 * c + 3 * s * d))) / span;
    shapes[2][i] = (unit * (2 * c + 6 * s * d)) / span ** 2;
    shapes[3][i] = (unit * 6 * d) / span ** 3;
  });
  const [z, half, degree] = [2 * t - 1, (to - from) / 2, unknowns.length - cubics.length + 3];
  const [P, rates] = [
    [1, z],
    [0, 1],
  ];
  for (let n = 1; n < degree; n++) {
    P.push(((2 * n + 1) * z * P[n] - n * P[n - 1]) / (n + 1));
    rates.push(rates[n - 1] + (2 * n + 1) * P[n]);
  }
  const integral = (n: number): number => (P[n + 1] - P[n - 1]) / (2 * n + 1);
  for (let n = 2, i = cubics.length; n <= degree - 2; n++, i++) {
    shapes[0][i] = (integral(n + 1) - integral(n - 1)) / (2 * n + 1);
    shapes[1][i] = integral(n) / half;
    shapes[2][i] = P[n] / half ** 2;
    shapes[3][i] = rates[n] / half ** 3;
  }
  return shapes;
}

/** The element that starts at or before x, and the share of it at which x lies. Places off the beam go to its ends. */
export function locate({ nodes, elements }: Space, x: number): { element: BeamElement; t: number } {
  const element = elements[bisectRight(nodes, x, 1, elements.length) - 1];
  return { element, t: Math.min(Math.max((x - element.from) / (element.to - element.from), 0), 1) };
}

/** Σ shapeᵢ xᵢ over an element's unknowns, of which the held ones are zero. */
export function combine({ unknowns }: BeamElement, shape: Float64Array, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < unknowns.length; i++) if (unknowns[i] < x.length) sum += shape[i] * x[unknowns[i]];
  return sum;
}

/** The transpose of `combine`. `into` takes the held unknowns too if it is long enough. */
export function scatter({ unknowns }: BeamElement, shape: Float64Array, scale: number, into: Float64Array): void {
  for (let i = 0; i < unknowns.length; i++) if (unknowns[i] < into.length) into[unknowns[i]] += scale * shape[i];
}
