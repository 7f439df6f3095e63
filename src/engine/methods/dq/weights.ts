/** Differential quadrature weights on [0, 1] (Shu and Richards 1992), for polynomials or for harmonics (Chen et al. 1997). */
import { identity, type Matrix, product, rowOf, tabulate } from '../../../numerics/matrix';

export type Basis = 'polynomial' | 'harmonic';

/** The factor that stands for a distance in Lagrange's products, and its slope at zero. */
const FACTORS: Record<Basis, { of(distance: number): number; slope: number }> = {
  polynomial: { of: (distance) => distance, slope: 1 },
  harmonic: { of: (distance) => Math.sin((Math.PI * distance) / 2), slope: Math.PI / 2 },
};

export interface Weights {
  nodes: number[];
  /** Entry r takes the values at the nodes to derivative r there, from the identity up to the fourth. */
  derivatives: Matrix[];
  /** The share of each node in the value at x. */
  interpolate(x: number): Float64Array;
}

export function quadratureWeights(nodes: number[], basis: Basis = 'polynomial'): Weights {
  const { of, slope } = FACTORS[basis];
  const size = nodes.length;
  // Times 4, which keeps the products of many small distances near 1.
  const products = nodes.map((x, i) =>
    nodes.reduce((total, other, k) => (k === i ? total : 4 * total * of(x - other)), 1),
  );
  const first = tabulate(size, size, (i, j) =>
    i === j ? 0 : (slope * products[i]) / (products[j] * of(nodes[i] - nodes[j])),
  );
  for (let i = 0; i < size; i++) first.data[i * (size + 1)] = -rowOf(first, i).reduce((sum, entry) => sum + entry, 0);
  const derivatives = [identity(size), first];
  for (let order = 2; order <= 4; order++) derivatives.push(product(first, derivatives[order - 1]));
  return {
    nodes,
    derivatives,
    interpolate(x) {
      const shares = new Float64Array(size);
      let all = 0.25;
      for (let j = 0; j < size; j++) {
        shares[j] = of(x - nodes[j]);
        if (Math.abs(shares[j]) < 1e-15) return shares.fill(0).fill(1, j, j + 1);
        all *= 4 * shares[j];
      }
      return shares.map((factor, j) => all / (factor * products[j]));
    },
  };
}
