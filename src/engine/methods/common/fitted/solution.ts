/** From a deflection of the unit plate to a solution in the model's coordinates, with its warnings. */

import { PlateError } from '../../../../model/failure';
import { describePoint, formatScientific } from '../../../../model/format';
import type { Point } from '../../../../model/types';
import type { LeastSquares } from '../../../../numerics/least-squares';
import { scaled } from '../../../mechanics/symmetric3';
import type { MethodSolution } from '../../../method';
import { probeWarnings, readProbes, toPoints } from '../../../probes';
import type { SingularPoint } from '../../../solution';
import { bendingResultants, inModelAxes } from '../edge-operators';
import { type PointwiseShape, pointwiseState, summarise, unratedSolution } from '../pointwise';
import { joints, type UnitPlate } from './plate';
import type { Surface } from './pressure';
import { largestMisses, missWarnings, type Partials, type Target } from './residual';

/** Past it, round-off reaches the fourth digit. */
const ILL_CONDITIONED = 1e12;
/** Radians. */
const RE_ENTRANT = 0.05;

export interface Fit {
  deflection: Surface;
  partials: Partials;
  target?: Target;
  unknowns: number;
  /** In newtons. */
  load: number;
  /** Where the edges were sampled. */
  nodes: Point[];
  /** The ends of strokes to draw with them. */
  strokes?: Point[];
  singularPoints?: SingularPoint[];
  warnings: string[];
  /** What to try when the edge conditions are met poorly. */
  cure: string;
}

export function conditionWarnings({ rank, condition, solution }: LeastSquares, cure: string): string[] {
  if (rank < solution.rows)
    return [`The edges determine only ${rank} of the ${solution.rows} functions, so the rest are left out. ${cure}.`];
  if (condition <= ILL_CONDITIONED) return [];
  return [`The fit is ill-conditioned (about ${formatScientific(condition, 1)}), so round-off may spoil it. ${cure}.`];
}

function cornerWarnings(plate: UnitPlate): string[] {
  const corner = joints(plate).find(({ angle }) => angle < -RE_ENTRANT);
  if (!corner) return [];
  return [
    `No polynomial can follow the plate at the re-entrant corner at ${describePoint(plate.toModel(corner.at))}, so all results may be far off. Use "auto".`,
  ];
}

function modelShape({ frame, axis, rigidity, D, toLocal }: UnitPlate, { deflection, partials }: Fit): PointwiseShape {
  const perCurvature = scaled(rigidity / frame.size ** 2, D);
  return {
    deflection: (x, y) => deflection(...toLocal([x, y])),
    resultants: (x, y) => inModelAxes(bendingResultants(perCurvature, partials(...toLocal([x, y]))), axis, frame.size),
  };
}

export function fittedSolution(plate: UnitPlate, fit: Fit): MethodSolution {
  const { model, toModel } = plate;
  const { unknowns, load, nodes, strokes = [], singularPoints = [] } = fit;
  const misses = largestMisses(plate, fit.partials, fit.target);
  const edgeResidual = Math.max(...misses.map(({ share }) => share));
  if (!Number.isFinite(edgeResidual + fit.deflection(...plate.covering[0]))) {
    const message = 'The fit gave no finite deflection. Lower its degree, or use "auto".';
    throw new PlateError('no-convergence', message, { path: 'method' });
  }
  const state = pointwiseState(model, modelShape(plate, fit));
  const warnings = [...cornerWarnings(plate), ...missWarnings(plate, misses, fit.cure), ...fit.warnings];
  const solution = unratedSolution(
    model,
    { unknowns, warnings, edgeResidual, ...summarise(model, state), load },
    [state],
    () => ({ nodes: toPoints(nodes.map(toModel)), strokes: toPoints(strokes.map(toModel)) }),
  );
  solution.singularPoints = singularPoints;
  solution.result.probes = readProbes(solution, state, toPoints(model.probes ?? []));
  warnings.push(...probeWarnings(solution, solution.result.probes));
  return solution;
}
