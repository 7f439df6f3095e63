import { loadingFactors } from '../../model/combinations';
import { scaledLoad } from '../../model/items';
import type { Load } from '../../model/types';
import type { Solution } from '../solution';

/** The loads that one state answers: those of its case, or those of its combination times their factors. */
export function factoredLoads({ model, result }: Solution, index: number): Load[] {
  const { loads = [] } = model;
  if (index === 0 || !result.cases) return loads;
  const factors = loadingFactors(model)[index];
  return loads.flatMap((load, k) => (factors[k] === 0 ? [] : scaledLoad(load, factors[k])));
}
