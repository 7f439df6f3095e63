import { orthotropicConstants } from '../../engine/mechanics/layers';
import type { Material } from '../../model/types';
import { tidy } from '../../model/units';

export interface CrossSection {
  shape: 'rectangle' | 'round' | 'tube';
  width: number;
  /** In the plane of bending. The outer diameter of a round bar or a tube. */
  depth: number;
  wall: number;
}

function measures({ shape, width, depth, wall }: CrossSection): { area: number; inertia: number } {
  if (shape === 'rectangle') return { area: width * depth, inertia: (width * depth ** 3) / 12 };
  const bore = shape === 'tube' ? Math.max(0, depth - 2 * wall) : 0;
  return { area: (Math.PI / 4) * (depth ** 2 - bore ** 2), inertia: (Math.PI / 64) * (depth ** 4 - bore ** 4) };
}

export function sectionProperties(
  section: CrossSection,
  material: Material,
): { EI: number; EA: number; massPerLength: number } {
  // The grain runs along the beam.
  const { E1: E, density } = orthotropicConstants(material);
  const { area, inertia } = measures(section);
  return { EI: tidy(E * inertia), EA: tidy(E * area), massPerLength: tidy(density * area) };
}
