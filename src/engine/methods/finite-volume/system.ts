/** Drops the equations of held unknowns, turning the slopes and moments on slanted edges, and solves the rest. */
import { PlateError } from '../../../model/failure';
import { SingularMatrixError } from '../../../numerics/lu';
import { type Matrix, product, rowOf, tabulate, transposed, zeros } from '../../../numerics/matrix';
import { dot } from '../../../numerics/vectors';
import { Assembly, type Hold, type Solved } from '../elements/assembly';
import { type NodalBlock, solveByLevels } from './levels';

const LEAST_PIVOT_RATIO = 1e-11;

/** Each row is a free direction of (w, w,x, w,y). Slopes are taken over `length`, so that pivots compare. */
function freeDirections(holds: Hold[], length: number): Matrix {
  const site = new Assembly(
    [3],
    holds.map(({ weights }) => ({ site: 0, weights })),
  );
  const parts = [1, 1 / length, 1 / length].map((scale, k) => site.toFree(new Float64Array(3).fill(scale, k, k + 1)));
  return tabulate(site.unknowns, 3, (i, k) => parts[k][i]);
}

function onFreeUnknowns({ nodes, matrix }: NodalBlock, directions: Matrix[]): NodalBlock {
  const count = nodes.reduce((sum, node) => sum + directions[node].rows, 0);
  if (count === 0) return { nodes, matrix: zeros(0, 0) };
  const turn = zeros(count, matrix.rows);
  let row = 0;
  nodes.forEach((node, k) => {
    for (let i = 0; i < directions[node].rows; i++) rowOf(turn, row++).set(rowOf(directions[node], i), 3 * k);
  });
  return { nodes, matrix: product(product(turn, matrix), transposed(turn)) };
}

/** `blocks` and `forces` are on all three unknowns of each node. `length` is about that of an element. */
export async function solveBalance(
  blocks: NodalBlock[],
  holds: Hold[],
  forces: Float64Array[],
  length: number,
  pause: () => Promise<void>,
): Promise<{ unknowns: number; solved: Solved[] }> {
  const byNode = Array.from({ length: forces[0].length / 3 }, (): Hold[] => []);
  for (const hold of holds) byNode[hold.site].push(hold);
  const unheld = freeDirections([], length);
  const directions = byNode.map((own) => (own.length > 0 ? freeDirections(own, length) : unheld));
  const free = directions.map((own, node) =>
    tabulate(own.rows, forces.length, (i, k) => dot(rowOf(own, i), forces[k].subarray(3 * node, 3 * node + 3))),
  );
  const turned = blocks.map((block) => onFreeUnknowns(block, directions));
  const { answers, pivotRatio } = await solveByLevels(turned, free, pause).catch((error) => {
    if (error instanceof SingularMatrixError) return { answers: [], pivotRatio: 0 };
    throw error;
  });
  if (!(pivotRatio > LEAST_PIVOT_RATIO)) {
    const message = 'The finite-volume equations are singular on this mesh. Change "divisions", or use "auto".';
    throw new PlateError('method-not-applicable', message, { path: 'method' });
  }
  const solved = forces.map((vector, loading) => {
    const displacement = new Float64Array(vector.length);
    directions.forEach(({ data }, node) => {
      for (let k = 0; k < data.length; k++)
        displacement[3 * node + (k % 3)] += data[k] * answers[node].data[Math.floor(k / 3) * forces.length + loading];
    });
    const reactions = vector.slice();
    for (const { nodes, matrix } of blocks) {
      const own = cornerValues(nodes, displacement);
      for (let i = 0; i < own.length; i++)
        reactions[3 * nodes[Math.floor(i / 3)] + (i % 3)] -= dot(rowOf(matrix, i), own);
    }
    return { displacement, reactions };
  });
  return { unknowns: directions.reduce((sum, { rows }) => sum + rows, 0), solved };
}

export function cornerValues(nodes: number[], vector: Float64Array): Float64Array {
  return new Float64Array(3 * nodes.length).map((_, k) => vector[3 * nodes[Math.floor(k / 3)] + (k % 3)]);
}
