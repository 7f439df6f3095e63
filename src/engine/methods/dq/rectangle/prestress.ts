/** The prestress of a rectangle as terms of its equation. */

import type { Model, Point } from '../../../../model/types';
import { prestressField } from '../../../mechanics/prestress';
import type { Vector3 } from '../../../mechanics/symmetric3';
import type { Rectangle } from '../../common/rectangle';
import type { OperatorPart } from './operators';

export interface Prestress {
  /** ∇·(N∇w), which compression makes a positive operator. */
  softening: OperatorPart[];
  /** The greatest tension along each of the rectangle's axes, or zero. */
  tension: number[];
  /** Whether a half turn about the centre leaves it as it is. */
  symmetric: boolean;
}

/** Of a side, for the central differences that give the divergence of a field. */
const STEP = 1e-5;

/** Against the largest force. */
const ROUND_OFF = 1e-12;

/** Null where the model has none. */
export function prestressOf(model: Model, frame: Rectangle, points: Point[]): Prestress | null {
  const forces = prestressField(model);
  if (!forces) return null;
  const local = (xi: number, eta: number): Vector3 => frame.localTensor(forces(...frame.place(xi, eta)));
  const values = points.map((point) => local(...point));
  // Zero for forces in equilibrium, and otherwise minus the in-plane body force, such as a wall's own weight.
  const divergence = points.map(([xi, eta]) => {
    const step = Math.min(STEP, xi, eta, 1 - xi, 1 - eta);
    const slope = (ahead: Vector3, behind: Vector3, side: number): number[] =>
      ahead.map((value, k) => (value - behind[k]) / (2 * step * side));
    const alongX = slope(local(xi + step, eta), local(xi - step, eta), frame.sides[0]);
    const alongY = slope(local(xi, eta + step), local(xi, eta - step), frame.sides[1]);
    return [alongX[0] + alongY[2], alongX[2] + alongY[1]];
  });
  const noise = ROUND_OFF * Math.max(...values.map((value) => Math.hypot(...value)));
  const alike = (rows: number[][], sign: number, within: number): boolean =>
    rows.every((row, i) => row.every((value, k) => Math.abs(value - sign * rows[rows.length - 1 - i][k]) <= within));
  return {
    softening: [
      [values.map(([xx]) => xx), 2, 0],
      [values.map(([, yy]) => yy), 0, 2],
      [values.map(([, , xy]) => 2 * xy), 1, 1],
      [divergence.map(([x]) => x), 1, 0],
      [divergence.map(([, y]) => y), 0, 1],
    ],
    tension: [0, 1].map((k) => Math.max(0, ...values.map((value) => value[k]))),
    symmetric: alike(values, 1, noise) && alike(divergence, -1, noise / (STEP * Math.min(...frame.sides))),
  };
}
