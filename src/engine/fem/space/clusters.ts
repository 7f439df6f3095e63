/**
 * Round-off in a stiffness matrix grows as (deflection / element size)². So within a cluster of tiny elements the
 * unknowns are deflections relative to one anchor, and the function of the anchor is flat across the cluster.
 */
import type { FineMesh } from '../mesh/fine-mesh';
import type { FunctionTable } from './functions';

/** Clusters nest: each level joins edges this much shorter than the last, starting from the plate's size. */
export const CLUSTER_RATIO = 1e-3;

/** The groups of vertices that edges shorter than `length` join. Each starts with an end of its shortest edge. */
export function findClusters({ edges }: FineMesh, length: number): number[][] {
  const groups = new Map<number, number[]>();
  const groupOf = (vertex: number): number[] => {
    const group = groups.get(vertex) ?? [vertex];
    groups.set(vertex, group);
    return group;
  };
  const short = edges.filter((edge) => edge.length < length).sort((a, b) => a.length - b.length);
  const age = new Map<number[], number>();
  short.forEach(({ from, to }, order) => {
    const [a, b] = [groupOf(from), groupOf(to)];
    if (a === b) return;
    const [older, younger] = (age.get(a) ?? order) <= (age.get(b) ?? order) ? [a, b] : [b, a];
    age.set(older, age.get(older) ?? order);
    age.delete(younger);
    for (const vertex of younger) groups.set(vertex, older);
    for (const vertex of younger) older.push(vertex);
  });
  return [...age.keys()];
}

export function tieClusters(mesh: FineMesh, table: FunctionTable, plateSize: number): void {
  for (let length = CLUSTER_RATIO * plateSize; ; length *= CLUSTER_RATIO) {
    const clusters = findClusters(mesh, length);
    if (clusters.length === 0) return;
    for (const cluster of clusters) {
      // A vertex with no unknown of its own is held, and needs no ties, or moves with the head of a column.
      const anchor = cluster.find((vertex) => table.isHeld(vertex)) ?? cluster[0];
      const terms = table.terms(anchor);
      for (const vertex of cluster) {
        if (vertex === anchor || table.isHeld(vertex)) continue;
        if (terms.length > 0) table.ties.set(vertex, terms);
        else table.ties.delete(vertex);
      }
    }
  }
}
