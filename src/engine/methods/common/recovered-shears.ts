/** Shears for triangles, whose own third derivatives vanish or do not converge. */

import type { Vector3 } from '../../mechanics/symmetric3';
import { elementsAround } from '../elements/mesh';
import type { Mesh } from '../elements/mesh-types';
import { planeSlopes } from './plane-fit';

/** One ring of neighbours leaves the zigzag of the moments in the slope. */
const RINGS = 2;

/** The slopes of the planes that best fit Mx, My and Mxy at the centres of the elements around one. */
export function shearRecovery(
  mesh: Mesh,
): (element: number, momentsOf: (element: number) => Vector3) => { Qx: number; Qy: number } {
  const [{ elements }, around] = [mesh, elementsAround(mesh)];
  return (element, momentsOf) => {
    let patch = [element];
    for (let ring = 0; ring < RINGS; ring++)
      patch = [...new Set(patch.flatMap((e) => elements[e].nodes.flatMap((node) => around[node])))];
    const centres = patch.map((e) => elements[e].centre);
    const shears = { Qx: 0, Qy: 0 };
    planeSlopes(centres, 1e-10).forEach(([byX, byY], k) => {
      const [Mx, My, Mxy] = momentsOf(patch[k]);
      shears.Qx += byX * Mx + byY * Mxy;
      shears.Qy += byX * Mxy + byY * My;
    });
    return shears;
  };
}
