import { footOn, loopBounds, loopContains } from '../../geometry/loops';
import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import type { Model, Point } from '../../model/types';
import { isOnPlate } from './plan';

export function plateSize({ outline }: Model): number {
  const { min, max } = loopBounds(outline);
  return Math.max(max[0] - min[0], max[1] - min[1]);
}

/** The point itself if it is on the plate, and otherwise the nearest point of an edge. */
export function ontoPlate({ outline, holes = [] }: Model, point: Point): Point {
  const crossed = loopContains(outline, point) ? holes.find((hole) => loopContains(hole, point)) : outline;
  return crossed ? footOn(crossed, point) : point;
}

export function requireProbesOnPlate(model: Model): void {
  model.probes?.forEach((at, index) => {
    if (isOnPlate(model, at)) return;
    const message = `probes.${index} at ${describePoint(at)} is not on the plate. Move it inside the outline and out of any hole.`;
    throw new PlateError('invalid-geometry', message, { path: `probes.${index}`, at });
  });
}
