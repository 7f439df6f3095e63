import { factorsOf } from '../../model/combinations';
import { caseOf, loadCases } from '../../model/load-cases';
import type { Field, Load } from '../../model/types';
import { QUANTITIES } from '../../model/units';
import type { Solution } from '../solution';

function scaled(load: Load, factor: number): Load {
  const times = (value: Field = 0): Field => (typeof value === 'number' ? factor * value : `(${factor})*(${value})`);
  if (load.type === 'self-weight')
    return { ...load, gravity: factor * (load.gravity ?? QUANTITIES.acceleration.sizes.g) };
  if (load.type === 'edge') return { ...load, force: times(load.force), moment: times(load.moment) };
  return load.type === 'point' ? { ...load, value: factor * load.value } : { ...load, value: times(load.value) };
}

/** The transverse loads that one state answers: those of its case, or those of its combination times their factors. */
export function factoredLoads({ model, result }: Solution, index: number): Load[] {
  const { loads = [], combinations = [] } = model;
  if (index === 0 || !result.cases) return loads;
  const cases = loadCases(model);
  const factors = [...cases.map((name) => ({ [name]: 1 })), ...combinations.map((own) => factorsOf(model, own))][
    index - 1
  ];
  return loads.flatMap((load) => {
    const factor = Object.hasOwn(factors, caseOf(load)) ? factors[caseOf(load)] : 0;
    return factor === 0 ? [] : [scaled(load, factor)];
  });
}
