/** The solution that a pass stands for, and the reason where it falls short. */
import { describePoint } from '../../model/failure';
import { fieldErrors } from '../adapt/errors/local-errors';
import { pointErrors } from '../adapt/errors/point-errors';
import { ordered, shortfall } from '../adapt/estimate';
import { type Errors, onlyError } from '../adapt/goal';
import type { MethodSolution } from '../method';
import { toModel } from '../problem/problem';
import { meshOverlay } from './overlay';
import type { Pass } from './pass';

export interface Rated {
  pass: Pass;
  errors: Errors;
}

const STOPS = {
  size: 'a finer mesh would not fit in memory',
  stalled: 'refining the mesh no longer helped',
  waves:
    'the waves in which the plate may buckle are too short for a mesh that fits in memory; solve a part of the plate',
  'round-off': 'round-off spoils a finer mesh',
  'thin-layer': 'the edge layer is too thin to resolve; Kirchhoff theory suits a plate this thin',
  truncation: 'more modes take part than can be superposed; damping, or a load that starts gently, excites fewer',
  kink: 'no mesh can resolve a corner that is so nearly straight or square; make it exactly so, or draw a faceted edge as a curve',
};

export type Stop = keyof typeof STOPS;

function explain({ pass, errors }: Rated, stop: Stop): string {
  const { problem, mesh } = pass.fields;
  if (shortfall(errors, problem.tolerance) <= 1) return `No second mesh has checked the error, because ${STOPS[stop]}.`;
  if (errors.error <= problem.tolerance) {
    const onReactions = shortfall({ ...onlyError(0), reactionError: errors.reactionError }, problem.tolerance) > 1;
    const short = onReactions ? 'forces on the supports' : 'moments or shears at the probes';
    return `The deflections meet the tolerance, but the ${short} do not, and ${STOPS[stop]}.`;
  }
  const worst = pass.reading.indicators.cells.reduce((a, b) => (b.error > a.error ? b : a));
  const where =
    worst.vertex < 0 ? '' : ` The hardest place is ${describePoint(toModel(problem, mesh.vertices[worst.vertex]))}.`;
  return `The error is ${errors.error.toExponential(1)}, above the tolerance of ${problem.tolerance.toExponential()}, and ${STOPS[stop]}.${where}`;
}

function report(pass: Pass, errors: Errors | undefined, notes: string[]): MethodSolution {
  const { error = null, momentError = null, shearError = null } = errors ?? {};
  const verdict = { error, momentError, shearError, converged: errors !== undefined && notes.length === 0 };
  const { result, warnings, ...states } = pass.reading.report(errors);
  return {
    ...pass.plate,
    result: { unknowns: pass.unknowns, ...verdict, warnings: [...notes, ...pass.warnings, ...warnings], ...result },
    ...states,
    ...(pass.membraneState && { membraneState: pass.membraneState }),
    // A dynamic analysis steers by only a few of its states.
    ...(!pass.reading.truncation && {
      fieldErrors: (state = 0) => fieldErrors(pass.fields, pass.reading.indicators, pass.plate.singularPoints, state),
      pointErrors: (state, points) => pointErrors(pass.fields, pass.reading.indicators, state, points),
    }),
    overlay: () => meshOverlay(pass.fields.problem, pass.fields.mesh),
  };
}

export function reportPreview(pass: Pass): MethodSolution {
  return report(pass, undefined, []);
}

/** `stop` is null where the tolerance was met. */
export function reportSolution(rated: Rated, stop: Stop | null): MethodSolution {
  const notes = [stop && explain(rated, stop), rated.pass.doubt].filter((note) => typeof note === 'string');
  return report(rated.pass, ordered(rated.errors), notes);
}
