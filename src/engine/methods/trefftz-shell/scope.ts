/** What the shell element takes, whether it is named or `auto` runs it. */
import type { Model } from '../../../model/types';
import { MESHED_FEATURES, outsideReach, type Reach } from '../../problem/scope';

/** The three-dimensional elasticity matrix has no finite value at 0.5. */
const LARGEST_NU = 0.499;

const REACH: Reach = {
  theories: ['mindlin', 'kirchhoff'],
  analyses: ['static'],
  takes: [...MESHED_FEATURES, 'a curved surface'],
};

export function outsideShellReach(model: Model): string | null {
  const obstacle = outsideReach(model, REACH);
  if (obstacle) return obstacle;
  const { regions = [] } = model;
  if (regions.some(({ foundation }) => foundation?.winkler || foundation?.pasternak))
    return 'It does not take a foundation under a region.';
  for (const section of [model.section, ...regions.flatMap((region) => region.section ?? [])]) {
    if (section.type !== 'solid' || !('E' in section.material))
      return 'It needs a solid section of an isotropic material.';
    if (section.material.nu > LARGEST_NU) return `It needs a Poisson's ratio of at most ${LARGEST_NU}.`;
  }
  return null;
}

/** Why `auto` cannot solve a model that has a surface, or null. */
export function whyNotAsShell(model: Model): string | null {
  const obstacle = outsideShellReach(model);
  return obstacle && `${obstacle.replace(/^It/, 'A curved shell')} Change that, or remove the surface.`;
}
