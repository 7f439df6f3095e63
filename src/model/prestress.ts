import type { PlateModel } from './types';

export const PRESTRESS_PARTS = ['Nx', 'Ny', 'Nxy'] as const;
export type PrestressPart = (typeof PRESTRESS_PARTS)[number];

export function hasPrestress({ prestress }: Pick<PlateModel, 'prestress'>): boolean {
  return PRESTRESS_PARTS.some((part) => prestress?.[part]);
}
