import { degreeOf, type Polynomial, termCount, termIndex } from '../common/polynomial';

/** The paper's particular solution of ∇²f = source: the one that is divisible by x². Truncated results depend on it. */
export function poissonSolution(source: Polynomial): Polynomial {
  const degree = degreeOf(source);
  const solution = new Float64Array(termCount(degree + 2));
  for (let total = 0; total <= degree; total++) {
    for (let j = total; j >= 0; j--) {
      const i = total - j;
      const fromAbove = i >= 2 ? (j + 2) * (j + 1) * solution[termIndex(i, j + 2)] : 0;
      solution[termIndex(i + 2, j)] = (source[termIndex(i, j)] - fromAbove) / ((i + 2) * (i + 1));
    }
  }
  return solution;
}
