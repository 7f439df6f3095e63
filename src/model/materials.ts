import type { IsotropicMaterial, Material, NanotubeSection, OrthotropicMaterial } from './types';

export interface NamedMaterial<Kind extends Material = IsotropicMaterial> {
  name: string;
  /** The grade or the condition that the values stand for. */
  note: string;
  material: Kind;
}

/** Typical values at room temperature, for a first look. They are not design values. */
export const MATERIALS = {
  steel: { name: 'Steel', note: 'Structural', material: { E: 210e9, nu: 0.3, density: 7850 } },
  stainless: {
    name: 'Stainless steel',
    note: 'Austenitic, such as 304',
    material: { E: 193e9, nu: 0.29, density: 8000 },
  },
  castIron: { name: 'Cast iron', note: 'Ductile', material: { E: 170e9, nu: 0.28, density: 7100 } },
  aluminium: { name: 'Aluminium', note: 'Wrought alloys', material: { E: 70e9, nu: 0.33, density: 2700 } },
  titanium: { name: 'Titanium', note: 'Ti-6Al-4V', material: { E: 114e9, nu: 0.34, density: 4430 } },
  copper: { name: 'Copper', note: 'Pure', material: { E: 117e9, nu: 0.34, density: 8940 } },
  brass: { name: 'Brass', note: 'Copper and zinc', material: { E: 100e9, nu: 0.34, density: 8500 } },
  magnesium: { name: 'Magnesium', note: 'Wrought alloys', material: { E: 45e9, nu: 0.35, density: 1770 } },
  concrete: { name: 'Concrete', note: 'C30/37, uncracked, short-term', material: { E: 33e9, nu: 0.2, density: 2500 } },
  glass: { name: 'Glass', note: 'Soda-lime, one pane', material: { E: 70e9, nu: 0.22, density: 2500 } },
  alumina: { name: 'Alumina', note: 'Dense ceramic', material: { E: 370e9, nu: 0.22, density: 3900 } },
  polysilicon: { name: 'Polysilicon', note: 'Thin film', material: { E: 160e9, nu: 0.22, density: 2330 } },
  acrylic: { name: 'Acrylic', note: 'PMMA, short-term', material: { E: 3.2e9, nu: 0.37, density: 1190 } },
  polycarbonate: { name: 'Polycarbonate', note: 'Short-term', material: { E: 2.3e9, nu: 0.37, density: 1200 } },
  abs: { name: 'ABS', note: 'Moulded, short-term', material: { E: 2.2e9, nu: 0.35, density: 1050 } },
  pvc: { name: 'PVC', note: 'Rigid, short-term', material: { E: 3e9, nu: 0.38, density: 1400 } },
  mdf: { name: 'MDF', note: 'Dry, short-term', material: { E: 3e9, nu: 0.25, density: 750 } },
} satisfies Record<string, NamedMaterial>;

/** Typical values, as above. Axis 1 runs along the fibres or the grain. */
export const PLY_MATERIALS = {
  carbon: {
    name: 'Carbon/epoxy',
    note: 'Unidirectional, standard modulus',
    material: { E1: 135e9, E2: 10e9, G12: 5e9, nu12: 0.3, G13: 5e9, G23: 3.5e9, density: 1600 },
  },
  stiffCarbon: {
    name: 'HM carbon/epoxy',
    note: 'Unidirectional, high modulus',
    material: { E1: 220e9, E2: 7e9, G12: 4.5e9, nu12: 0.3, G13: 4.5e9, G23: 2.6e9, density: 1630 },
  },
  wovenCarbon: {
    name: 'Carbon fabric',
    note: 'Balanced weave in epoxy',
    material: { E1: 65e9, E2: 65e9, G12: 4.5e9, nu12: 0.05, G13: 3.5e9, G23: 3.5e9, density: 1550 },
  },
  glassFibre: {
    name: 'E-glass/epoxy',
    note: 'Unidirectional',
    material: { E1: 40e9, E2: 9e9, G12: 4e9, nu12: 0.27, G13: 4e9, G23: 3.2e9, density: 1900 },
  },
  wovenGlass: {
    name: 'E-glass fabric',
    note: 'Balanced weave in epoxy',
    material: { E1: 24e9, E2: 24e9, G12: 4e9, nu12: 0.13, G13: 3.3e9, G23: 3.3e9, density: 1850 },
  },
  aramid: {
    name: 'Aramid/epoxy',
    note: 'Unidirectional',
    material: { E1: 76e9, E2: 5.5e9, G12: 2.2e9, nu12: 0.34, G13: 2.2e9, G23: 1.8e9, density: 1380 },
  },
  spruce: {
    name: 'Spruce',
    note: 'Structural boards, dry, short-term',
    material: { E1: 11e9, E2: 0.37e9, G12: 0.69e9, nu12: 0.4, G13: 0.69e9, G23: 0.05e9, density: 420 },
  },
  birch: {
    name: 'Birch veneer',
    note: 'One layer of plywood, dry',
    material: { E1: 16e9, E2: 0.7e9, G12: 0.9e9, nu12: 0.45, G13: 1e9, G23: 0.2e9, density: 660 },
  },
  plywood: {
    name: 'Birch plywood',
    note: 'A whole board of about 18 mm, dry',
    material: { E1: 10e9, E2: 7.5e9, G12: 0.62e9, nu12: 0.05, G13: 0.2e9, G23: 0.18e9, density: 680 },
  },
  fr4: {
    name: 'FR-4',
    note: 'Circuit board, without copper',
    material: { E1: 24e9, E2: 20e9, G12: 5e9, nu12: 0.15, G13: 4e9, G23: 3.5e9, density: 1850 },
  },
} satisfies Record<string, NamedMaterial<OrthotropicMaterial>>;

export const ALL_MATERIALS = { ...MATERIALS, ...PLY_MATERIALS };

export type MaterialKey = keyof typeof ALL_MATERIALS;

/** Equal for materials with the same properties, in whatever order they are written. */
export function materialSignature(material: Material): string {
  return JSON.stringify(material, Object.keys(material).sort());
}

/** The library entry with exactly these properties, if there is one. */
export function findMaterial(material: Material): MaterialKey | undefined {
  const signature = materialSignature(material);
  const keys = Object.keys(ALL_MATERIALS) as MaterialKey[];
  return keys.find((key) => materialSignature(ALL_MATERIALS[key].material) === signature);
}

/** Single-walled (10, 10) tubes in the polymer PmPV at room temperature. */
const NANOTUBE_CONSTITUENTS: Pick<NanotubeSection, 'matrix' | 'nanotube'> = {
  matrix: { E: 2.1e9, nu: 0.34, density: 1150 },
  nanotube: { E1: 5.6466e12, E2: 7.08e12, G12: 1.9447e12, nu12: 0.175, density: 1400 },
};

/** The efficiencies in general use for that pair. Each set holds only at its own volume fraction. */
export const NANOTUBE_PRESETS: Pick<NanotubeSection, 'volumeFraction' | 'efficiency' | 'matrix' | 'nanotube'>[] = [
  { volumeFraction: 0.11, efficiency: [0.149, 0.934, 0.934], ...NANOTUBE_CONSTITUENTS },
  { volumeFraction: 0.14, efficiency: [0.15, 0.941, 0.941], ...NANOTUBE_CONSTITUENTS },
  { volumeFraction: 0.17, efficiency: [0.149, 1.381, 1.381], ...NANOTUBE_CONSTITUENTS },
];
