/** A matrix that reversing both its rows and its columns leaves as it is acts on even and odd vectors apart (Chen et al. 1997). */
import { solveDense } from '../../../../numerics/lu';
import { type Matrix, tabulate } from '../../../../numerics/matrix';
import type { Pencil } from '../spectrum';

type Parity = 1 | -1;

const PARITIES: Parity[] = [1, -1];

/** P ± JQ. The centre of an odd order belongs to the even half. */
function fold({ rows: order, data }: Matrix, parity: Parity): Matrix {
  const half = (order + Number(parity > 0)) >> 1;
  return tabulate(half, half, (i, j) => {
    const opposite = order - 1 - j;
    return data[i * order + j] + (opposite === j ? 0 : parity * data[i * order + opposite]);
  });
}

function unfold(half: Float64Array, parity: Parity, order: number): Float64Array {
  const whole = new Float64Array(order);
  for (const [i, value] of half.entries()) {
    whole[order - 1 - i] = parity * value;
    whole[i] = value;
  }
  return whole;
}

export function splitPencil({ A, B }: Pencil): Pencil[] {
  return PARITIES.map((parity) => ({
    A: fold(A, parity),
    B: typeof B === 'number' ? B : fold(B, parity),
    expand: (vector) => unfold(vector, parity, A.rows),
  }));
}

/** A⁻¹b for a centrosymmetric A and any b. */
export function solveSplit(A: Matrix, b: Float64Array): Float64Array {
  const [even, odd] = PARITIES.map((parity) => {
    const half = fold(A, parity);
    const share = tabulate(half.rows, 1, (i) => (b[i] + parity * b[A.rows - 1 - i]) / 2);
    return unfold(half.rows > 0 ? solveDense(half, share).data : share.data, parity, A.rows);
  });
  return even.map((value, i) => value + odd[i]);
}
