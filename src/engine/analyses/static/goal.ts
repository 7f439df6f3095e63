import { loadCases } from '../../../model/load-cases';
import type { Goal, Reading } from '../../adapt/goal';
import { measureReactions, REACTIONS } from '../../adapt/quantities/reactions';
import { dualLoads, measureShapes } from '../../adapt/quantities/shapes';
import { sharingAssumptions } from '../../physics/reactions/assumptions';
import { findInfluence } from '../../physics/reactions/influence';
import { probeWarnings } from '../../probes';
import type { LoadingResult } from '../../result';
import { solveStatic } from './solve';

export function staticGoal(): Goal {
  return {
    modes: 1,
    solve({ system, plate, sharing, motions }, rough) {
      const { model } = system.problem;
      const [duals, influence] = [dualLoads(system), findInfluence(system, motions())];
      const { loadings, others, roundOff } = solveStatic(plate, model, [...duals, ...influence.loads], rough);
      const settled = influence.loads.length > 0 ? influence.recover(others.slice(duals.length)) : null;
      const works = loadings.map(({ work }) => work);
      const assumptions = sharingAssumptions(system, sharing());
      return {
        works,
        vectors: [...loadings.map(({ displacement }) => displacement), ...others.slice(0, duals.length)],
        roundOff,
        read(outcome) {
          const { shapes, indicators, measures } = measureShapes(outcome, works);
          const reactions =
            settled && measureReactions(outcome.fields, indicators, loadings, influence.groups, settled);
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
