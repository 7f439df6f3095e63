/** The section data that a theory or an analysis needs, but that the format leaves optional. */

import { PlateError } from '../../model/failure';
import { actsInPlane } from '../../model/load-cases';
import type { Material, PlateModel, Section } from '../../model/types';
import { plateSections } from '../mechanics/plate-sections';
import { relaxation } from '../mechanics/prestress';
import { isDynamic, needsOf, sectionsOf } from './requirements';
import { weighsItself } from './terms/table';

function materialsOf(section: Section): [Material, string][] {
  if (section.type === 'solid') return [[section.material, 'material']];
  if (section.type === 'laminate') return section.plies.map(({ material }, i) => [material, `plies.${i}.material`]);
  if (section.type === 'stiffness') return [];
  return [
    [section.matrix, 'matrix'],
    [section.nanotube, 'nanotube'],
  ];
}

function missing(path: string, purpose: string, unit: string): PlateError {
  return new PlateError('invalid-model', `${path} is missing, and ${purpose} needs it. Give it in ${unit}.`, { path });
}

export function checkSectionData(model: PlateModel): void {
  const massPurpose = isDynamic(model) ? 'vibration' : weighsItself(model) ? 'self-weight' : null;
  const stretches =
    needsOf(model).forces === 'follow' ||
    model.loads?.some(actsInPlane) ||
    relaxation(model) ||
    plateSections(model).fields.some(({ coupled }) => coupled);
  for (const [section, path] of sectionsOf(model)) {
    const given = section.type === 'stiffness' ? section : null;
    if (given && !given.shear && model.theory === 'mindlin') throw missing(`${path}.shear`, 'Mindlin theory', 'N/m');
    if (given && !given.A && stretches) throw missing(`${path}.A`, 'stretching the plate', 'N/m');
    if (!massPurpose) continue;
    if (given && given.massPerArea === undefined) throw missing(`${path}.massPerArea`, massPurpose, 'kg/m²');
    for (const [material, name] of materialsOf(section)) {
      if (material.density === undefined) throw missing(`${path}.${name}.density`, massPurpose, 'kg/m³');
    }
  }
}
