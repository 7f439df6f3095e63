/** A section of another kind to start from, which keeps as much of the present one as that kind can hold. */

import { mean } from 'es-toolkit';
import { type SectionProperties, sectionField } from '../../../engine/mechanics/section';
import { constantValue } from '../../../model/expression';
import { NANOTUBE_PRESETS, PLY_MATERIALS } from '../../../model/materials';
import { toDigits } from '../../../model/rounding';
import type { Material, Point, Section, SolidSection, StiffnessSection, Symmetric3 } from '../../../model/types';
import { tidy } from '../../../model/units';
import { valuesAt } from '../../placed/marks';

const FALLBACK_THICKNESS = 0.01;
const QUASI_ISOTROPIC = [0, 45, -45, 90, 90, -45, 45, 0];

/** Turning a stiffness leaves this much round-off where an entry should be 0. */
const ROUND_OFF = 1e-12;

function cleaned<Entries extends number[]>(entries: Entries, scale = Math.max(...entries)): Entries {
  return entries.map((entry) => (Math.abs(entry) < ROUND_OFF * scale ? 0 : tidy(entry))) as Entries;
}

export function cleanMatrices({ A, B, D }: SectionProperties): Record<'A' | 'B' | 'D', Symmetric3> {
  return { A: cleaned(A), B: cleaned(B, Math.sqrt(Math.max(...A) * Math.max(...D))), D: cleaned(D) };
}

export function varies(section: Section): boolean {
  return section.type === 'solid' && constantValue(section.thickness) === null;
}

/** Where it varies, the mean over `samples`. */
export function thicknessOf(section: Section, samples: Point[] = []): number {
  if (section.type === 'laminate') return tidy(section.plies.reduce((sum, ply) => sum + ply.thickness, 0));
  if (section.type === 'cntrc') return section.thickness;
  if (section.type === 'stiffness') {
    const { thickness, A, D } = section;
    return thickness ?? (A ? toDigits(Math.sqrt((12 * D[0]) / A[0]), 3) : FALLBACK_THICKNESS);
  }
  const constant = constantValue(section.thickness);
  if (constant !== null) return constant > 0 ? constant : FALLBACK_THICKNESS;
  const average = mean(valuesAt(section.thickness, samples));
  return average > 0 ? toDigits(average, 3) : FALLBACK_THICKNESS;
}

/** The material of a solid plate of this thickness with the same D11, D12, D22, D66 and mass. */
function equivalentMaterial(D: Symmetric3, mass: number, thickness: number): Material {
  const [q11, q12, , q22, , q66] = D.map((entry) => (12 * entry) / thickness ** 3);
  const density = mass > 0 && { density: tidy(mass / thickness) };
  const [E1, E2, G12, nu12] = [q11 - q12 ** 2 / q22, q22 - q12 ** 2 / q11, q66, q12 / q22].map(tidy);
  const isotropic = nu12 <= 0.5 && Math.abs(E1 - E2) + Math.abs(E1 - 2 * G12 * (1 + nu12)) < 1e-9 * E1;
  return isotropic ? { E: E1, nu: nu12, ...density } : { E1, E2, G12, nu12, ...density };
}

function asSolid(section: Section, thickness: number): SolidSection {
  if (section.type === 'solid') return { ...section, thickness };
  if (section.type === 'laminate') {
    const [{ material, angle }] = section.plies;
    return { type: 'solid', material, thickness, ...(angle !== 0 && { angle }) };
  }
  const angle = section.type === 'cntrc' ? section.angle : undefined;
  const { D, mass } = sectionField(section.type === 'cntrc' ? { ...section, angle: 0 } : section).at(0, 0);
  return { type: 'solid', material: equivalentMaterial(D, mass, thickness), thickness, ...(angle && { angle }) };
}

function asStiffness(section: Section): StiffnessSection {
  const properties = sectionField(section).at(0, 0);
  const { shear, mass, rotaryInertia, thickness } = properties;
  const { A, B, D } = cleanMatrices(properties);
  return {
    type: 'stiffness',
    D,
    A,
    ...(B.some((entry) => entry !== 0) && { B }),
    shear: cleaned(shear),
    ...(mass > 0 && { massPerArea: tidy(mass), rotaryInertia: tidy(rotaryInertia) }),
    ...(thickness && { thickness: tidy(thickness) }),
  };
}

/** `samples` are points spread over the plate, for a thickness that varies. */
export function convertSection(section: Section, type: Section['type'], samples: Point[] = []): Section {
  if (section.type === type) return section;
  const thickness = thicknessOf(section, samples);
  const solid = asSolid(section, thickness);
  if (type === 'stiffness') return asStiffness(section.type === 'solid' ? solid : section);
  const kept = 'shearFactor' in section &&
    typeof section.shearFactor === 'number' && { shearFactor: section.shearFactor };
  if (type === 'solid') return { ...solid, ...kept };
  if (type === 'cntrc') {
    return {
      type,
      thickness,
      pattern: 'UD',
      ...NANOTUBE_PRESETS[0],
      ...(solid.angle && { angle: solid.angle }),
      ...kept,
    };
  }
  const material = section.type === 'solid' && 'E1' in solid.material ? solid.material : PLY_MATERIALS.carbon.material;
  const plies = QUASI_ISOTROPIC.map((angle) => ({
    material,
    thickness: tidy(thickness / QUASI_ISOTROPIC.length),
    angle,
  }));
  return { type, plies, ...kept };
}
