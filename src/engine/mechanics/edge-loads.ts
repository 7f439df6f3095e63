/** Whether forces on the edges, in the plate's plane, are in equilibrium. */
import { sampleBoundary } from '../../geometry/boundary-samples';
import type { Frame } from '../../geometry/domain-types';
import { loopBounds, toUnit } from '../../geometry/loops';
import { compileField } from '../../model/expression';
import { actsInPlane } from '../../model/load-cases';
import type { PlateModel, Point } from '../../model/types';
import type { Vector3 } from './symmetric3';

/** Forces balance if what is left of them is this small a share. */
const BALANCED = 1e-4;

export interface PlacedForce {
  at: Point;
  force: Point;
}

export function roughFrame({ outline }: PlateModel): Frame {
  const { min, max } = loopBounds(outline);
  return { centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2], size: Math.max(max[0] - min[0], max[1] - min[1]) };
}

export function edgeLoadForces({ outline, holes = [], loads = [] }: PlateModel): PlacedForce[] {
  return loads.flatMap((load, index) => {
    if (load.type !== 'edge' || !actsInPlane(load)) return [];
    const [outward, along] = (['normal', 'tangential'] as const).map((name) =>
      compileField(load[name] ?? 0, `loads.${index}.${name}`),
    );
    return [outline, ...holes]
      .flatMap((loop, k) => sampleBoundary(loop, k > 0, ({ id }) => id === load.edge))
      .map(({ at, normal, length }): PlacedForce => {
        const [n, t] = [outward(...at) * length, along(...at) * length];
        return { at, force: [n * normal[0] - t * normal[1], n * normal[1] + t * normal[0]] };
      });
  });
}

/** Whether they do no work on the motions (u, v) = (a − c y, b + c x), given in the frame's unit coordinates. */
export function balance(forces: PlacedForce[], frame: Frame, motions: Vector3[]): boolean {
  const work = motions.map(([a, b, c]) =>
    forces.reduce((sum, { at, force }) => {
      const [x, y] = toUnit(frame, at);
      return sum + force[0] * (a - c * y) + force[1] * (b + c * x);
    }, 0),
  );
  return Math.hypot(...work) <= BALANCED * forces.reduce((sum, { force }) => sum + Math.hypot(...force), 0);
}
