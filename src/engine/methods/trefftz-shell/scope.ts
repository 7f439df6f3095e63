/** What the shell element takes, whether it is named or `auto` runs it. */

import type { Model } from '../../../model/types';
import type { Scope } from '../../method';
import { sectionsOf } from '../../problem/requirements';
import { MESHED_FEATURES } from '../elements/scope';

/** The three-dimensional elasticity matrix has no finite value at 0.5. */
const LARGEST_NU = 0.499;

function whyNot(model: Model): string | null {
  for (const [section] of sectionsOf(model)) {
    if (section.type !== 'solid' || !('E' in section.material))
      return 'It needs a solid section of an isotropic material.';
    if (section.material.nu > LARGEST_NU) return `It needs a Poisson's ratio of at most ${LARGEST_NU}.`;
  }
  return null;
}

export const SHELL_SCOPE: Scope = { analyses: ['static'], takes: [...MESHED_FEATURES, 'a curved surface'], whyNot };
