/** What holds a shell: w along z, `inPlane` in the plan, and the tilts in the surface. */

import { toUnit } from '../../../geometry/loops';
import { blend3, cross3, dot3 } from '../../../geometry/space';
import { addScaled, dot } from '../../../numerics/vectors';
import { requireSupport } from '../../analyses/static/solve';
import { freeMotions } from '../../mechanics/rigid-motion';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Hold } from '../elements/assembly';
import type { Mesh } from '../elements/mesh-types';
import { lumpedSupports, type NodalSupports, restraintsOf } from '../elements/restraints';
import { PER_NODE, type ShellNode } from './strains';
import { lineAxes } from './surface';

/** The place of w among the unknowns of a node. */
export const W = 2;

/** The slope from which a held tilt counts as holding the shell's spin about z. */
const HOLDS_SPIN = 0.02;

/** Against the plan's size: a shorter lever holds nothing. */
const SHORTEST_LEVER = 1e-5;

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

export function shellSupports(mesh: Mesh, lifted: ShellNode[]): NodalSupports {
  const all = restraintsOf(mesh, W, (node, { curve, condition: { tilt, inPlane } }, end) => {
    const { tangent, along, across } = lineAxes(lifted[node], curve, end);
    const normal = [tangent[1], -tangent[0]];
    const inPlan = { fixed: [tangent, normal], tangential: [tangent], normal: [normal], free: [] }[inPlane];
    return { across, held: [...(tilt ? [along] : []), ...inPlan] };
  });
  const supports = lumpedSupports(mesh, all, W, PER_NODE);
  return { ...supports, holds: [...supports.holds, ...pinsFor(mesh, lifted, all)] };
}
