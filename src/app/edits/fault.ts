import { faultOf } from '../../geometry/domain';
import type { Shape } from '../../geometry/templates/shapes';
import type { Failure } from '../../model/failure';

/** Why these loops do not bound a plate, if they do not. It needs no solver, so it can follow a drag. */
export function shapeFault({ outline, holes = [] }: Shape): Failure | undefined {
  return faultOf(outline, holes)?.toFailure();
}

/** The number of the loop that a failure's path names. */
export function loopAtFault({ path = '' }: Failure): number | undefined {
  const [list, index] = path.split('.');
  if (list === 'outline') return 0;
  return list === 'holes' && index ? Number(index) + 1 : undefined;
}
