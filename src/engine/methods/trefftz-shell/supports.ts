/** What holds a shell: w along z, `inPlane` in the plan, and the tilts in the surface. */
import { toUnit } from '../../../geometry/loops';
import { distance } from '../../../geometry/plane';
import { addScaled, dot } from '../../../numerics/vectors';
import { requireSupport } from '../../analyses/static/solve';
import { freeMotions } from '../../mechanics/rigid-motion';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { SupportResult } from '../../result';
import type { Block, Hold, Solved } from '../elements/assembly';
import type { Mesh } from '../elements/mesh-types';
import { blend3, cross3, dot3 } from './space';
import { PER_NODE, type ShellNode } from './strains';
import { lineAxes } from './surface';

/** The place of w among the unknowns of a node. */
export const W = 2;

const ALONG_Z = [0, 0, 1];

/** The slope from which a held tilt counts as holding the shell's spin about z. */
const HOLDS_SPIN = 0.02;

/** Against the plan's size: a shorter lever holds nothing. */
const SHORTEST_LEVER = 1e-5;

interface Restraint extends Hold {
  stiffness: number;
  /** An index into the model's supports; none for an edge. */
  owner?: number;
  /** By which the rigid restraints of one node share its reaction. */
  share: number;
}

export interface ShellSupports {
  holds: Hold[];
  springs: Block[];
  reactions(solved: Solved): { reaction: number; supports: SupportResult[] };
}

function restraints({ problem, nodes, sides, points }: Mesh, lifted: ShellNode[]): Restraint[] {
  const all: Restraint[] = [];
  const add = (site: number, weights: number[], stiffness = Infinity, owner?: number, share = 1): void => {
    if (stiffness > 0) all.push({ site, weights, stiffness, owner, share });
  };
  const stiffnessOf = (index: number): number =>
    (problem.supports[index] as { stiffness?: number }).stiffness ?? Infinity;
  for (const { from, to, line } of sides) {
    if (!line) continue;
    const { translation, rotation, tilt, inPlane, walls, heldByEdge } = line.condition;
    const half = distance(nodes[from], nodes[to]) / 2;
    const ofWalls = walls.reduce((sum, wall) => sum + stiffnessOf(wall), 0);
    [from, to].forEach((node, end) => {
      const { tangent, along, across } = lineAxes(lifted[node], line.curve, end);
      if (heldByEdge) add(node, ALONG_Z, Infinity, undefined, half);
      else if (ofWalls < Infinity) add(node, ALONG_Z, (translation - ofWalls) * half);
      for (const wall of heldByEdge ? [] : walls) add(node, ALONG_Z, stiffnessOf(wall) * half, wall, half);
      add(node, across, rotation * half);
      if (tilt) add(node, along);
      if (inPlane === 'fixed' || inPlane === 'tangential') add(node, tangent);
      if (inPlane === 'fixed' || inPlane === 'normal') add(node, [tangent[1], -tangent[0]]);
    });
  }
  const onLines = new Set(all.filter((one) => one.weights[W] && one.stiffness === Infinity).map(({ site }) => site));
  for (const { list, index, node } of points)
    if (list === 'supports' && !onLines.has(node)) add(node, ALONG_Z, stiffnessOf(index), index);
  return all;
}

/** How many of the six rigid motions the rows span. */
function rankOf(rows: number[][]): number {
  const rest = rows.map((row) => Float64Array.from(row));
  for (let rank = 0; rank < 6; rank++) {
    const longest = rest.reduce((a, b) => (dot(b, b) > dot(a, a) ? b : a), new Float64Array(6)).slice();
    const square = dot(longest, longest);
    if (square < SHORTEST_LEVER ** 2) return rank;
    for (const row of rest) addScaled(row, -dot(row, longest) / square, longest);
  }
  return 6;
}

/** Holds for the motions in plan that nothing holds, which no load along z drives. Throws if the shell can tip or lift. */
function pinsFor(mesh: Mesh, lifted: ShellNode[], given: Hold[]): Hold[] {
  const { frame } = mesh.problem.domain;
  /** What a hold feels of the translations along x, y and z, and of the turns about them. */
  const felt = ({ site, weights: [u = 0, v = 0, w = 0, alpha = 0, beta = 0] }: Hold): number[] => {
    const { at, triad } = lifted[site];
    const lever: Vector3 = [...toUnit(frame, mesh.nodes[site]), (at[2] - lifted[0].at[2]) / frame.size];
    return [u, v, w, ...blend3([1, alpha, beta], [cross3(lever, [u, v, w]), triad[0], triad[1]])];
  };
  const inPlan = (hold: Hold): Vector3 => {
    const [u, v, , , , spin] = felt(hold);
    return [u, v, u || v || Math.abs(spin) > HOLDS_SPIN ? spin : 0];
  };
  const candidates = lifted.flatMap((_, site): Hold[] => [
    { site, weights: [1] },
    { site, weights: [0, 1] },
  ]);
  const pins: Hold[] = [];
  for (;;) {
    const [motion] = freeMotions([...given, ...pins].map(inPlan));
    if (!motion) break;
    const grips = candidates.map((hold) => Math.abs(dot3(inPlan(hold), motion)));
    pins.push(candidates[grips.indexOf(grips.reduce((a, b) => Math.max(a, b)))]);
  }
  requireSupport(Math.min(3, 6 - rankOf([...given, ...pins].map(felt))));
  return pins;
}

/** Springs are per unit length of the plan, and lumped at the nodes. */
export function shellSupports(mesh: Mesh, lifted: ShellNode[]): ShellSupports {
  const all = restraints(mesh, lifted);
  const rigid = all.filter(({ stiffness }) => stiffness === Infinity);
  const springs = all
    .filter(({ stiffness }) => stiffness < Infinity)
    .map(({ site, weights, stiffness }) => ({
      sites: [site],
      stiffness: new Float64Array(PER_NODE ** 2).map(
        (_, k) => stiffness * (weights[Math.floor(k / PER_NODE)] ?? 0) * (weights[k % PER_NODE] ?? 0),
      ),
    }));
  const shares = new Float64Array(mesh.nodes.length);
  for (const { site, weights, share } of rigid) if (weights[W]) shares[site] += share;

  const reactions: ShellSupports['reactions'] = ({ displacement, reactions: forces }) => {
    const supports = mesh.problem.supports.map(() => ({ force: 0 }));
    let reaction = 0;
    for (const { site, weights, stiffness, owner, share } of all) {
      if (!weights[W]) continue;
      const w = PER_NODE * site + W;
      const force = stiffness === Infinity ? (forces[w] * share) / shares[site] : stiffness * displacement[w];
      reaction += force;
      if (owner !== undefined) supports[owner].force += force;
    }
    return { reaction, supports };
  };
  return { holds: [...rigid, ...pinsFor(mesh, lifted, all)], springs, reactions };
}
