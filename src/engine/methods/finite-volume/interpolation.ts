/** The three nonconforming interpolations, each fixed by w, w,x and w,y at the corners. */

import { cross, distance, meanOf, minus, norm, times } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { SingularMatrixError, solveDense } from '../../../numerics/lu';
import { identity, type Matrix, product, rowOf, tabulate, zeros } from '../../../numerics/matrix';
import { largestMagnitude } from '../../../numerics/vectors';
import {
  combinePolynomials,
  monomial,
  multiplyPolynomials,
  type Polynomial,
  quarticPartials,
  termCount,
  termPowers,
} from '../common/polynomial';

export type ElementKind = 'triangle' | 'simple-triangle' | 'quadrilateral';

export interface Interpolation {
  /** Of the matrix that ties the polynomial to the corners. */
  condition: number;
  /** One row for each of w; w,x, w,y; w,xx, w,xy, w,yy; w,xxx, … at each point, and one column for each unknown. */
  partials(points: Point[]): Matrix;
}

const DEGREE = 4;
const TERMS = termCount(DEGREE);
const ORDERS = termPowers(3);

const complete = (degree: number): Polynomial[] => termPowers(degree).map(([i, j]) => monomial(i, j));

const linear = ([x, y]: Point): Polynomial => Float64Array.of(0, x, y);

/** Bazeley, Cheung, Irons and Zienkiewicz: the area coordinates, and the six Li²Lj + L1L2L3/2. */
function areaBasis(corners: Point[]): Polynomial[] {
  const twice = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0]));
  const L = corners.map((_, k) => {
    const [a, b] = [corners[(k + 1) % 3], corners[(k + 2) % 3]];
    return Float64Array.of(cross(a, b), a[1] - b[1], b[0] - a[0]).map((entry) => entry / twice);
  });
  const bubble = triple(L[0], L[1], L[2]);
  const cubics = L.flatMap((own, k) =>
    [1, 2].map((step) => combinePolynomials([triple(own, own, L[(k + step) % 3]), bubble], [1, 0.5])),
  );
  return [...L, ...cubics];
}

const triple = (a: Polynomial, b: Polynomial, c: Polynomial): Polynomial =>
  multiplyPolynomials(multiplyPolynomials(a, b), c);

/** The square axes nearest to the two midlines. With fixed axes, a square at 45° to them would be singular. */
function ownAxes([a, b, c, d]: Point[]): [Point, Point] {
  const unit = (vector: Point): Point => times(vector, 1 / norm(vector));
  const along = unit(minus(meanOf([b, c]), meanOf([d, a])));
  const across = unit(minus(meanOf([c, d]), meanOf([a, b])));
  const [x, y] = unit([along[0] + across[1], along[1] - across[0]]);
  return [
    [x, y],
    [-y, x],
  ];
}

const [QUADRATICS, CUBICS] = [complete(2), complete(3)];

function basisOf(kind: ElementKind, corners: Point[], axes: [Point, Point]): Polynomial[] {
  if (kind === 'triangle') return areaBasis(corners);
  const [x, y] = (kind === 'quadrilateral' ? ownAxes(corners) : axes).map(linear);
  const [xxx, yyy] = [triple(x, x, x), triple(y, y, y)];
  return kind === 'quadrilateral'
    ? [...CUBICS, multiplyPolynomials(xxx, y), multiplyPolynomials(x, yyy)]
    : [...QUADRATICS, xxx, yyy, triple(x, y, combinePolynomials([x, y], [1, 1]))];
}

/** The first `count` partial derivatives of every monomial at each point, with lengths in units of `size`. */
function monomialPartials(points: Point[], count: number, size: number): Matrix {
  const matrix = zeros(points.length * count, TERMS);
  for (const [p, at] of points.entries())
    for (const [k, row] of quarticPartials(at, count, size).entries()) rowOf(matrix, p * count + k).set(row);
  return matrix;
}

/** `axes` are the x and y of the simple triangle. Null where the corners do not fix the polynomial at all. */
export function interpolate(kind: ElementKind, corners: Point[], axes: [Point, Point]): Interpolation | null {
  const centre = meanOf(corners);
  const size = Math.max(...corners.map((corner) => distance(corner, centre)));
  const local = ([x, y]: Point): Point => [(x - centre[0]) / size, (y - centre[1]) / size];
  const functions = basisOf(kind, corners.map(local), axes);
  const order = functions.length;
  const basis = tabulate(TERMS, order, (term, k) => functions[k][term] ?? 0);
  const atCorners = product(monomialPartials(corners.map(local), 3, 1), basis);
  let inverse: Matrix;
  try {
    inverse = solveDense(atCorners, identity(order));
  } catch (error) {
    if (error instanceof SingularMatrixError) return null;
    throw error;
  }
  const shapes = product(basis, inverse);
  for (let k = 0; k < shapes.data.length; k++) if (k % 3 > 0) shapes.data[k] *= size;
  return {
    condition: largestMagnitude(atCorners.data) * largestMagnitude(inverse.data),
    partials: (points) => product(monomialPartials(points.map(local), ORDERS.length, size), shapes),
  };
}
