import { rowAt } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import type { ElementView, Site } from './view';

/**
 * Adds ∫ density · φ for each function φ of w, from `first` on. Unless it `varies`, the density is taken to be constant
 * on a uniform view. It must not keep the site that it is given.
 */
export function integrateOver(
  { element: { jacobian }, reference, sites, shape }: ElementView,
  density: (site: Site, index: number) => number,
  varies = false,
  integrals: Float64Array = new Float64Array(reference.value.functions),
  first = 0,
): Float64Array {
  const [{ functions, modes, samples }, { inside, xi, eta, weights }] = [reference.value, reference.points];
  const table = shape || varies ? samples()[0] : modes[0];
  // One site that visits each point of a uniform element costs far less than a site for each.
  const roving = varies && !shape ? { ...sites[0] } : null;
  for (let q = 0; q < (roving ? inside : sites.length); q++) {
    if (roving) {
      roving.x = sites[0].x + jacobian[0] * xi[q] + jacobian[1] * eta[q];
      roving.y = sites[0].y + jacobian[2] * xi[q] + jacobian[3] * eta[q];
    }
    const site = roving ?? sites[q];
    // The first mode is the constant √2, on a triangle of area ½.
    const weight = density(site, q) * site.root ** 2 * (roving ? weights[q] : shape ? 1 : Math.SQRT1_2);
    const { f64 } = heap;
    for (let f = 0, row = rowAt(table, q); f < functions; f++) integrals[first + f] += weight * f64[row + f];
  }
  return integrals;
}

/** The three vertex functions sum to 1, so this is the integral of the density itself. */
export function total(integrals: Float64Array, first = 0): number {
  return integrals[first] + integrals[first + 1] + integrals[first + 2];
}
