/** Nodal forces. Loads act along z and are per unit of the plan, but self-weight is per unit of the surface. */

import { blend3, cross3 } from '../../../geometry/space';
import type { Term } from '../../problem/terms/term';
import { integrateLoad } from '../common/loads';
import type { Mesh } from '../elements/mesh-types';
import { FACE_POINTS, LINE_POINTS } from './space';
import { PER_NODE, type ShellNode } from './strains';
import { W } from './supports';
import { lineAxes } from './surface';

export function nodalForces(mesh: Mesh, lifted: ShellNode[], load: Term): Float64Array {
  const forces = new Float64Array(PER_NODE * lifted.length);
  const atNode = (node: number, force: number): void => {
    forces[PER_NODE * node + W] += force;
  };
  integrateLoad(mesh, load, {
    atNode,
    overElement(e, pressure) {
      const { nodes } = mesh.elements[e];
      const corners = nodes.map((node) => lifted[node].at);
      for (const { weight, values, byXi, byEta } of FACE_POINTS) {
        const [x, y] = blend3(values, corners);
        const normal = cross3(blend3(byXi, corners), blend3(byEta, corners));
        const force = weight * normal[2] * pressure(x, y, Math.hypot(...normal) / normal[2]);
        for (let k = 0; k < 4; k++) atNode(nodes[k], values[k] * force);
      }
    },
    alongSide({ from, to, line: { curve } }, _, { force, moment }) {
      [from, to].forEach((node, end) => {
        const { across } = lineAxes(lifted[node], curve, end);
        for (const { at, weight } of LINE_POINTS) {
          const t = (1 + at) / 2;
          const share = (weight / 2) * Math.hypot(...curve.velocity(t)) * (end ? t : 1 - t);
          const [x, y] = curve.point(t);
          atNode(node, share * force.at(x, y));
          for (let k = 0; k < PER_NODE; k++) forces[PER_NODE * node + k] += share * moment.at(x, y) * across[k];
        }
      });
    },
  });
  return forces;
}
