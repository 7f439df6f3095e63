/**
 * The equations are not symmetric, so the sparse Cholesky solver does not apply. Numbered in levels of neighbours
 * (Cuthill and McKee 1969) they are block tridiagonal, and each block is eliminated by dense LU.
 */
import { PlateError } from '../../../model/failure';
import { heap } from '../../../numerics/heap';
import { LuFactor } from '../../../numerics/lu';
import { accumulate, type Matrix, product, rowOf, zeros } from '../../../numerics/matrix';

/** A full matrix on the free unknowns of some nodes, in order. */
export interface NodalBlock {
  nodes: number[];
  matrix: Matrix;
}

/** How many numbers the elimination may keep. */
const MOST_ENTRIES = 2.5e7;

function levelsOf(count: number, blocks: NodalBlock[]): number[][] {
  const neighbours = Array.from({ length: count }, (): number[] => []);
  for (const { nodes } of blocks) for (const node of nodes) neighbours[node].push(...nodes);
  const spread = (start: number[]): number[][] => {
    const seen = new Set(start);
    const levels: number[][] = [];
    for (let level = start; level.length > 0; ) {
      levels.push(level);
      level = level.flatMap((node) => neighbours[node]).filter((node) => !seen.has(node) && seen.add(node));
    }
    return levels;
  };
  // From a far end of the mesh, the levels are many and narrow.
  return spread(spread([blocks[0].nodes[0]]).flat().slice(-1));
}

/**
 * `forces[node]` has a row for each free unknown and a column for each loading, and so has each answer.
 * Throws `SingularMatrixError` at a zero pivot.
 */
export async function solveByLevels(
  blocks: NodalBlock[],
  forces: Matrix[],
  pause: () => Promise<void>,
): Promise<{ answers: Matrix[]; pivotRatio: number }> {
  const loadings = forces[0].columns;
  const levels = levelsOf(forces.length, blocks);
  const [levelOf, offset] = [new Int32Array(forces.length), new Int32Array(forces.length)];
  const sizes = levels.map((level, k) =>
    level.reduce((size, node) => {
      [levelOf[node], offset[node]] = [k, size];
      return size + forces[node].rows;
    }, 0),
  );
  if (sizes.reduce((sum, size) => sum + size * size, 0) > MOST_ENTRIES) {
    const message = `This mesh has ${forces.length} nodes, too many for finite-volume. Use fewer "divisions", or "auto".`;
    throw new PlateError('too-large', message, { path: 'method.divisions' });
  }
  const touching = levels.map((): NodalBlock[] => []);
  for (const block of blocks)
    for (const k of new Set(block.nodes.map((node) => levelOf[node]))) touching[k].push(block);

  /** A level's equations: on the level before, on itself, and on the next one followed by the forces. */
  const equations = (k: number): Matrix[] => {
    const parts = [sizes[k - 1] ?? 0, sizes[k], (sizes[k + 1] ?? 0) + loadings].map((width) => zeros(sizes[k], width));
    for (const { nodes, matrix } of touching[k]) {
      const places = nodes.flatMap((node) =>
        Array.from({ length: forces[node].rows }, (_, i) => [levelOf[node] - k + 1, offset[node] + i]),
      );
      places.forEach(([own, row], i) => {
        for (let j = 0; own === 1 && j < places.length; j++) {
          const part = parts[places[j][0]];
          part.data[row * part.columns + places[j][1]] += matrix.data[i * places.length + j];
        }
      });
    }
    for (const node of levels[k])
      for (let i = 0; i < forces[node].rows; i++)
        rowOf(parts[2], offset[node] + i).set(rowOf(forces[node], i), parts[2].columns - loadings);
    return parts;
  };

  const reduced: Matrix[] = [];
  let pivotRatio = 1;
  for (let k = 0; k < levels.length; k++) {
    const [before, own, after] = equations(k);
    if (sizes[k] > 0 && sizes[k - 1] > 0) {
      const carried = product(before, reduced[k - 1]);
      accumulate(own, -1, columnsOf(carried, 0, sizes[k]));
      for (let i = 0; i < sizes[k]; i++)
        for (let j = 1; j <= loadings; j++)
          after.data[(i + 1) * after.columns - j] -= carried.data[(i + 1) * carried.columns - j];
    }
    reduced[k] = heap.scope(() => {
      if (sizes[k] === 0) return after;
      const factor = new LuFactor(own);
      pivotRatio = Math.min(pivotRatio, factor.pivotRatio);
      return factor.solveMatrix(after);
    });
    await pause();
  }

  const solved: Matrix[] = [];
  for (let k = levels.length - 1; k >= 0; k--) {
    const next = sizes[k + 1] ?? 0;
    solved[k] = columnsOf(reduced[k], next, loadings);
    if (next > 0 && sizes[k] > 0) accumulate(solved[k], -1, product(columnsOf(reduced[k], 0, next), solved[k + 1]));
  }
  const answers = forces.map(({ rows }, node) => ({
    rows,
    columns: loadings,
    data: solved[levelOf[node]].data.subarray(offset[node] * loadings, (offset[node] + rows) * loadings),
  }));
  return { answers, pivotRatio };
}

function columnsOf(matrix: Matrix, first: number, count: number): Matrix {
  const part = zeros(matrix.rows, count);
  for (let i = 0; i < matrix.rows; i++) part.data.set(rowOf(matrix, i).subarray(first, first + count), i * count);
  return part;
}
