/**
 * The shear strain lies in Nédélec's second family (1986): full P_{p−1} vectors with a continuous tangential part.
 * There are p functions for each edge, dual to its tangential Legendre moments, and then those with no such moments.
 */
import { allocate, type Block, part, read, rowAt } from '../../../numerics/block';
import { cholesky, gram, solveLower, solveLowerTransposed, transpose } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { triangleModes } from '../../../numerics/polynomials';
import { EDGE_VERTICES, REFERENCE_VERTICES } from './shape-functions';

/** An orthonormal basis of what `rows`, which are orthonormal, leave out: Gram–Schmidt on the unit vectors, with pivoting. */
function complement(rows: Float64Array[], size: number): Float64Array[] {
  const projector = Array.from({ length: size }, (_, i) =>
    Float64Array.from({ length: size }, (_, j) => (i === j ? 1 : 0)),
  );
  const remove = (direction: Float64Array): void => {
    for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) projector[i][j] -= direction[i] * direction[j];
  };
  rows.forEach(remove);
  return Array.from({ length: size - rows.length }, () => {
    const pivot = projector.reduce((best, row, i) => (row[i] > projector[best][best] ? i : best), 0);
    const length = Math.sqrt(projector[pivot][pivot]);
    const direction = projector[pivot].map((entry) => entry / length);
    remove(direction);
    return direction;
  });
}

/** The modes of the ξ and η components, a column for each function. `moments` holds ∫ψ Lₖ along each edge. */
export function shearBasis(degree: number, moments: Block[]): Float64Array[] {
  const modes = triangleModes(degree - 1);
  const [size, edgeCount] = [2 * modes, 3 * degree];
  const functions = heap.scope(() => {
    const traces = allocate(edgeCount, size);
    for (let row = 0; row < edgeCount; row++) {
      const edge = Math.floor(row / degree);
      const [from, to] = EDGE_VERTICES[edge].map((vertex) => REFERENCE_VERTICES[vertex]);
      for (let j = 0; j < size; j++) {
        const axis = j < modes ? 0 : 1;
        heap.f64[rowAt(traces, row) + j] =
          (to[axis] - from[axis]) * heap.f64[rowAt(moments[edge], j % modes) + (row % degree)];
      }
    }
    const readRows = (): Float64Array[] => Array.from({ length: edgeCount }, (_, row) => read(part(traces, row, 0, 1)));
    const normal = gram(transpose(traces));
    cholesky(normal);
    solveLower(normal, traces);
    const interior = complement(readRows(), size);
    solveLowerTransposed(normal, traces);
    return [...readRows(), ...interior];
  });
  return [0, modes].map((first) =>
    Float64Array.from({ length: modes * size }, (_, k) => functions[k % size][first + Math.floor(k / size)]),
  );
}
