/** What is assumed of a beam, which the model has no way to state. */
import type { BeamModel } from '../../model/beam-types';
import { scalesPrestress } from '../../model/prestress';
import { edgeCondition } from '../mechanics/edge-conditions';
import { needsOf } from '../problem/requirements';
import { FACTORED_PRESTRESS } from './factors';

/** An end that is free, guided or on a spring gives way along the axis. */
export function holdsItsLength({ ends }: BeamModel): boolean {
  return ends.every((support) => edgeCondition({ support }).translation === Infinity);
}

export function isNonlinear(model: BeamModel): boolean {
  return needsOf(model).forces === 'follow';
}

export const SLIDING_END = 'The axis does not stretch, since that needs both ends simple or clamped.';

export function beamAssumptions(model: BeamModel): string[] {
  return [
    ...(model.EA && isNonlinear(model) && !holdsItsLength(model) ? [SLIDING_END] : []),
    ...(scalesPrestress(model) ? [FACTORED_PRESTRESS] : []),
  ];
}
