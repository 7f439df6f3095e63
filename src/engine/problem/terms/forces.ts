/** What the load terms amount to at a place, with no mesh. */
import { sampleBoundary } from '../../../geometry/boundary-samples';
import { loopContains } from '../../../geometry/loops';
import type { Loop, PlateModel, Point } from '../../../model/types';
import type { PlacedForce } from '../../mechanics/edge-loads';
import { loadTerms } from './table';
import type { Term } from './term';

/** The force of a load at the point of any term: at its own, or as the weight of a mass. */
export function forceAt(load: Term, term: Term): number {
  return term === load ? (load.force ?? 0) : (load.acceleration ?? 0) * (term.mass ?? 0);
}

/** On a plate of this mass per area. `share` says how much of a patch's pressure the point takes. */
export function pressureAt(
  loads: Term[],
  at: Point,
  mass: number,
  share = (patch: Loop): number => Number(loopContains(patch, at)),
): number {
  return loads.reduce((sum, { pressure, area, acceleration = 0 }) => {
    const part = area ? share(area.loop) : 1;
    return sum + acceleration * mass + (pressure && part ? part * pressure.at(...at) : 0);
  }, 0);
}

export function inPlaneForces({ outline, holes = [], loads }: PlateModel): PlacedForce[] {
  return loadTerms({ loads }).flatMap(({ edge, traction, point, spread }) => {
    if (point && spread?.inPlane) return [{ at: point, force: spread.inPlane }];
    if (!traction) return [];
    return [outline, ...holes]
      .flatMap((loop, k) => sampleBoundary(loop, k > 0, ({ id }) => id === edge))
      .map(({ at, normal, length }): PlacedForce => {
        const [n, t] = [traction.normal.at(...at) * length, traction.tangential.at(...at) * length];
        return { at, force: [n * normal[0] - t * normal[1], n * normal[1] + t * normal[0]] };
      });
  });
}
