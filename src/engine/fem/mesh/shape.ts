/** The map from the reference triangle to an element, which is isoparametric where the element is curved. */

import type { Point } from '../../../model/types';
import { allocate, part, read, rowAt, stored } from '../../../numerics/block';
import { multiplyTransposedRight } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { triangleModes } from '../../../numerics/polynomials';
import { firstBubble, firstEdgeFunction, shapeFunctions } from '../reference/shape-functions';
import { referenceElement } from '../reference/triangle';
import type { Barycentric, CoarseMap } from './coarse-map';

/** x,ξ  x,η  y,ξ  y,η */
export type Jacobian = [number, number, number, number];

export interface ElementShape {
  degree: number;
  /** The first vertex. */
  origin: Point;
  /** Of the straight triangle between the vertices. */
  jacobian: Jacobian;
  /** The coefficients of x − origin and then of y − origin in the shape functions; null for a straight element. */
  curved: Float64Array | null;
}

/** One coordinate of the map at the sample points. `mixed` is twice the mixed derivative. */
export interface CoordinateSamples {
  value: Float64Array;
  byXi: Float64Array;
  byEta: Float64Array;
  byXiXi: Float64Array;
  byEtaEta: Float64Array;
  mixed: Float64Array;
}

export function determinant(j: Jacobian): number {
  return j[0] * j[3] - j[1] * j[2];
}

function straightCoefficients({ degree, jacobian }: ElementShape): Float64Array {
  const count = triangleModes(degree);
  const coefficients = new Float64Array(2 * count);
  [coefficients[1], coefficients[2], coefficients[count + 1], coefficients[count + 2]] = jacobian;
  return coefficients;
}

/** Fits the bubbles to what the vertex and edge functions leave of the coarse triangle's map. */
function fitBubbles(degree: number, coefficients: Float64Array, map: CoarseMap, [a, b, c]: Barycentric[]): void {
  const { points, value } = referenceElement(degree);
  const [count, bubbles, table] = [value.functions, firstBubble(degree), value.samples()[0]];
  const offsets = [a, b, c].map((corner) => map.offset(corner));
  const norms = new Float64Array(count);
  const { f64 } = heap;
  for (let q = 0; q < points.inside; q++) {
    const row = rowAt(table, q);
    const l0 = f64[row];
    const l1 = f64[row + 1];
    const l2 = f64[row + 2];
    const rest = map.offset([
      l0 * a[0] + l1 * b[0] + l2 * c[0],
      l0 * a[1] + l1 * b[1] + l2 * c[1],
      l0 * a[2] + l1 * b[2] + l2 * c[2],
    ]);
    for (let axis = 0; axis < 2; axis++) {
      let left = rest[axis] - l0 * offsets[0][axis] - l1 * offsets[1][axis] - l2 * offsets[2][axis];
      for (let f = 3; f < bubbles; f++) left -= coefficients[axis * count + f] * f64[row + f];
      for (let f = bubbles; f < count; f++) coefficients[axis * count + f] += points.weights[q] * left * f64[row + f];
    }
    for (let f = bubbles; f < count; f++) norms[f] += points.weights[q] * f64[row + f] ** 2;
  }
  for (let f = bubbles; f < count; f++) {
    coefficients[f] /= norms[f];
    coefficients[count + f] /= norms[f];
  }
}

/** `within` places an element that is only a part of its coarse triangle. */
export function curvedShape(
  shape: ElementShape,
  bulges: (Float64Array | null)[],
  within: { map: CoarseMap; corners: Barycentric[] } | null,
): Float64Array {
  const coefficients = straightCoefficients(shape);
  const count = coefficients.length / 2;
  bulges.forEach((bulge, edge) => {
    bulge?.forEach((entry, k) => {
      coefficients[(k % 2) * count + firstEdgeFunction(shape.degree, edge) + (k >> 1)] = entry;
    });
  });
  if (within) fitBubbles(shape.degree, coefficients, within.map, within.corners);
  return coefficients;
}

/** x − origin and y − origin at the reference element's sample points. */
export function sampleShape(shape: ElementShape): [CoordinateSamples, CoordinateSamples] {
  const { points, value, gradient } = referenceElement(shape.degree);
  const n = points.count;

  const all = heap.scope(() => {
    const coefficients = stored(shape.curved ?? straightCoefficients(shape), 2);
    const out = allocate(2, 6 * n);
    const derivatives = part(gradient.samples()[0], 0, 0, 5 * n);
    multiplyTransposedRight(coefficients, value.samples()[0], part(out, 0, 0, 2, n));
    multiplyTransposedRight(coefficients, derivatives, part(out, 0, n));
    return read(out);
  });
  const run = (k: number): Float64Array => all.subarray(k * n, (k + 1) * n);
  const coordinate = (k: number): CoordinateSamples => ({
    value: run(k),
    byXi: run(k + 1),
    byEta: run(k + 2),
    byXiXi: run(k + 3),
    byEtaEta: run(k + 4),
    mixed: run(k + 5),
  });
  return [coordinate(0), coordinate(6)];
}

export function positionAt({ degree, origin, jacobian, curved }: ElementShape, xi: number, eta: number): Point {
  if (!curved)
    return [origin[0] + jacobian[0] * xi + jacobian[1] * eta, origin[1] + jacobian[2] * xi + jacobian[3] * eta];
  const values = shapeFunctions(degree, xi, eta);
  const along = (axis: number): number =>
    values.reduce((sum, value, f) => sum + value * curved[axis * values.length + f], origin[axis]);
  return [along(0), along(1)];
}
