/** The force and the two moments that each load puts on each control volume. */

import { between, cross, distance, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { collapsedGauss, gaussLegendre } from '../../../numerics/quadrature';
import type { Term } from '../../problem/terms/term';
import { integrateLoad } from '../common/loads';
import type { Mesh } from '../elements/mesh-types';
import { rightNormal } from './balance';

export function volumeForces(mesh: Mesh, load: Term): Float64Array {
  const { nodes } = mesh;
  const forces = new Float64Array(3 * nodes.length);
  const add = (node: number, force: number, at: Point = nodes[node]): void => {
    const [dx, dy] = minus(at, nodes[node]);
    forces[3 * node] += force;
    forces[3 * node + 1] += force * dx;
    forces[3 * node + 2] += force * dy;
  };
  integrateLoad(mesh, load, {
    atNode: add,
    overElement(e, pressure) {
      const { xi, eta, weights } = collapsedGauss(3);
      const { nodes: own, corners, centre } = mesh.elements[e];
      corners.forEach((corner, k) => {
        for (const step of [1, corners.length - 1]) {
          const middle = between(corner, corners[(k + step) % corners.length], 0.5);
          const [a, b] = [minus(middle, corner), minus(centre, corner)];
          for (let g = 0; g < weights.length; g++) {
            const at: Point = [corner[0] + xi[g] * a[0] + eta[g] * b[0], corner[1] + xi[g] * a[1] + eta[g] * b[1]];
            add(own[k], weights[g] * Math.abs(cross(a, b)) * pressure(at[0], at[1]), at);
          }
        }
      });
    },
    alongSide({ from, to }, _, { force, moment }) {
      const { points, weights } = gaussLegendre(3);
      const [half, [nx, ny]] = [distance(nodes[from], nodes[to]) / 2, rightNormal(nodes[from], nodes[to])];
      [from, to].forEach((node, end) => {
        points.forEach((t, g) => {
          const [at, length] = [between(nodes[from], nodes[to], (end + t) / 2), weights[g] * half];
          add(node, length * force.at(...at), at);
          forces[3 * node + 1] -= length * moment.at(...at) * nx;
          forces[3 * node + 2] -= length * moment.at(...at) * ny;
        });
      });
    },
  });
  return forces;
}
