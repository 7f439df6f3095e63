/** A particular solution of ∇⁴w = q on the square of side 1 about the origin, by integrating the highest derivative. */
import { minimumNorm } from '../../../numerics/least-squares';
import { combination, kronecker, type Matrix, product, tabulate, transposed } from '../../../numerics/matrix';
import { chebyshevDerivatives, chebyshevNodes, chebyshevTransform, integrateSeries } from '../common/fitted/chebyshev';
import type { Surface } from '../common/fitted/pressure';
import { termCount, termIndex } from '../common/polynomial';

/** The partial derivatives up to `order`, in the order of `termIndex`. */
export type Particular = (x: number, y: number, order: number) => Float64Array;

/** From the square to [−1, 1]². */
const STRETCH = 2;

/** As columns of Chebyshev coefficients: 1, x, x²/2, x³/6, then each Lagrange polynomial integrated four times. */
function integratedFunctions(n: number): Matrix {
  const integrated = (series: number[], times: number): number[] =>
    times === 0 ? series : integrated(integrateSeries(series), times - 1);
  const { data } = transposed(chebyshevTransform(n));
  const functions = [
    ...[0, 1, 2, 3].map((times) => integrated([1], times)),
    ...Array.from({ length: n }, (_, j) => integrated([...data.subarray(j * n, (j + 1) * n)], 4)),
  ];
  return tabulate(n + 4, n + 4, (k, j) => functions[j][k] ?? 0);
}

function seriesPartials({ rows: count, data }: Matrix): Particular {
  return (x, y, order) => {
    const [alongX, alongY] = [x, y].map((at) => chebyshevDerivatives(count, STRETCH * at, order));
    const partials = new Float64Array(termCount(order));
    for (let j = 0; j <= order; j++) {
      const factors = alongY[j];
      for (let k = 0; k < count; k++) {
        let sum = 0;
        for (let l = 0; l < count; l++) sum += data[k * count + l] * factors[l];
        for (let i = 0; i + j <= order; i++) partials[termIndex(i, j)] += STRETCH ** (i + j) * alongX[i][k] * sum;
      }
    }
    return partials;
  };
}

export function particularSolution(pressure: Surface, n: number): Particular {
  const nodes = chebyshevNodes(n);
  const functions = integratedFunctions(n);
  const tables = nodes.map((x) => chebyshevDerivatives(n + 4, x, 4));
  const [G0, G2, G4] = [0, 2, 4].map((order) =>
    product(
      tabulate(n, n + 4, (i, k) => tables[i][order][k]),
      functions,
    ),
  );
  const equations = combination([1, kronecker(G4, G0)], [2, kronecker(G2, G2)], [1, kronecker(G0, G4)]);
  const loads = tabulate(n, n, (i, j) => pressure(nodes[i] / STRETCH, nodes[j] / STRETCH) / STRETCH ** 4);
  const U = { rows: n + 4, columns: n + 4, data: minimumNorm(equations, loads.data).solution };
  return seriesPartials(product(product(functions, U), transposed(functions)));
}
