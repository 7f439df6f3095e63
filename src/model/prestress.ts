import { type AnyModel, isBeam } from './beam-types';
import type { PlateModel } from './types';

export const PRESTRESS_PARTS = ['Nx', 'Ny', 'Nxy'] as const;
export type PrestressPart = (typeof PRESTRESS_PARTS)[number];

export function hasPrestress({ prestress }: Pick<PlateModel, 'prestress'>): boolean {
  return PRESTRESS_PARTS.some((part) => prestress?.[part]);
}

/** A large-deflection model with no loads has its factors multiply the prestress, as buckling does. */
export function scalesPrestress(model: AnyModel): boolean {
  const prestressed = isBeam(model) ? Boolean(model.prestress?.N) : hasPrestress(model);
  return prestressed && model.analysis?.type === 'large-deflection' && !model.loads?.length;
}

/** The factor on the prestress in one of the model's steps. */
export function prestressFactor(model: AnyModel, step: number): number {
  const { analysis } = model;
  return analysis?.type === 'large-deflection' && scalesPrestress(model) ? (analysis.factors?.[step] ?? 1) : 1;
}

/** What the factors of a large-deflection model multiply, in words. */
export const factored = (model: AnyModel): string => (scalesPrestress(model) ? 'the prestress' : 'the loads');

/** The path of a refusal that asks for `freeEdges`, and the end of its message. */
export const FREE_EDGES_PATH = 'prestress.freeEdges';
export const FREE_EDGE_CHOICES =
  'Set prestress.freeEdges to "released" for a residual stress, which relaxes there, or to "loaded" for a force applied there.';
