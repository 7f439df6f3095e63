import type { Goal } from '../adapt/goal';
import { bucklingGoal } from '../analyses/buckling/goal';
import { dynamicGoal } from '../analyses/dynamics/goal';
import { harmonicVibration } from '../analyses/harmonic/vibration';
import { largeDeflectionGoal } from '../analyses/large-deflection/goal';
import { modesGoal } from '../analyses/modes/goal';
import { staticGoal } from '../analyses/static/goal';
import { transientVibration } from '../analyses/transient/vibration';
import type { Problem } from '../problem/problem';
import type { SolveOptions } from '../solution';

export function chooseGoal(problem: Problem, tolerance: number, { deadline, session }: SolveOptions): Goal {
  const { analysis = { type: 'static' } } = problem.model;
  switch (analysis.type) {
    case 'static':
      return staticGoal();
    case 'modes':
      return modesGoal(analysis.count, tolerance, session);
    case 'buckling':
      return bucklingGoal(analysis.count, tolerance);
    case 'large-deflection':
      return largeDeflectionGoal(analysis.factors, tolerance, deadline);
    case 'transient':
      return dynamicGoal(problem, transientVibration(analysis), tolerance);
    case 'harmonic':
      return dynamicGoal(problem, harmonicVibration(analysis), tolerance);
  }
}
