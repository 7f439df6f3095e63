/** The theory of a model that names none, and what follows from it. `auto` makes its own choice as it solves. */

import { toDigits } from '../../model/rounding';
import type { Model, Theory } from '../../model/types';
import { sectionField } from '../mechanics/section';
import type { Method } from '../method';
import { sectionsOf, statedTheory } from '../problem/requirements';

export const THEORY_NAMES: Record<Theory, string> = { kirchhoff: 'Kirchhoff', mindlin: 'Mindlin' };

export function inOwnTheory(model: Model, method: Method): Model {
  return { ...model, theory: statedTheory(model) ?? method.ownTheory?.(model) ?? 'kirchhoff' };
}

function layeredAssumptions(model: Model): string[] {
  const ratios = sectionsOf(model).flatMap(([section]) =>
    section.type === 'laminate' && section.shearFactor === undefined
      ? (sectionField(section).at(0, 0).layeredRatio ?? [])
      : [],
  );
  if (ratios.length === 0) return [];
  const share = toDigits(100 * Math.min(...ratios), 2);
  return [
    `The shear stiffness is that of the layers: soft plies leave only ${share} % of what the usual factor of 5/6 gives.`,
  ];
}

/** `theory` is the one that the method solved the given model in. */
export function theoryAssumptions(given: Model, method: Method, theory: Theory): string[] {
  const fixed = !statedTheory(given) && inOwnTheory(given, method).theory !== 'auto';
  const owner = method.name === 'auto' ? 'the shell element' : `the method ${method.name}`;
  return [
    ...(fixed ? [`${THEORY_NAMES[theory]} theory, which is that of ${owner}.`] : []),
    ...(theory === 'mindlin' ? layeredAssumptions(given) : []),
  ];
}
