/** Matrices of a dozen rows, for which a trip through the kernels' heap costs more than the arithmetic. */
export type Row = number[];

const blankRows: Row[] = [];

/** A copy of a row that already holds doubles, which spares the engine converting it at the first fraction. */
function blank(length: number): Row {
  blankRows[length] ??= Array.from({ length }, () => 0.5).fill(0);
  return blankRows[length].slice();
}

export function zeros(rows: number, columns: number): Row[] {
  const matrix: Row[] = [];
  for (let i = 0; i < rows; i++) matrix.push(blank(columns));
  return matrix;
}

/** Over the length of `a`. */
export function inner(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** Σ weights[k] · rows[k] */
export function combination(weights: ArrayLike<number>, rows: Row[]): Row {
  const sum = blank(rows[0].length);
  for (let k = 0; k < weights.length; k++) {
    if (weights[k] !== 0) for (let j = 0; j < sum.length; j++) sum[j] += weights[k] * rows[k][j];
  }
  return sum;
}

/** A B */
export const multiplied = (a: Row[], b: Row[]): Row[] => a.map((row) => combination(row, b));

/** sum += weight · Aᵀ B */
export function addProduct(sum: Row[], weight: number, a: Row[], b: Row[]): Row[] {
  for (let k = 0; k < a.length; k++) {
    const right = b[k];
    for (let i = 0; i < sum.length; i++) {
      const row = sum[i];
      const factor = weight * a[k][i];
      if (factor !== 0) for (let j = 0; j < row.length; j++) row[j] += factor * right[j];
    }
  }
  return sum;
}

/** Gauss–Jordan elimination with row exchanges, in place. Returns the determinant of the leading square. */
function eliminate(rows: Row[]): number {
  let product = 1;
  for (let k = 0; k < rows.length; k++) {
    let best = k;
    for (let i = k + 1; i < rows.length; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i;
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const top = rows[k];
    if (product !== 0) product *= best === k ? top[k] : -top[k];
    for (let j = top.length - 1; j >= k; j--) top[j] /= top[k];
    for (const row of rows) {
      const factor = row[k];
      if (row !== top && factor !== 0) for (let j = k; j < row.length; j++) row[j] -= factor * top[j];
    }
  }
  return product;
}

/** Of the leading square. */
export const determinant = (a: Row[]): number => eliminate(a.map((row) => row.slice(0, a.length)));

/** A⁻¹B. It is not finite if A is singular. */
export function divided(a: Row[], b: Row[]): Row[] {
  const rows = a.map((row, i) => row.concat(b[i]));
  eliminate(rows);
  return rows.map((row) => row.slice(a.length));
}

/** The leading square of a matrix that is symmetric but for round-off, row-major. */
export function symmetricBlock(a: Row[], order: number): Float64Array {
  const block = new Float64Array(order * order);
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) block[i * order + j] = (a[i][j] + a[j][i]) / 2;
  return block;
}
