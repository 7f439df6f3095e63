/** Shears for triangles, whose own third derivatives vanish or do not converge. */
import { minus } from '../../../geometry/plane';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Mesh } from '../elements/mesh-types';

/** One ring of neighbours leaves the zigzag of the moments in the slope. */
const RINGS = 2;

/** The slopes of the planes that best fit Mx, My and Mxy at the centres of the elements around one. */
export function shearRecovery({
  nodes,
  elements,
}: Pick<Mesh, 'nodes' | 'elements'>): (
  element: number,
  momentsOf: (element: number) => Vector3,
) => { Qx: number; Qy: number } {
  const around = nodes.map((): number[] => []);
  elements.forEach((element, e) => {
    for (const node of element.nodes) around[node].push(e);
  });
  return (element, momentsOf) => {
    let patch = [element];
    for (let ring = 0; ring < RINGS; ring++)
      patch = [...new Set(patch.flatMap((e) => elements[e].nodes.flatMap((node) => around[node])))];
    const mean = (k: number): number => patch.reduce((sum, e) => sum + elements[e].centre[k], 0) / patch.length;
    const offsets = patch.map((e) => minus(elements[e].centre, [mean(0), mean(1)]));
    const spread = (i: number, j: number): number => offsets.reduce((sum, offset) => sum + offset[i] * offset[j], 0);
    // The ridge leaves no slope across centres that lie in one line.
    const ridge = 1e-10 * (spread(0, 0) + spread(1, 1));
    if (patch.length === 1) return { Qx: 0, Qy: 0 };
    const [xx, xy, yy] = [spread(0, 0) + ridge, spread(0, 1), spread(1, 1) + ridge];
    const determinant = xx * yy - xy * xy;
    const shears = { Qx: 0, Qy: 0 };
    offsets.forEach(([x, y], k) => {
      const [byX, byY] = [(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant];
      const [Mx, My, Mxy] = momentsOf(patch[k]);
      shears.Qx += byX * Mx + byY * Mxy;
      shears.Qy += byX * Mxy + byY * My;
    });
    return shears;
  };
}
