import { loadCases } from '../../../../model/load-cases';
import { probeWarnings } from '../../../analyses/probes';
import { solveStatic } from '../../../analyses/static';
import type { LoadingResult } from '../../../result';
import type { Goal } from './goal';
import { dualLoads, readShapes } from './shapes';

export function staticGoal(): Goal {
  return {
    modes: 1,
    solve({ system, plate }, rough) {
      const { model } = system.problem;
      const { loadings, others, roundOff } = solveStatic(plate, model, dualLoads(system), rough);
      const works = loadings.map(({ work }) => work);
      return {
        works,
        vectors: [...loadings.map(({ displacement }) => displacement), ...others],
        roundOff,
        read: (outcome) =>
          readShapes(outcome, works, (watches) => {
            const [all, ...parts] = loadings.map(({ load, reaction, loopReactions, supports }, k) => ({
              ...watches[k].summary(),
              load,
              reaction,
              loopReactions,
              supports,
            }));
            const named = (name: string): LoadingResult => ({ name, ...(parts.shift() as typeof all) });
            const [cases, combinations] = [
              loadCases(model).map(named),
              (model.combinations ?? []).map(({ name }) => named(name)),
            ];
            return {
              result: {
                ...all,
                ...(cases.length > 0 && { cases }),
                ...(combinations.length > 0 && { combinations }),
              },
              warnings: probeWarnings(outcome.plate, all.probes),
              states: watches.map(({ state }) => state),
            };
          }),
      };
    },
  };
}
