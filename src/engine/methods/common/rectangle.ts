/** A rectangle in its own axes: x along the outline's first edge and y along its second, whichever way it is drawn. */
import type { EdgeProperties, Model, Point, Symmetric3 } from '../../../model/types';
import { congruent, type Vector3 } from '../../mechanics/symmetric3';

/** Against the shorter side. The corners of a turned rectangle, typed to six digits, are about this far off. */
const OUT_OF_SQUARE = 2e-5;

export interface Rectangle {
  /** The sides along local x and y. */
  sides: [number, number];
  /** `ends[0]` holds the edges at x = 0 and x = a, and `ends[1]` those at y = 0 and y = b. */
  ends: [[EdgeProperties, EdgeProperties], [EdgeProperties, EdgeProperties]];
  /** The model's point at the fractions ξ and η of the sides. */
  place(xi: number, eta: number): Point;
  /** The inverse of `place`, which takes a point off the plate to the nearest edge. */
  locate(x: number, y: number): Point;
  /** A, B or D in the local axes. */
  localStiffness(stiffness: Symmetric3): Symmetric3;
  /** Moments or membrane forces (xx, yy, xy) in the local axes. */
  localTensor(tensor: Vector3): Vector3;
  modelTensor(tensor: Vector3): Vector3;
  modelVector(vector: Point): Point;
}

export function turnTensor([xx, yy, xy]: Vector3, [a, b]: Point, [c, d]: Point): Vector3 {
  return [
    a * a * xx + b * b * yy + 2 * a * b * xy,
    c * c * xx + d * d * yy + 2 * c * d * xy,
    a * c * xx + b * d * yy + (a * d + b * c) * xy,
  ];
}

/** Null unless the outline is four straight edges at right angles. */
export function rectangleOf({ outline }: Pick<Model, 'outline'>): Rectangle | null {
  if (outline.type !== 'path' || outline.edges.length !== 4 || outline.edges.some(({ curve }) => curve)) return null;
  const { edges } = outline;
  const [x0, y0] = edges[0].from;
  const [, first, far, last] = edges.map(({ from }): Point => [from[0] - x0, from[1] - y0]);
  const a = Math.hypot(...first);
  const [c, s] = [first[0] / a, first[1] / a];
  const across = c * last[1] - s * last[0];
  const b = Math.abs(across);
  const [p, q] = [-s * Math.sign(across), c * Math.sign(across)];
  const misses = [c * last[0] + s * last[1], c * far[0] + s * far[1] - a, p * far[0] + q * far[1] - b];
  if (!(Math.hypot(...misses) < OUT_OF_SQUARE * Math.min(a, b))) return null;
  const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
  return {
    sides: [a, b],
    ends: [
      [edges[3], edges[1]],
      [edges[0], edges[2]],
    ],
    place: (xi, eta) => [x0 + xi * a * c + eta * b * p, y0 + xi * a * s + eta * b * q],
    locate: (x, y) => [within((c * (x - x0) + s * (y - y0)) / a), within((p * (x - x0) + q * (y - y0)) / b)],
    localStiffness: (stiffness) =>
      congruent(stiffness, [c * c, p * p, c * p, s * s, q * q, s * q, 2 * c * s, 2 * p * q, c * q + s * p]),
    localTensor: (tensor) => turnTensor(tensor, [c, s], [p, q]),
    modelTensor: (tensor) => turnTensor(tensor, [c, p], [s, q]),
    modelVector: ([x, y]) => [c * x + p * y, s * x + q * y],
  };
}

/** Whether a stiffness has no 16 and 26 terms to speak of. */
export function isOrthotropic([d11, , d16, d22, d26]: Symmetric3): boolean {
  return Math.hypot(d16, d26) <= OUT_OF_SQUARE * Math.sqrt(d11 * d22);
}
