import { type AnyModel, isBeam } from '../model/beam-types';
import type { BeamSolution } from './beam/solution';
import type { Solution, SolveOptions } from './solution';
import { analyse, analyseBeam } from './solve';

export type AnySolution = Solution | BeamSolution;

export function isOfBeam(solution: AnySolution): solution is BeamSolution {
  return isBeam(solution.model);
}

export function analyseAny(model: AnyModel, options?: SolveOptions): Promise<AnySolution> {
  return isBeam(model) ? analyseBeam(model, options) : analyse(model, options);
}
