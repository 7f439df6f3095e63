/** ∫ q φ where q has a kink, as water standing part of the way up a wall has: triangles are quartered where it shows. */

import type { Point } from '../../../model/types';
import { type Block, read, stored } from '../../../numerics/block';
import { multiply, multiplyTransposedRight } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { dubiner } from '../../../numerics/polynomials';
import { collapsedGauss } from '../../../numerics/quadrature';
import { dot } from '../../../numerics/vectors';
import { determinant, type ElementShape } from '../mesh/shape';
import { referenceElement } from '../reference/triangle';

const MOST_HALVINGS = 8;

type Triangle = [Point, Point, Point];

const middle = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

function quarters([a, b, c]: Triangle): Triangle[] {
  const [ab, bc, ca] = [middle(a, b), middle(b, c), middle(c, a)];
  return [
    [a, ab, ca],
    [ab, b, bc],
    [ca, bc, c],
    [bc, ca, ab],
  ];
}

/** The Dubiner modes of x − origin and y − origin of a curved element. */
function positionModes(curved: Float64Array, table: Block): Float64Array[] {
  const modes = heap.scope(() => read(multiplyTransposedRight(stored(curved, 2), table)));
  return [modes.subarray(0, table.rows), modes.subarray(table.rows)];
}

/** `pressure` takes metres from the plate's centre. `tolerance` is relative to its largest value on the element. */
export function integrateKinked(
  shape: ElementShape,
  pressure: (x: number, y: number) => number,
  tolerance: number,
): Float64Array {
  const { degree, origin, jacobian, curved } = shape;
  const { functions: count, modes } = referenceElement(degree).value;
  const position = curved && positionModes(curved, modes[0]);
  const [psi, byXi, byEta, moments] = [0, 1, 2, 3].map(() => new Float64Array(count));
  let largest = 0;

  const density = (xi: number, eta: number, withBasis: boolean): number => {
    if (position) {
      dubiner(degree, xi, eta, psi, 0, byXi, byEta);
      const [x, y] = position;
      return (
        pressure(origin[0] + dot(x, psi), origin[1] + dot(y, psi)) *
        Math.abs(dot(x, byXi) * dot(y, byEta) - dot(x, byEta) * dot(y, byXi))
      );
    }
    if (withBasis) dubiner(degree, xi, eta, psi);
    return (
      pressure(origin[0] + jacobian[0] * xi + jacobian[1] * eta, origin[1] + jacobian[2] * xi + jacobian[3] * eta) *
      Math.abs(determinant(jacobian))
    );
  };

  const rule = collapsedGauss(degree + 2);
  const integrate = ([a, b, c]: Triangle, level: number, keep: boolean): number =>
    rule.weights.reduce((sum, weight, q) => {
      const [s, t] = [rule.xi[q], rule.eta[q]];
      const value = density(
        a[0] + s * (b[0] - a[0]) + t * (c[0] - a[0]),
        a[1] + s * (b[1] - a[1]) + t * (c[1] - a[1]),
        keep,
      );
      const share = (value * weight) / 4 ** level;
      largest = Math.max(largest, Math.abs(value));
      if (keep) for (let i = 0; i < count; i++) moments[i] += share * psi[i];
      return sum + share;
    }, 0);

  // A kink crosses about 2^level triangles, which share the tolerance.
  const descend = (triangle: Triangle, level: number, whole: number): void => {
    const parts = quarters(triangle);
    const sums = parts.map((part) => integrate(part, level + 1, false));
    const settled = Math.abs(sums[0] + sums[1] + sums[2] + sums[3] - whole) <= (tolerance * largest) / 2 ** level;
    if (settled || level === MOST_HALVINGS) integrate(triangle, level, true);
    else for (let k = 0; k < 4; k++) descend(parts[k], level + 1, sums[k]);
  };
  const reference: Triangle = [
    [0, 0],
    [1, 0],
    [0, 1],
  ];
  descend(reference, 0, integrate(reference, 0, false));
  return heap.scope(() => read(multiply(stored(moments, 1), modes[0])));
}
