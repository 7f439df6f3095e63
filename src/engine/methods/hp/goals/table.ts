import type { Problem } from '../problem';
import { bucklingGoal } from './buckling';
import { dynamicGoal } from './dynamic';
import type { Goal } from './goal';
import { largeDeflectionGoal } from './large-deflection';
import { modesGoal } from './modes';
import { staticGoal } from './static';

export function chooseGoal(
  { model: { analysis = { type: 'static' } } }: Problem,
  tolerance: number,
  deadline?: number,
): Goal {
  switch (analysis.type) {
    case 'static':
      return staticGoal();
    case 'modes':
      return modesGoal(analysis.count, tolerance);
    case 'buckling':
      return bucklingGoal(analysis.count, tolerance);
    case 'large-deflection':
      return largeDeflectionGoal(analysis.factors, tolerance, deadline);
    default:
      return dynamicGoal(analysis, tolerance);
  }
}
