/**
 * One lumped triangle. Its twelve unknowns are w at its corners; then for each side, w at the neighbour's far corner or
 * the slope across a seam; then u and v at each corner.
 */

import { cross, distance, dot as dotPoints, minus, times } from '../../../geometry/plane';
import { dot3 } from '../../../geometry/space';
import type { Point, Symmetric3 } from '../../../model/types';
import { addScaled, dot } from '../../../numerics/vectors';
import { apply, type Vector3 } from '../../mechanics/symmetric3';

export const ORDER = 12;

/** The neighbour's far corner, or on a seam +1 if the unknown slope is outward and −1 if it is inward. */
export type Across = Point | 1 | -1;

/** Each array is a row of weights on the unknowns. */
export interface Triangle {
  area: number;
  /** w,x and w,y at the middle of each side. */
  gradients: Float64Array[][];
  /** w,xx, w,yy and 2w,xy. */
  curvature: Float64Array[];
  /** u,x, v,y and u,y + v,x. */
  stretch: Float64Array[];
}

export interface Stiffnesses {
  A: Symmetric3;
  D: Symmetric3;
}

const rows = (count: number): Float64Array[] => Array.from({ length: count }, () => new Float64Array(ORDER));

/** From the w that is linear along the side and quadratic across it, through the four nodes. */
function outwardSlope(corners: Point[], side: number, normal: Point, across: Across): Float64Array {
  const slope = new Float64Array(ORDER);
  if (typeof across === 'number') return slope.fill(across, 3 + side, 4 + side);
  const [i, j, k] = [side, (side + 1) % 3, (side + 2) % 3];
  const along = minus(corners[j], corners[i]);
  const [near, far] = [corners[k], across].map((point) => dotPoints(minus(point, corners[i]), normal));
  const add = (unknown: number, point: Point, weight: number): void => {
    const share = dotPoints(minus(point, corners[i]), along) / dotPoints(along, along);
    slope[unknown] += weight;
    slope[i] -= weight * (1 - share);
    slope[j] -= weight * share;
  };
  add(k, corners[k], far / near / (far - near));
  add(3 + side, across, -near / far / (far - near));
  return slope;
}

/** The corners run anticlockwise, and side k joins corners k and k + 1. */
export function lumpedTriangle(corners: Point[], across: Across[]): Triangle {
  const area = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0])) / 2;
  const [curvature, stretch] = [rows(3), rows(3)];
  const gradients = corners.map((from, side) => {
    const next = (side + 1) % 3;
    const length = distance(from, corners[next]);
    const tangent = times(minus(corners[next], from), 1 / length);
    const normal: Point = [tangent[1], -tangent[0]];
    const slope = outwardSlope(corners, side, normal, across[side]);
    const [gx, gy] = rows(2).map((row, k) => {
      [row[side], row[next]] = [-tangent[k] / length, tangent[k] / length];
      return addScaled(row, normal[k], slope);
    });
    // By the divergence theorem, a mean derivative is a sum over the sides.
    const [nx, ny] = times(normal, length / area);
    addScaled(curvature[0], nx, gx);
    addScaled(curvature[1], ny, gy);
    addScaled(addScaled(curvature[2], ny, gx), nx, gy);
    for (const u of [6 + 2 * side, 6 + 2 * next]) {
      stretch[0][u] += nx / 2;
      stretch[1][u + 1] += ny / 2;
      stretch[2][u] += ny / 2;
      stretch[2][u + 1] += nx / 2;
    }
    return [gx, gy];
  });
  return { area, gradients, curvature, stretch };
}

const valuesOf = (weights: Float64Array[], unknowns: Float64Array): Vector3 =>
  weights.map((row) => dot(row, unknowns)) as Vector3;

/** The membrane strain at the middle of each side. */
function strains({ stretch, gradients }: Triangle, unknowns: Float64Array): Vector3[] {
  const [ex, ey, exy] = valuesOf(stretch, unknowns);
  return gradients.map((gradient) => {
    const [gx, gy] = valuesOf(gradient, unknowns);
    return [ex + (gx * gx) / 2, ey + (gy * gy) / 2, exy + gx * gy];
  });
}

export function moments({ curvature }: Triangle, D: Symmetric3, unknowns: Float64Array): Vector3 {
  const [xx, yy, xy] = valuesOf(curvature, unknowns);
  return apply(D, [-xx, -yy, -xy]);
}

export function membraneForces(triangle: Triangle, A: Symmetric3, unknowns: Float64Array): Vector3 {
  const [a, b, c] = strains(triangle, unknowns);
  return apply(A, a.map((strain, k) => (strain + b[k] + c[k]) / 3) as Vector3);
}

export function energy(triangle: Triangle, { A, D }: Stiffnesses, unknowns: Float64Array): number {
  const curvature = valuesOf(triangle.curvature, unknowns);
  const stretching = strains(triangle, unknowns).reduce((sum, strain) => sum + dot3(strain, apply(A, strain)), 0);
  return triangle.area * (dot3(curvature, apply(D, curvature)) / 2 + stretching / 6);
}

/** Room for the derivatives of the strain, since making typed arrays would cost more than the arithmetic. */
const RATES = rows(3);

/**
 * The first and second derivatives of the energy. Without `initialStress` the tangent is inexact, but it stays positive
 * definite under compression.
 */
export function linearise(
  triangle: Triangle,
  { A, D }: Stiffnesses,
  unknowns: Float64Array,
  initialStress = true,
): { forces: Float64Array; stiffness: Float64Array } {
  const { area, curvature, gradients, stretch } = triangle;
  const [forces, stiffness] = [new Float64Array(ORDER), new Float64Array(ORDER * ORDER)];
  const addTerm = (weight: number, C: Symmetric3, [a, b, c]: Float64Array[], stress: Vector3): void => {
    for (let i = 0; i < ORDER; i++) {
      const x = weight * a[i];
      const y = weight * b[i];
      const z = weight * c[i];
      const p = C[0] * x + C[1] * y + C[2] * z;
      const q = C[1] * x + C[3] * y + C[4] * z;
      const r = C[2] * x + C[4] * y + C[5] * z;
      forces[i] += x * stress[0] + y * stress[1] + z * stress[2];
      for (let j = 0; j < ORDER; j++) stiffness[i * ORDER + j] += p * a[j] + q * b[j] + r * c[j];
    }
  };
  addTerm(area, D, curvature, apply(D, valuesOf(curvature, unknowns)));
  strains(triangle, unknowns).forEach((strain, side) => {
    const [byX, byY] = gradients[side];
    const [gx, gy] = valuesOf(gradients[side], unknowns);
    const [Nx, Ny, Nxy] = apply(A, strain);
    for (let k = 0; k < ORDER; k++) {
      RATES[0][k] = stretch[0][k] + gx * byX[k];
      RATES[1][k] = stretch[1][k] + gy * byY[k];
      RATES[2][k] = stretch[2][k] + gy * byX[k] + gx * byY[k];
    }
    addTerm(area / 3, A, RATES, [Nx, Ny, Nxy]);
    // Only the first six unknowns move w.
    for (let i = 0; initialStress && i < 6; i++) {
      const [p, q] = [Nx * byX[i] + Nxy * byY[i], Nxy * byX[i] + Ny * byY[i]];
      for (let j = 0; j < 6; j++) stiffness[i * ORDER + j] += (area / 3) * (p * byX[j] + q * byY[j]);
    }
  });
  return { forces, stiffness };
}
