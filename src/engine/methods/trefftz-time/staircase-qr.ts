/**
 * Householder least squares for one matrix and many right-hand sides that come one after another. A subdomain meets
 * only its neighbours, so the rows form a staircase and most zeros are never touched.
 */

/** A column counts as dependent once the earlier ones leave less than this share of its length. */
const DEPENDENT = 1e-13;

/** The entries of a row from some columns on. All others are zero. */
export type SparseRow = { start: number; values: Float64Array }[];

export interface Factored {
  rank: number;
  /** The unknowns of dependent columns are zero. */
  solve(side: ArrayLike<number>): Float64Array;
}

/** Applies I − vvᵀ, where v is zero outside `from` to `to`. */
function reflect(v: Float64Array, from: number, to: number, target: Float64Array): void {
  let along = 0;
  for (let i = from; i < to; i++) along += v[i] * target[i];
  for (let i = from; i < to; i++) target[i] -= along * v[i];
}

/** The same for four targets, which reads v a quarter as often. */
function reflectFour(v: Float64Array, from: number, to: number, [a, b, c, d]: Float64Array[]): void {
  let alongA = 0;
  let alongB = 0;
  let alongC = 0;
  let alongD = 0;
  for (let i = from; i < to; i++) {
    const entry = v[i];
    alongA += entry * a[i];
    alongB += entry * b[i];
    alongC += entry * c[i];
    alongD += entry * d[i];
  }
  for (let i = from; i < to; i++) {
    const entry = v[i];
    a[i] -= alongA * entry;
    b[i] -= alongB * entry;
    c[i] -= alongC * entry;
    d[i] -= alongD * entry;
  }
}

function length(column: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += column[i] * column[i];
  return Math.sqrt(sum);
}

export async function factorStaircase(rows: SparseRow[], count: number, pause: () => Promise<void>): Promise<Factored> {
  const firsts = rows.map((row) => Math.min(...row.map(({ start }) => start)));
  const order = rows.map((_, i) => i).sort((a, b) => firsts[a] - firsts[b]);
  const columns = Array.from({ length: count }, () => new Float64Array(rows.length));
  const tops = new Int32Array(count).fill(rows.length);
  order.forEach((source, i) => {
    for (const { start, values } of rows[source]) {
      for (let k = 0; k < values.length; k++) {
        columns[start + k][i] = values[k];
        tops[start + k] = Math.min(tops[start + k], i);
      }
    }
  });

  const steps: { column: number; end: number; pivot: number }[] = [];
  for (let k = 0, end = 0; k < count; k++) {
    while (end < rows.length && firsts[order[end]] <= k) end++;
    const [v, row] = [columns[k], steps.length];
    const rest = length(v, row, end);
    if (!(rest > DEPENDENT * length(v, 0, end))) continue;
    const pivot = v[row] > 0 ? -rest : rest;
    v[row] -= pivot;
    const scale = 1 / Math.sqrt(rest * Math.abs(v[row]));
    for (let i = row; i < end; i++) v[i] *= scale;
    const targets = columns.filter((_, j) => j > k && tops[j] < end);
    while (targets.length >= 4) reflectFour(v, row, end, targets.splice(-4));
    for (const target of targets) reflect(v, row, end, target);
    steps.push({ column: k, end, pivot });
    await pause();
  }

  const solve = (side: ArrayLike<number>): Float64Array => {
    const [vector, solution] = [Float64Array.from(order, (source) => side[source]), new Float64Array(count)];
    for (const [row, { column, end }] of steps.entries()) reflect(columns[column], row, end, vector);
    for (let row = steps.length - 1; row >= 0; row--) {
      const { column, pivot } = steps[row];
      const [entries, value] = [columns[column], vector[row] / pivot];
      solution[column] = value;
      for (let i = 0; i < row; i++) vector[i] -= value * entries[i];
    }
    return solution;
  };
  return { rank: steps.length, solve };
}
