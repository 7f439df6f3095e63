import type { Held } from '../held';
import type { Picture, Surface } from '../protocol';
import { picture } from './picture';

export type MembraneField = 'Nx' | 'Ny' | 'Nxy';

export interface MembranePictures {
  surface: Surface;
  pictures: Record<MembraneField, Picture>;
}

/** The forces in the flat plate. Gives `null` where nothing loads it in its plane. */
function membranePictures({ solution, points, surface }: Held): MembranePictures | null {
  if (!solution.membraneState) return null;
  const flat: Held = { solution: { ...solution, states: [solution.membraneState] }, points, surface };
  const of = (field: MembraneField): Picture => picture(flat, { state: 0, field });
  return { surface: structuredClone(surface), pictures: { Nx: of('Nx'), Ny: of('Ny'), Nxy: of('Nxy') } };
}

export const STABILITY_CALLS = { membranePictures };
