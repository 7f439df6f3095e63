/** What the engine has to say about how it read the model. */

import { describePoint } from '../../model/format';
import { looseHorn } from '../problem/horns';
import type { Problem } from '../problem/problem';
import { isLoaded } from '../problem/requirements';
import type { Singularity } from '../problem/singularities';
import type { Topology } from '../problem/topology';

/** So many corners with so low an exponent are a curve drawn as facets. */
const FACETS = { count: 8, exponent: 0.1 };

export function modelWarnings(problem: Problem, singularities: Singularity[]): string[] {
  const warnings: string[] = [];
  if (!problem.mindlin && singularities.filter(({ exponent }) => exponent < FACETS.exponent).length >= FACETS.count) {
    warnings.push(
      'A supported edge made of many short lines is stiffer than the curve that they follow, however many there are. If the real edge is curved, draw it as an arc or a spline.',
    );
  }
  return warnings;
}

/** Why no mesh gives this model's deflection, if none does. */
export function modelDoubt(problem: Problem, singularities: Singularity[], topology: Topology): string | undefined {
  if (!problem.mindlin || !isLoaded(problem.model)) return;
  // Towards the tip the springs outgrow the shear stiffness, and w then settles as a power close to zero.
  const sprungTip = singularities.find((_, node) =>
    looseHorn(problem, topology, node)?.some(({ translation }) => translation > 0),
  );
  return (
    sprungTip &&
    `In Mindlin theory the deflection at the very tip of a cusp on springs, as at ${describePoint(sprungTip.at)}, does not converge, and the error leaves it out. Round the tip off.`
  );
}
