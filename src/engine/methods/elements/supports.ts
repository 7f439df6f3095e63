/** The supports of a mesh whose nodes begin with w and its two slopes, or the rotations ψ that stand for them. */
import { unitTangent } from '../../../geometry/curves';
import { toUnit } from '../../../geometry/loops';
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { requireSupport } from '../../analyses/static/solve';
import { freeMotions, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import type { SupportResult } from '../../result';
import type { Block, Hold, Solved } from './assembly';
import type { Mesh } from './mesh-types';

/** One direction of one node that is held or sprung. */
interface Restraint extends Hold {
  stiffness: number;
  /** Indices into the model's supports; none for an edge. */
  owners: number[];
  /** By which rigid restraints of one node share its reaction. */
  share: number;
}

export interface NodalSupports {
  holds: Hold[];
  springs: Block[];
  /** `first` gives the index of a node's w. */
  reactions(solved: Solved, first: (node: number) => number): { reaction: number; supports: SupportResult[] };
}

function restraints({ problem, nodes, sides, points }: Mesh): Restraint[] {
  const all: Restraint[] = [];
  const add = (site: number, weights: number[], stiffness: number, owners: number[] = [], share = 1): void => {
    if (stiffness > 0) all.push({ site, weights, stiffness, owners, share });
  };
  const stiffnessOf = (index: number): number =>
    (problem.supports[index] as { stiffness?: number }).stiffness ?? Infinity;
  for (const { from, to, line } of sides) {
    if (!line) continue;
    const { translation, rotation, tilt, walls, heldByEdge } = line.condition;
    const half = distance(nodes[from], nodes[to]) / 2;
    const ofWalls = walls.reduce((sum, wall) => sum + stiffnessOf(wall), 0);
    [from, to].forEach((node, end) => {
      const [tx, ty] = unitTangent(line.curve, end);
      if (heldByEdge) add(node, [1], Infinity, [], half);
      else if (ofWalls < Infinity) add(node, [1], (translation - ofWalls) * half);
      for (const wall of heldByEdge ? [] : walls) add(node, [1], stiffnessOf(wall) * half, [wall], half);
      add(node, [0, ty, -tx], rotation * half);
      // A thin plate that is held along a line cannot tilt along it, but these elements leave a soft edge its freedom.
      if (tilt) add(node, [0, tx, ty], Infinity);
    });
  }
  const onLines = new Set(all.filter((one) => one.weights[0] && one.stiffness === Infinity).map(({ site }) => site));
  for (const { list, index, node } of points) {
    if (list === 'supports' && !onLines.has(node)) add(node, [1], stiffnessOf(index), [index]);
  }
  return all;
}

/** Springs are lumped at the nodes. Throws if the plate can move as a rigid body. `perNode` is at least 3. */
export function nodalSupports(mesh: Mesh, perNode = 3): NodalSupports {
  const all = restraints(mesh);
  const { frame } = mesh.problem.domain;
  const constraints = all.map(({ site, weights }) =>
    weights[0] ? holdsPoint(toUnit(frame, mesh.nodes[site])) : holdsSlope(weights.slice(1) as Point),
  );
  requireSupport(freeMotions(constraints).length);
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
  for (const { site, weights, share } of holds) if (weights[0]) shares[site] += share;

  const reactions: NodalSupports['reactions'] = ({ displacement, reactions: forces }, first) => {
    const supports = mesh.problem.supports.map(() => ({ force: 0 }));
    let reaction = 0;
    for (const { site, weights, stiffness, owners, share } of all) {
      if (!weights[0]) continue;
      const force =
        stiffness === Infinity ? (forces[first(site)] * share) / shares[site] : stiffness * displacement[first(site)];
      reaction += force;
      for (const owner of owners) supports[owner].force += force;
    }
    return { reaction, supports };
  };
  return { holds, springs, reactions };
}
