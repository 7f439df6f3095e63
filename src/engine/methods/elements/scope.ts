/** What the four-node bending elements take. */
import type { Model } from '../../../model/types';
import { type SectionProperties, sectionField } from '../../mechanics/section';
import { MESHED_FEATURES, outsideReach } from '../../problem/scope';

/** `suits` judges a section, and `needs` says in words what it asks. */
export function outsideBendingReach(
  model: Model,
  suits: (section: SectionProperties, thick: boolean) => boolean,
  needs: string,
): string | null {
  const obstacle = outsideReach(model, {
    theories: ['kirchhoff', 'mindlin'],
    analyses: ['static'],
    takes: MESHED_FEATURES,
  });
  if (obstacle) return obstacle;
  if (model.regions?.some(({ foundation }) => foundation?.winkler || foundation?.pasternak))
    return 'It does not take a foundation under a region.';
  const sections = [model.section, ...(model.regions ?? []).flatMap(({ section }) => section ?? [])];
  const fits = sections.every((section) => {
    // A solid section's symmetry does not depend on its thickness, which may be an expression.
    const field = sectionField(section.type === 'solid' ? { ...section, thickness: 1 } : section);
    return !field.coupled && suits(field.at(0, 0), model.theory === 'mindlin');
  });
  return fits ? null : needs;
}
