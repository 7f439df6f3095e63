/**
 * Where a rigid wall meets another, or a held edge, at a slant, the two carry unbounded forces of opposite sign.
 * Only their sum converges, so the force near such a node is shared equally.
 */
import type { Topology } from './mesh/topology';
import type { Problem } from './problem';
import { ANGLE_SNAP, directionFrom } from './wedges';

export interface Junction {
  node: number;
  walls: number[];
}

export function slantedJunctions(problem: Problem, topology: Topology): Junction[] {
  if (!problem.supports.some(({ type }) => type === 'line')) return [];
  return problem.domain.nodes.flatMap((_, node) => {
    const rigid = topology.vertexEdges[node]
      .map((edge) => topology.edges[edge])
      .filter(({ segment }) => segment >= 0 && problem.segments[segment].translation === Infinity)
      .map((edge) => {
        const { heldByEdge, walls } = problem.segments[edge.segment];
        return { walls: heldByEdge ? [] : walls, direction: directionFrom(problem, topology, node, edge) };
      });
    const slanted = rigid.some(({ walls, direction: a }) =>
      rigid.some(
        ({ walls: others, direction: b }) =>
          `${walls}` !== `${others}` &&
          Math.abs((a[0] * b[0] + a[1] * b[1]) * (a[0] * b[1] - a[1] * b[0])) > ANGLE_SNAP,
      ),
    );
    return slanted ? [{ node, walls: [...new Set(rigid.flatMap(({ walls }) => walls))] }] : [];
  });
}
