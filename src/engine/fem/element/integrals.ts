import { rowAt } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import type { ElementView, Site } from './view';

/** Adds ∫ density · φ for each function φ of w, from `first` on. On a uniform view the density is taken to be constant. */
export function integrateOver(
  { reference, sites, shape }: ElementView,
  density: (site: Site, index: number) => number,
  integrals: Float64Array = new Float64Array(reference.value.functions),
  first = 0,
): Float64Array {
  const { functions, modes, samples } = reference.value;
  const table = shape ? samples()[0] : modes[0];
  const { f64 } = heap;
  sites.forEach((site, q) => {
    // The first mode is the constant √2, on a triangle of area ½.
    const weight = density(site, q) * site.root ** 2 * (shape ? 1 : Math.SQRT1_2);
    for (let f = 0; f < functions; f++) integrals[first + f] += weight * f64[rowAt(table, q) + f];
  });
  return integrals;
}

/** The three vertex functions sum to 1, so this is the integral of the density itself. */
export function total(integrals: Float64Array, first = 0): number {
  return integrals[first] + integrals[first + 1] + integrals[first + 2];
}
