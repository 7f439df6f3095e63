/** Whether the in-plane edge loads are in equilibrium. */
import { sampleBoundary } from '../../geometry/boundary-samples';
import type { Frame } from '../../geometry/domain-types';
import { toUnit } from '../../geometry/loops';
import { compileField } from '../../model/expression';
import { actsInPlane } from '../../model/load-cases';
import type { PlateModel } from '../../model/types';
import type { Vector3 } from './symmetric3';

/** Edge loads balance if what is left of them is this small a share. */
const BALANCED = 1e-4;

/** Whether they do no work on the motions (u, v) = (a − c y, b + c x), given in the frame's unit coordinates. */
export function edgeLoadsBalance(model: PlateModel, frame: Frame, motions: Vector3[]): boolean {
  const { outline, holes = [], loads = [] } = model;
  const work = motions.map(() => 0);
  let total = 0;
  loads.forEach((load, index) => {
    if (load.type !== 'edge' || !actsInPlane(load)) return;
    const [outward, along] = (['normal', 'tangential'] as const).map((name) =>
      compileField(load[name] ?? 0, `loads.${index}.${name}`),
    );
    const samples = [outline, ...holes].flatMap((loop, k) => sampleBoundary(loop, k > 0, ({ id }) => id === load.edge));
    for (const { at, normal, length } of samples) {
      const [n, t] = [outward(...at) * length, along(...at) * length];
      const force = [n * normal[0] - t * normal[1], n * normal[1] + t * normal[0]];
      const [x, y] = toUnit(frame, at);
      total += Math.hypot(n, t);
      motions.forEach(([a, b, c], k) => {
        work[k] += force[0] * (a - c * y) + force[1] * (b + c * x);
      });
    }
  });
  return Math.hypot(...work) <= BALANCED * total;
}
