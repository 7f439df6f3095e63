import type { Model, Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { pressureField } from '../common/loads';

/** The pressure summed over a plate that is the image of the unit square, whose area grows by `stretch`. */
export function totalLoad(
  model: Model,
  place: (xi: number, eta: number) => Point,
  stretch: (xi: number, eta: number) => number,
): number {
  const pressure = pressureField(model);
  const { points, weights } = gaussLegendre(32);
  let sum = 0;
  for (const [i, xi] of points.entries())
    for (const [j, eta] of points.entries())
      sum += weights[i] * weights[j] * stretch(xi, eta) * pressure(...place(xi, eta));
  return sum;
}
