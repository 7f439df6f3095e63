import { acts } from './items';
import type { Load, PlateModel } from './types';

/** The case of the loads that name none, in a model where others do. */
const UNNAMED_CASE = 'other';

export const caseOf = (load: Load): string => load.case ?? UNNAMED_CASE;

export const actsInPlane = (load: Load): boolean => acts(load, 'in-plane load');

/** In the order in which the loads first name them. None where neither a load nor a combination names one. */
export function loadCases({ loads = [], combinations = [] }: PlateModel): string[] {
  return combinations.length > 0 || loads.some((load) => load.case !== undefined)
    ? [...new Set(loads.map(caseOf))]
    : [];
}
