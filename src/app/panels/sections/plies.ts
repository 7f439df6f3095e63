/** Edits of a stack of plies. */

import { parseLayup } from '../../../model/layup';
import { ALL_MATERIALS, findMaterial, materialSignature } from '../../../model/materials';
import type { Material, Ply } from '../../../model/types';
import { shared } from '../../ui/bind';

export interface StackMaterial {
  signature: string;
  name: string;
  material: Material;
}

/** Each material once, from the top down. */
export function materialsIn(plies: Ply[]): StackMaterial[] {
  const distinct = new Map(plies.map(({ material }) => [materialSignature(material), material]));
  let customs = 0;
  return [...distinct].map(([signature, material]) => {
    const key = findMaterial(material);
    return { signature, material, name: key ? ALL_MATERIALS[key].name : `Custom ${++customs}` };
  });
}

export const commonThickness = (plies: Ply[]): number | undefined => shared(plies.map(({ thickness }) => thickness));

/** The notation gives only angles, so among plies that differ it cannot say which to add or drop. */
export function withLayup(plies: Ply[], text: string): { value: Ply[] } | { problem: string } {
  const reading = parseLayup(text);
  if ('problem' in reading) return reading;
  const angles = reading.value;
  const alike = commonThickness(plies) !== undefined && materialsIn(plies).length === 1;
  if (alike || angles.length === plies.length) {
    return { value: angles.map((angle, index) => ({ ...plies[alike ? 0 : index], angle })) };
  }
  return {
    problem: `The ${plies.length} plies differ in material or thickness, and this layup has ${angles.length}. Add or remove plies in the ply table, or make them all alike first.`,
  };
}
