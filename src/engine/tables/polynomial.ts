import type { PolynomialResult } from '../result';
import { labelColumns, type Table, tabulate } from '../table';

/** A row for each term of w = Σ coefficient · ξⁱ ηʲ, where ξ = (x − x0) / scale and η = (y − y0) / scale. */
export function polynomialTable({ origin, scale, terms }: PolynomialResult): Table {
  return [
    ...tabulate(terms, {
      'power of xi': ({ powers }) => powers[0],
      'power of eta': ({ powers }) => powers[1],
      'coefficient (m)': ({ coefficient }) => coefficient,
    }),
    ...labelColumns({ 'x0 (m)': origin[0], 'y0 (m)': origin[1], 'scale (m)': scale }, terms.length),
  ];
}
