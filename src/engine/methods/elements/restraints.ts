/** The supports of a low-order mesh, lumped at its nodes. Springs are per unit length of the plan. */
import { distance } from '../../../geometry/plane';
import type { SupportResult } from '../../result';
import type { Block, Hold, Solved } from './assembly';
import type { Mesh, SideLine } from './mesh-types';

/** One direction of one node that is held or has a spring. */
export interface Restraint extends Hold {
  stiffness: number;
  /** An index into the model's supports; none for an edge. */
  owner?: number;
  /** By which the rigid restraints of one node share its reaction. */
  share: number;
}

export interface NodalSupports {
  holds: Hold[];
  springs: Block[];
  /** `first` gives the index of a node's first unknown. */
  reactions(solved: Solved, first: (node: number) => number): { reaction: number; supports: SupportResult[] };
}

/** At the node on one end of a line: the rotation about it, and all that it holds rigidly besides w. */
type LineDirections = (node: number, line: SideLine, end: number) => { across: number[]; held: number[][] };

/** `w` is the place of the deflection among the unknowns of a node. */
export function restraintsOf(
  { problem, nodes, sides, points }: Mesh,
  w: number,
  directions: LineDirections,
): Restraint[] {
  const all: Restraint[] = [];
  const add = (site: number, weights: number[], stiffness: number, owner?: number, share = 1): void => {
    if (stiffness > 0) all.push({ site, weights, stiffness, owner, share });
  };
  const alongZ = [...Array<number>(w).fill(0), 1];
  for (const { from, to, line } of sides) {
    if (!line) continue;
    const { translation, rotation, walls, heldByEdge } = line.condition;
    const half = distance(nodes[from], nodes[to]) / 2;
    const ofWalls = walls.reduce((sum, wall) => sum + problem.supports[wall].stiffness, 0);
    [from, to].forEach((node, end) => {
      const { across, held } = directions(node, line, end);
      if (heldByEdge) add(node, alongZ, Infinity, undefined, half);
      else if (ofWalls < Infinity) add(node, alongZ, (translation - ofWalls) * half);
      for (const wall of heldByEdge ? [] : walls)
        add(node, alongZ, problem.supports[wall].stiffness * half, wall, half);
      add(node, across, rotation * half);
      for (const weights of held) add(node, weights, Infinity);
    });
  }
  const onLines = new Set(all.filter((one) => one.weights[w] && one.stiffness === Infinity).map(({ site }) => site));
  for (const { term, node } of points)
    if (term.bearing && !onLines.has(node)) add(node, alongZ, term.bearing.stiffness, term.index);
  return all;
}

export function lumpedSupports(mesh: Mesh, all: Restraint[], w: number, perNode: number): NodalSupports {
  const holds = all.filter(({ stiffness }) => stiffness === Infinity);
  const springs = all
    .filter(({ stiffness }) => stiffness < Infinity)
    .map(({ site, weights, stiffness }) => ({
      sites: [site],
      stiffness: new Float64Array(perNode ** 2).map(
        (_, k) => stiffness * (weights[Math.floor(k / perNode)] ?? 0) * (weights[k % perNode] ?? 0),
      ),
    }));
  const shares = new Float64Array(mesh.nodes.length);
  for (const { site, weights, share } of holds) if (weights[w]) shares[site] += share;

  const reactions: NodalSupports['reactions'] = ({ displacement, reactions: forces }, first) => {
    const supports = mesh.problem.supports.map(() => ({ force: 0 }));
    let reaction = 0;
    for (const { site, weights, stiffness, owner, share } of all) {
      if (!weights[w]) continue;
      const own = first(site) + w;
      const force = stiffness === Infinity ? (forces[own] * share) / shares[site] : stiffness * displacement[own];
      reaction += force;
      if (owner !== undefined) supports[owner].force += force;
    }
    return { reaction, supports };
  };
  return { holds, springs, reactions };
}
