import type { IsotropicMaterial, Material } from './types';

export interface NamedMaterial {
  name: string;
  material: IsotropicMaterial;
}

/** Typical values at room temperature. */
export const MATERIALS = {
  steel: { name: 'Steel', material: { E: 210e9, nu: 0.3, density: 7850 } },
  stainless: { name: 'Stainless steel', material: { E: 193e9, nu: 0.29, density: 8000 } },
  aluminium: { name: 'Aluminium', material: { E: 70e9, nu: 0.33, density: 2700 } },
  titanium: { name: 'Titanium', material: { E: 114e9, nu: 0.34, density: 4430 } },
  brass: { name: 'Brass', material: { E: 100e9, nu: 0.34, density: 8500 } },
  concrete: { name: 'Concrete', material: { E: 33e9, nu: 0.2, density: 2500 } },
  glass: { name: 'Glass', material: { E: 70e9, nu: 0.22, density: 2500 } },
  acrylic: { name: 'Acrylic', material: { E: 3.2e9, nu: 0.37, density: 1190 } },
} satisfies Record<string, NamedMaterial>;

export type MaterialKey = keyof typeof MATERIALS;

/** The library entry with exactly these properties, if there is one. */
export function findMaterial(material: Material): MaterialKey | undefined {
  const given: Record<string, number | undefined> = { ...material };
  return (Object.keys(MATERIALS) as MaterialKey[]).find((key) =>
    Object.entries(MATERIALS[key].material).every(([property, value]) => given[property] === value),
  );
}
