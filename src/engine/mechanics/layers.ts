/** A section as layers through the thickness, each in plane stress (Reddy 2004, chapters 2 and 3). */
import type { LaminateSection, Material, NanotubeSection, OrthotropicMaterial, Symmetric3 } from '../../model/types';
import { addScaled, apply, congruent, invert, rotated, toMatrix, type Vector3 } from './symmetric3';

/** A material in the plate's axes. */
export interface Lamina {
  stiffness: Symmetric3;
  /** Transverse shear moduli: xx, xy, yy. */
  shear: [number, number, number];
  density: number;
}

export interface Layer {
  top: number;
  bottom: number;
  /** The angle of the material's first axis, in degrees. */
  angle: number;
  graded: boolean;
  at(z: number): Lamina;
}

export function orthotropicConstants(material: Material): Required<OrthotropicMaterial> {
  const density = material.density ?? 0;
  if ('E1' in material) {
    return { ...material, G13: material.G13 ?? material.G12, G23: material.G23 ?? material.G12, density };
  }
  const G = material.E / (2 * (1 + material.nu));
  return { E1: material.E, E2: material.E, G12: G, G13: G, G23: G, nu12: material.nu, density };
}

export function lamina(material: Material, angle: number): Lamina {
  const { E1, E2, G12, G13, G23, nu12, density } = orthotropicConstants(material);
  const poisson = 1 / (1 - (nu12 * nu12 * E2) / E1);
  const turn = 'E1' in material ? angle : 0;
  const [c, s] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
  return {
    stiffness: rotated([E1 * poisson, nu12 * E2 * poisson, 0, E2 * poisson, 0, G12], turn),
    shear: [G13 * c * c + G23 * s * s, (G13 - G23) * c * s, G13 * s * s + G23 * c * c],
    density,
  };
}

export function uniformLayer(material: Lamina, angle: number, top: number, bottom: number): Layer {
  return { top, bottom, angle, graded: false, at: () => material };
}

export function laminateLayers({ plies }: LaminateSection): Layer[] {
  let z = -plies.reduce((sum, ply) => sum + ply.thickness, 0) / 2;
  return plies.map(({ material, thickness, angle }) => {
    z += thickness;
    return uniformLayer(lamina(material, angle), angle, z - thickness, z);
  });
}

/** The local volume fraction over the mean one, at s = 2z/h. */
const GRADINGS: Record<NanotubeSection['pattern'], (s: number) => number> = {
  UD: () => 1,
  'FG-V': (s) => 1 + s,
  'FG-O': (s) => 2 * (1 - Math.abs(s)),
  'FG-X': (s) => 2 * Math.abs(s),
};

/** The extended rule of mixtures (Shen 2009). Two layers, because some gradings have a kink at the mid-plane. */
export function nanotubeLayers(section: NanotubeSection): Layer[] {
  const { thickness, volumeFraction, efficiency, angle = 0 } = section;
  const [matrix, tube] = [orthotropicConstants(section.matrix), orthotropicConstants(section.nanotube)];
  const at = (z: number): Lamina => {
    const share = volumeFraction * GRADINGS[section.pattern]((2 * z) / thickness);
    const mixture = {
      E1: efficiency[0] * share * tube.E1 + (1 - share) * matrix.E1,
      E2: efficiency[1] / (share / tube.E2 + (1 - share) / matrix.E2),
      G12: efficiency[2] / (share / tube.G12 + (1 - share) / matrix.G12),
      nu12: volumeFraction * tube.nu12 + (1 - volumeFraction) * matrix.nu12,
      density: share * tube.density + (1 - share) * matrix.density,
    };
    return lamina(mixture, angle);
  };
  return [
    { top: -thickness / 2, bottom: 0, angle, graded: true, at },
    { top: 0, bottom: thickness / 2, angle, graded: true, at },
  ];
}

export interface Stack {
  A: Symmetric3;
  B: Symmetric3;
  D: Symmetric3;
  layers: Layer[];
}

interface Strains {
  membrane: Vector3;
  curvature: Vector3;
}

const minus = (a: Vector3, b: Vector3): Vector3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];

/** For a section with layers, which always has A. */
export function strainsUnder({ A, B, D }: Omit<Stack, 'layers'>): (forces: Vector3, moments: Vector3) => Strains {
  const stretching = invert(A);
  const bending = invert(addScaled(D, -1, congruent(stretching, toMatrix(B))));
  return (forces, moments) => {
    const curvature = apply(bending, minus(moments, apply(B, apply(stretching, forces))));
    return { membrane: apply(stretching, minus(forces, apply(B, curvature))), curvature };
  };
}

export function strainAt({ membrane, curvature }: Strains, z: number): Vector3 {
  return [membrane[0] + z * curvature[0], membrane[1] + z * curvature[1], membrane[2] + z * curvature[2]];
}
