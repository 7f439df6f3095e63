import { factorsOf } from '../../model/combinations';
import { scaledLoad } from '../../model/items';
import { caseOf, loadCases } from '../../model/load-cases';
import type { Load } from '../../model/types';
import type { Solution } from '../solution';

/** The loads that one state answers: those of its case, or those of its combination times their factors. */
export function factoredLoads({ model, result }: Solution, index: number): Load[] {
  const { loads = [], combinations = [] } = model;
  if (index === 0 || !result.cases) return loads;
  const cases = loadCases(model);
  const factors = [...cases.map((name) => ({ [name]: 1 })), ...combinations.map((own) => factorsOf(model, own))][
    index - 1
  ];
  return loads.flatMap((load) => {
    const factor = Object.hasOwn(factors, caseOf(load)) ? factors[caseOf(load)] : 0;
    return factor === 0 ? [] : [scaledLoad(load, factor)];
  });
}
