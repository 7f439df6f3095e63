import type { IsotropicMaterial, Material } from './types';

export interface NamedMaterial {
  name: string;
  /** The grade or the condition that the values stand for. */
  note: string;
  material: IsotropicMaterial;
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
  fr4: { name: 'FR-4', note: 'Circuit board, mean of both directions', material: { E: 22e9, nu: 0.15, density: 1850 } },
  mdf: { name: 'MDF', note: 'Dry, short-term', material: { E: 3e9, nu: 0.25, density: 750 } },
  plywood: {
    name: 'Birch plywood',
    note: 'Mean of both directions; too stiff in twist',
    material: { E: 8.5e9, nu: 0.1, density: 680 },
  },
} satisfies Record<string, NamedMaterial>;

export type MaterialKey = keyof typeof MATERIALS;

/** The library entry with exactly these properties, if there is one. */
export function findMaterial(material: Material): MaterialKey | undefined {
  const given: Record<string, number | undefined> = { ...material };
  return (Object.keys(MATERIALS) as MaterialKey[]).find((key) =>
    Object.entries(MATERIALS[key].material).every(([property, value]) => given[property] === value),
  );
}
