/** The solution that a pass stands for, and the reason where it falls short. */

import { describePoint } from '../../model/format';
import { fieldErrors } from '../adapt/errors/local-errors';
import { pointErrors } from '../adapt/errors/point-errors';
import type { Refined } from '../adapt/loop';
import { type Errors, mapErrors, ratedFields } from '../adapt/quantity';
import { explain } from '../adapt/verdict';
import type { MethodSolution } from '../method';
import { toModel } from '../problem/problem';
import { meshOverlay } from './overlay';
import type { Pass } from './pass';

function hardestPlace({ fields: { problem, mesh }, reading }: Pass): string {
  const { vertex } = reading.indicators.cells.reduce((a, b) => (b.error > a.error ? b : a));
  return vertex < 0 ? '' : ` The hardest place is ${describePoint(toModel(problem, mesh.vertices[vertex]))}.`;
}

function report(pass: Pass, errors: Errors | undefined, doubts: (string | null | undefined)[]): MethodSolution {
  const { result, warnings, ...states } = pass.reading.report(errors);
  return {
    ...pass.plate,
    result: { unknowns: pass.unknowns, ...ratedFields(errors, doubts, [...pass.warnings, ...warnings]), ...result },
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

export function reportSolution({ pass, errors, stop }: Refined<Pass>): MethodSolution {
  const shortfall = stop && explain(errors, pass.fields.problem.tolerance, stop, () => hardestPlace(pass));
  const stated = mapErrors(errors, (own, quantity) => Math.max(own, quantity.atLeast?.(errors) ?? 0));
  return report(pass, stated, [shortfall, pass.doubt]);
}
