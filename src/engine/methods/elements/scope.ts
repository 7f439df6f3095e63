import type { Model } from '../../../model/types';
import { type SectionProperties, sectionField } from '../../mechanics/section';
import type { Scope } from '../../method';
import { sectionsOf } from '../../problem/requirements';
import type { Feature } from '../../problem/terms/table';

/** What every method of elements takes, since its mesh and its nodal loads follow them. */
export const MESHED_FEATURES: Feature[] = [
  'holes',
  'regions',
  'a varying thickness',
  'edge springs',
  'point supports',
  'walls',
  'point masses',
  'pressures',
  'pressure patches',
  'point loads',
  'line loads',
  'edge loads',
  'self-weight',
  'load cases',
];

/** Of a four-node bending element. `suits` judges a section, and `needs` says in words what it asks. */
export function bendingScope(suits: (section: SectionProperties, thick: boolean) => boolean, needs: string): Scope {
  const fits = (model: Model): boolean =>
    sectionsOf(model).every(([section]) => {
      // A solid section's symmetry does not depend on its thickness, which may be an expression.
      const field = sectionField(section.type === 'solid' ? { ...section, thickness: 1 } : section);
      return !field.coupled && suits(field.at(0, 0), model.theory === 'mindlin');
    });
  return { analyses: ['static'], takes: MESHED_FEATURES, whyNot: (model) => (fits(model) ? null : needs) };
}
