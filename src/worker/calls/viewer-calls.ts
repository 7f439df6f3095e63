import type { Overlay } from '../../engine/solution';
import { largestMagnitude } from '../../numerics/vectors';
import { type Held, sheetOf } from '../held';
import type { Picture, PictureChoice, Surface, Thumbnail } from '../protocol';
import { harmonicPicture } from './harmonic-picture';
import { picture as stillPicture } from './picture';
import { transientPicture } from './transient-picture';

export function picture(held: Held, choice: PictureChoice): Picture {
  const { history, response } = held.solution.result;
  if (history) return transientPicture(held, choice);
  return response ? harmonicPicture(held, choice) : stillPicture(held, choice);
}

/** Gives `null` for a state that the solution does not have. */
function thumbnail(held: Held, state: number): Thumbnail | null {
  held.coarse ??= sheetOf(held.solution, 'thumbnail');
  const deflection = held.solution.states[state]?.deflection(held.coarse.points);
  if (!deflection) return null;
  const peak = largestMagnitude(deflection) || 1;
  return { surface: structuredClone(held.coarse.surface), values: new Float32Array(deflection.map((w) => w / peak)) };
}

export type MembraneField = 'Nx' | 'Ny' | 'Nxy';

interface MembranePictures {
  surface: Surface;
  pictures: Record<MembraneField, Picture>;
}

/** The forces in the flat plate. Gives `null` where nothing loads it in its plane. */
function membranePictures({ solution, points, surface }: Held): MembranePictures | null {
  if (!solution.membraneState) return null;
  const flat: Held = { solution: { ...solution, states: [solution.membraneState] }, points, surface };
  const of = (field: MembraneField): Picture => stillPicture(flat, { state: 0, field });
  return { surface: structuredClone(surface), pictures: { Nx: of('Nx'), Ny: of('Ny'), Nxy: of('Nxy') } };
}

function meshOverlay({ solution }: Held): Overlay {
  return structuredClone(solution.overlay());
}

export const VIEWER_CALLS = { picture, thumbnail, meshOverlay, membranePictures };
