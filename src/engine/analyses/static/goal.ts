import { loadCases } from '../../../model/load-cases';
import type { Goal, Reading } from '../../adapt/goal';
import { measureReactions, REACTIONS } from '../../adapt/quantities/reactions';
import { dualLoads, measureShapes } from '../../adapt/quantities/shapes';
import { sharingAssumptions } from '../../physics/reactions/assumptions';
import { probeWarnings } from '../../probes';
import type { LoadingResult } from '../../result';
import { solveStatic } from './solve';

export function staticGoal(): Goal {
  return {
    modes: 1,
    solve(stage, rough) {
      const { system } = stage;
      const { model, supports } = system.problem;
      const { loadings, ...solved } = solveStatic(stage, dualLoads(system), rough);
      const influence = supports.length > 0 && stage.influence();
      const works = loadings.map(({ work }) => work);
      const assumptions = sharingAssumptions(system, stage.sharing());
      return {
        works,
        ...solved,
        read(outcome) {
          const { shapes, indicators, measures } = measureShapes(outcome, works);
          const reactions = influence && measureReactions(outcome.fields, indicators, loadings, influence);
          const report: Reading['report'] = (errors) => {
            const estimate = errors?.get(REACTIONS);
            const [all, ...parts] = loadings.map(({ load, reaction, loopReactions, loopMoments, supports }, k) => ({
              ...shapes[k].summary,
              load,
              reaction,
              loopReactions,
              loopMoments,
              supports: reactions && estimate !== undefined ? reactions.rated(k, estimate) : supports,
            }));
            const named = (name: string): LoadingResult => ({ name, ...(parts.shift() as typeof all) });
            const [cases, combinations] = [
              loadCases(model).map(named),
              (model.combinations ?? []).map(({ name }) => named(name)),
            ];
            return {
              result: {
                assumptions,
                ...all,
                ...(cases.length > 0 && { cases }),
                ...(combinations.length > 0 && { combinations }),
              },
              warnings: probeWarnings(outcome.plate, all.probes),
              states: shapes.map(({ state }) => state),
            };
          };
          return { indicators, measures: reactions ? [...measures, reactions] : measures, report };
        },
      };
    },
  };
}
