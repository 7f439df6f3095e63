import { isBeam } from '../model/beam-types';
import type { BeamSolution } from './beam/solution';
import type { Solution } from './solution';

export type AnySolution = Solution | BeamSolution;

export function isOfBeam(solution: AnySolution): solution is BeamSolution {
  return isBeam(solution.model);
}
