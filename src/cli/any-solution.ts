import type { BeamSolution } from '../engine/beam/solution';
import type { Solution } from '../engine/solution';
import { analyse, analyseBeam } from '../engine/solve';
import { type AnyModel, isBeam } from '../model/beam-types';

export type AnySolution = Solution | BeamSolution;

export function isOfBeam(solution: AnySolution): solution is BeamSolution {
  return isBeam(solution.model);
}

export function analyseAny(model: AnyModel): Promise<AnySolution> {
  return isBeam(model) ? analyseBeam(model) : analyse(model);
}
