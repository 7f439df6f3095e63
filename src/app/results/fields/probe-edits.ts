import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { tidy } from '../../../model/units';
import { edit } from '../../store/document';

/** Against the plate's size: an extreme shifts by less than this when a probe refines the mesh around it. */
const SAME_PLACE = 2e-3;

export function hasProbeAt({ probes = [] }: Model, at: Point, size: number): boolean {
  return probes.some((probe) => distance(probe, at) < SAME_PLACE * size);
}

export function addProbe([x, y]: Point): void {
  edit((model) => {
    model.probes = [...(model.probes ?? []), [tidy(x), tidy(y)]];
  });
}
