/** Every load as a polynomial on the unit plate. */

import { closestOnCurve, loopBounds } from '../../../geometry/loops';
import { distance } from '../../../geometry/plane';
import { describePoint, formatNumber, formatPercent } from '../../../model/format';
import type { Point } from '../../../model/types';
import { type Matrix, product, tabulate, transposed } from '../../../numerics/matrix';
import { loadTerms } from '../../problem/terms/table';
import type { SingularPoint } from '../../solution';
import { chebyshevNodes, chebyshevPowers, chebyshevTransform } from '../common/fitted/chebyshev';
import { areaIntegral, type UnitPlate } from '../common/fitted/plate';
import { roughness, type Surface, totalForce, unitPressure } from '../common/fitted/pressure';
import { combinePolynomials, evaluatePolynomial, type Polynomial, termCount, termIndex } from '../common/polynomial';

/** Polynomials up to this degree each way are recognised. */
const POLYNOMIAL_DEGREE = 24;
/** A series whose last term stands this far above the noise has ended, and has not merely faded. */
const ABRUPT = 1e4;

export interface PolynomialLoad {
  pressure: Polynomial;
  /** In newtons. */
  total: number;
  singularPoints: SingularPoint[];
  warnings: string[];
}

/** A Chebyshev series on the square of the given centre and half-side, in powers of x and y. */
function inPowers(series: Matrix, centre: Point, half: number): Polynomial {
  const count = series.rows;
  const [alongX, alongY] = centre.map((at) => chebyshevPowers(count, -at / half, 1 / half));
  const { data } = product(product(transposed(alongX), series), alongY);
  const polynomial = new Float64Array(termCount(2 * count - 2));
  let degree = 0;
  data.forEach((value, k) => {
    const [i, j] = [Math.floor(k / count), k % count];
    polynomial[termIndex(i, j)] = value;
    if (value !== 0) degree = Math.max(degree, i + j);
  });
  return polynomial.slice(0, termCount(degree));
}

function fitPressure({ model, frame, toLocal }: UnitPlate, pressure: Surface, degree: number): Polynomial {
  const { min, max } = loopBounds(model.outline);
  const centre = toLocal([(min[0] + max[0]) / 2, (min[1] + max[1]) / 2]);
  // Far from the origin, the places at which the pressure is sampled are themselves rounded.
  const noise = 1e-14 * (1 + Math.hypot(...frame.centre) / frame.size);
  const interpolate = (count: number): Matrix => {
    const [nodes, transform] = [chebyshevNodes(count), chebyshevTransform(count)];
    const values = tabulate(count, count, (i, j) => pressure(centre[0] + nodes[i] / 2, centre[1] + nodes[j] / 2));
    const series = product(product(transform, values), transposed(transform));
    const floor = noise * Math.max(...values.data.map(Math.abs));
    return { ...series, data: series.data.map((value) => (Math.abs(value) > floor ? value : 0)) };
  };
  const trial = interpolate(POLYNOMIAL_DEGREE + 3);
  const sizes = trial.data.map(Math.abs);
  const reach = (k: number): number => Math.max(Math.floor(k / trial.rows), k % trial.rows);
  const last = Math.max(0, ...sizes.map((size, k) => (size > 0 ? reach(k) : 0)));
  const lastSize = Math.max(...sizes.filter((_, k) => reach(k) === last));
  const polynomial = last <= POLYNOMIAL_DEGREE && lastSize >= ABRUPT * noise * Math.max(...sizes);
  return inPowers(polynomial ? trial : interpolate(degree + 1), centre, 0.5);
}

function diameter({ edges }: UnitPlate): number {
  const steps = Math.ceil(512 / edges.length);
  const points = edges.flatMap(({ curve }) =>
    curve.straight ? [curve.point(0)] : Array.from({ length: steps }, (_, k) => curve.point(k / steps)),
  );
  return points.reduce((most, a) => points.reduce((far, b) => Math.max(far, distance(a, b)), most), 0);
}

/** δ(x) δ(y) about a point, cut off at a degree. */
function smearedDelta(at: Point, half: number, degree: number): Polynomial {
  const term = (k: number): number => (k % 2 ? 0 : (k === 0 ? 1 : k % 4 ? -2 : 2) / (Math.PI * half));
  return inPowers(
    tabulate(degree + 1, degree + 1, (i, j) => term(i) * term(j)),
    at,
    half,
  );
}

export function polynomialLoad(plate: UnitPlate, degree: number): PolynomialLoad {
  const { frame, rigidity, edges, toLocal } = plate;
  const pressure = unitPressure(plate, 'lem');
  const fitted = fitPressure(plate, pressure, degree);
  const warnings = roughness(plate, pressure, (x, y) => evaluatePolynomial(fitted, x, y), 'loadDegree');
  const forces = loadTerms(plate.model).flatMap(({ point, force }) =>
    point && force ? { at: point, value: force } : [],
  );
  const half = forces.length > 0 ? diameter(plate) : 1;
  const deltas = forces.map(({ at }) => smearedDelta(toLocal(at), half, degree));
  /** Out to the first zero of the series. */
  const radius = half * Math.sin(Math.min(Math.PI / 2, Math.PI / (degree + 1)));
  if (forces.length > 0) {
    warnings.push(
      `Each point load is smeared over a radius of about ${formatNumber(radius * frame.size, 2)} m. The deflection under it is several per cent too low, and the moments near it, which theory makes unbounded, mean little.`,
    );
  }
  const spilt = forces.findIndex(({ at }) =>
    edges.some(({ curve }) => closestOnCurve(curve, toLocal(at)).distance < radius),
  );
  if (spilt >= 0) {
    const share = areaIntegral(edges, (x, y) => evaluatePolynomial(deltas[spilt], x, y), degree + 1);
    warnings.push(
      `The point load at ${describePoint(forces[spilt].at)} is smeared across an edge, and the plate gets ${formatPercent(share)} of it, so all results may be far off. Use "auto".`,
    );
  }
  return {
    pressure: combinePolynomials(
      [fitted, ...deltas],
      [1, ...forces.map(({ value }) => (value * frame.size ** 2) / rigidity)],
    ),
    total: forces.reduce((sum, { value }) => sum + value, totalForce(plate, pressure)),
    singularPoints: forces.map(({ at }) => ({
      at,
      radius: 1e-6 * frame.size,
      moments: 'unbounded',
      shears: 'unbounded',
      forces: 'regular',
    })),
    warnings,
  };
}
