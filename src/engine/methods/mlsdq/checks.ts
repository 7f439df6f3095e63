/** Two independent signs of a wrong answer. Neither is an estimate of the error. */

import { displayMesh } from '../../../geometry/display-mesh';
import { cross, distance, minus } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import { formatPercent } from '../../../model/format';
import type { Model, Point, Symmetric3 } from '../../../model/types';
import { collapsedGauss } from '../../../numerics/quadrature';
import { largestMagnitude } from '../../../numerics/vectors';
import { apply } from '../../mechanics/symmetric3';
import { loadTerms } from '../../problem/terms/table';
import { pressureField } from '../common/loads';
import type { Collocated, Deflection } from './collocation';

const TOLERATED_CHANGE = 0.02;
const TOLERATED_IMBALANCE = 0.03;
const VERTICES = 80;
const CURE = 'Change the points or the support, and compare with "auto".';

/**
 * The work of the pressure equals twice the strain energy (Clapeyron's theorem). Collocation does not enforce that, so
 * it shows a misjudged patch, and load that leaks away at a corner. `partials` gives w up to its second derivatives.
 */
export function balanceWarnings(model: Model, D: Symmetric3, partials: (at: Point) => number[]): string[] {
  const { points, triangles } = displayMesh(model.outline, [], VERTICES);
  const pressure = pressureField(model);
  let [energy, work] = [0, 0];
  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = Array.from(
      triangles.subarray(first, first + 3),
      (k): Point => [points[2 * k], points[2 * k + 1]],
    );
    const [u, v] = [minus(b, a), minus(c, a)];
    const rule = (count: number): { at: Point; weight: number }[] => {
      const { xi, eta, weights } = collapsedGauss(count);
      return Array.from(weights, (weight, k) => ({
        at: [a[0] + xi[k] * u[0] + eta[k] * v[0], a[1] + xi[k] * u[1] + eta[k] * v[1]],
        weight: weight * cross(u, v),
      }));
    };
    const samples = rule(2).map((sample) => ({ ...sample, w: partials(sample.at) }));
    for (const { weight, w } of samples) {
      const moments = apply(D, [w[3], w[5], 2 * w[4]]);
      energy += weight * (moments[0] * w[3] + moments[1] * w[5] + 2 * moments[2] * w[4]);
    }
    // The border of a patch needs many more points, at which a Taylor series of w is good enough.
    for (const { at, weight } of rule(7)) {
      const { at: centre, w } = samples.reduce((p, q) => (distance(at, q.at) < distance(at, p.at) ? q : p));
      const [x, y] = minus(at, centre);
      work += weight * pressure(...at) * (w[0] + x * (w[1] + (x * w[3]) / 2 + y * w[4]) + y * (w[2] + (y * w[5]) / 2));
    }
  }
  const imbalance = Math.abs(energy - work) / Math.min(energy, Math.abs(work));
  if (!(imbalance > TOLERATED_IMBALANCE)) return [];
  const patched = loadTerms(model).some(({ area }) => area);
  const advice = patched ? ' The borders of a patch should fall midway between nodes.' : '';
  return [
    `The strain energy and the work of the load differ by ${formatPercent(imbalance)}, so the result may be that far off or more.${advice} ${CURE}`,
  ];
}

/** The method converges erratically and its residuals say little, so a second solve tells whether to trust the first. */
export async function steadinessWarnings(
  points: Point[],
  first: Deflection,
  order: number,
  solveAgain: () => Promise<Collocated>,
): Promise<string[]> {
  const deflections = points.map((at) => first(at, 0)[0]);
  try {
    const { deflection } = await solveAgain();
    const change = largestMagnitude(points.map((at, k) => deflection(at, 0)[0] - deflections[k]));
    const share = change / largestMagnitude(deflections);
    if (!(share > TOLERATED_CHANGE)) return [];
    return [
      `The deflection changes by ${formatPercent(share)} at order ${order}, so it may be that far off or more. ${CURE}`,
    ];
  } catch (error) {
    if (!(error instanceof PlateError)) throw error;
    return [`These nodes do not allow a check at order ${order}, so the result may be far off. ${CURE}`];
  }
}
