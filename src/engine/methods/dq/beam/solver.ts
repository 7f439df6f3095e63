/** Beams by differential quadrature. */

import type { BeamModel } from '../../../../model/beam-types';
import { DEFAULT_BUCKLING_COUNT } from '../../../analyses/buckling/solve';
import { DEFAULT_MODE_COUNT } from '../../../analyses/modes/solve';
import { type BeamProblem, readProblem } from '../../../beam/problem';
import { requireUnbuckled } from '../../../beam/unstressed';
import type { BeamMethodSolution, OptionValues } from '../../../method';
import { pacer } from '../../../pacer';
import type { SolveOptions } from '../../../solution';
import { gridNodes } from '../grids';
import { schemeOf } from '../treatments';
import { backbone } from './backbone';
import { forcedResponse } from './forced';
import { galerkinSpan } from './galerkin';
import { buckle, deflect, type Outcome, vibrate } from './linear';
import { endKinds, unitSpan } from './scheme';
import { quadratureSpan, type Span } from './span';

function run(
  problem: BeamProblem,
  span: Span,
  options: OptionValues,
  { signal }: SolveOptions,
): Outcome | Promise<Outcome> {
  const { analysis } = problem.model;
  if (analysis?.type === 'buckling') return buckle(problem, options, analysis.count ?? DEFAULT_BUCKLING_COUNT);
  if (problem.N < 0) {
    const grid = options.reduction === 'galerkin' ? { ...options, grid: 'chebyshev', points: 31 } : options;
    requireUnbuckled(buckle(problem, grid, 1).result.buckling?.[0]?.factor ?? Infinity);
  }
  if (analysis?.type === 'modes') return vibrate(problem, span, analysis.count ?? DEFAULT_MODE_COUNT);
  if (analysis?.type === 'backbone') return backbone(problem, span, options, analysis.amplitudes, pacer(signal));
  if (analysis?.type === 'forced-response') return forcedResponse(problem, span, analysis, pacer(signal));
  return deflect(problem, span);
}

export async function solveBeam(
  model: BeamModel,
  options: OptionValues,
  control: SolveOptions,
): Promise<BeamMethodSolution> {
  const problem = readProblem(model);
  const ends = endKinds(problem);
  const tension = model.analysis?.type === 'buckling' ? 0 : unitSpan(problem).tension;
  const span =
    options.reduction === 'galerkin'
      ? galerkinSpan(ends, options.terms as number)
      : quadratureSpan(schemeOf(ends, options), tension);
  const { result, states } = await run(problem, span, options, control);
  const unrated = { error: null, momentError: null, shearError: null, converged: true, warnings: [] };
  const nodes = options.reduction === 'galerkin' ? undefined : gridNodes(options, 0);
  return { states, nodes, result: { unknowns: span.size, ...unrated, ...result } };
}
