import { loadCases } from '../../../model/load-cases';
import type { Errors, Goal, Report } from '../../adapt/goal';
import type { ShapeWatch } from '../../adapt/quantities/deflection';
import { ReactionWatch, withReactions } from '../../adapt/quantities/reactions';
import { dualLoads, readShapes } from '../../adapt/quantities/shapes';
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
          const report = (watches: ShapeWatch[], errors?: Errors): Report => {
            const estimate = errors?.reactionError;
            const [all, ...parts] = loadings.map(({ load, reaction, loopReactions, loopMoments, supports }, k) => ({
              ...watches[k].summary(),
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
              states: watches.map(({ state }) => state),
            };
          };
          const shapes = readShapes(outcome, works, report);
          const reactions: ReactionWatch | null =
            settled && new ReactionWatch(outcome.fields, shapes.indicators, loadings, influence.groups, settled);
          return reactions ? withReactions(shapes, reactions) : shapes;
        },
      };
    },
  };
}
