/** The steady motion of the nonlinear beam under its loads times cos Ωt, followed through its folds. */

import type { ForcedResponseAnalysis } from '../../../../model/beam-types';
import { PlateError } from '../../../../model/failure';
import { formatNumber } from '../../../../model/format';
import { combination, product, rowOf } from '../../../../numerics/matrix';
import { parameterOf } from '../../../../numerics/nonlinear/arc-length';
import { addScaled, dot, largestMagnitude } from '../../../../numerics/vectors';
import { gravityAssumptions, isSteady } from '../../../analyses/dynamics/gravity';
import { harmonicResponse } from '../../../analyses/harmonic/response';
import {
  addBlock,
  type BalancePart,
  balance,
  instantOf,
  motionSize,
  oddTerms,
  termOf,
  times,
} from '../../../beam/periodic/balance';
import type { BeamProblem } from '../../../beam/problem';
import type { ForcedPoint } from '../../../beam/solution';
import { indices } from '../treatments';
import { STAYS_LINEAR } from './backbone';
import { isStable } from './floquet';
import { loadOf, type Outcome } from './linear';
import { type Oscillator, oscillatorOf, probeRow } from './oscillator';
import { unitSpan } from './scheme';
import { type Span, stateOf } from './span';
import { type Balance, type Sweep, sweep } from './sweep';

const MOST_UNKNOWNS = 21;

/** More harmonics are taken while the last is above this share of the motion. */
const TAIL = 0.01;
const HARMONICS = [3, 6];

/** Instants in half a period at which the largest deflection is sought. */
const INSTANTS = 180;

/** Every linear mode has the ratio `damping`, as in a harmonic analysis. */
function equationsOf(system: Oscillator, terms: BalancePart[], load: Float64Array, damping: number): Balance {
  const { size, squares, modes, toModes } = system;
  const dashpots = product(modes, combination([squares.map((square) => 2 * damping * Math.sqrt(square)), toModes]));
  return (state, strength) => {
    const { residual, jacobian } = balance(system, terms, state, strength);
    addScaled(termOf(residual, size, 0), -1, load);
    for (const [k, { order, sine }] of terms.entries()) {
      const [partner, rate] = sine ? [k - 1, -order] : [k + 1, order];
      const force = times(dashpots, termOf(state, size, partner));
      addScaled(termOf(residual, size, k), rate * parameterOf(state), force);
      addBlock(jacobian, k, partner, rate * parameterOf(state), dashpots);
      for (let i = 0; i < size; i++) rowOf(jacobian, k * size + i)[state.length - 1] += rate * force[i];
    }
    return { residual, jacobian };
  };
}

function tailOf({ kept }: Sweep, size: number): number {
  return largestMagnitude(kept.map(({ state }) => motionSize(state.subarray(-2 * size - 1)) / motionSize(state)));
}

/** The instant at which `values`, a motion of `size` unknowns, is largest. */
function extremeOf(terms: BalancePart[], values: Float64Array, size: number): Float64Array {
  const instants = indices(0, INSTANTS).map((k) => instantOf(terms, values, size, (Math.PI * k) / INSTANTS));
  const sizes = instants.map((u) => dot(u, u));
  const best = sizes.indexOf(Math.max(...sizes));
  // A parabola through the largest sample and its neighbours.
  const [before, after] = [sizes[(best + INSTANTS - 1) % INSTANTS], sizes[(best + 1) % INSTANTS]];
  const offset = (before - after) / (2 * (before + after - 2 * sizes[best])) || 0;
  return instantOf(terms, values, size, (Math.PI * (best + offset)) / INSTANTS);
}

export async function forcedResponse(
  problem: BeamProblem,
  span: Span,
  { from, to, damping }: ForcedResponseAnalysis,
  pause: () => Promise<void>,
): Promise<Outcome> {
  const { size } = span;
  if (size > MOST_UNKNOWNS) {
    const message = `A forced response takes up to ${MOST_UNKNOWNS + 4} points, and this grid has ${size + 4}. Use fewer.`;
    throw new PlateError('too-large', message, { path: 'method.points' });
  }
  const load = loadOf({ ...problem, forces: problem.forces.filter((force) => !isSteady(force.load)) }, span);
  if (largestMagnitude(load) === 0)
    throw new PlateError('invalid-model', 'Nothing drives the beam. Add a pressure to loads: self-weight is steady.', {
      path: 'loads',
    });
  const system = oscillatorOf(problem, span);
  const hertz = unitSpan(problem).omega / (2 * Math.PI);
  const range = [from / hertz, to / hertz];
  const run = (harmonics: number): Promise<Sweep> => {
    const terms = oddTerms(harmonics, true);
    return sweep(
      equationsOf(system, terms, load, damping),
      terms.length * size,
      Math.sqrt(system.squares[0]),
      range,
      pause,
    );
  };
  let found = await run(HARMONICS[0]);
  if (tailOf(found, size) > TAIL) found = await run(HARMONICS[1]);
  const { kept, lost } = found;
  const doubts: string[] = [];
  if (lost !== undefined)
    doubts.push(
      `The curve could not be followed past ${formatNumber(lost * hertz, 4)} Hz, so motions may be missing. Use a smaller load or more damping.`,
    );
  if (kept.length === 0) throw new PlateError('no-convergence', doubts[0], { path: 'analysis' });
  if (tailOf(found, size) > TAIL)
    doubts.push(
      'Parts of the curve need harmonics above the eleventh, and are rough. Raise the lowest frequency, or use a smaller load.',
    );
  if (range[1] ** 2 > system.squares[Math.min(size - 1, Math.ceil(size / 2))] && size > 1)
    doubts.push('The range reaches modes that so few unknowns cannot follow. Use more, or lower the range.');

  const terms = oddTerms((kept[0].state.length - 1) / (2 * size), true);
  const rows = Array.from(problem.probes, (x) => probeRow(span, x / problem.length));
  const points: ForcedPoint[] = [];
  for (const { state, tangent, branch, fold = false } of kept) {
    const moves = rows.map((row) => Float64Array.from(terms, (_, k) => dot(row, termOf(state, size, k))));
    const [cosine, sine] = [0, 1].map((k) => Float64Array.from(moves, (move) => move[k]));
    const omega = parameterOf(state);
    const { frequency, probes } = harmonicResponse([from, to][range.indexOf(omega)] ?? omega * hertz, cosine, sine);
    // Between two folds one disturbance grows without oscillating, however slowly.
    const stable = !fold && parameterOf(tangent) > 0 && isStable(system, terms, state, damping);
    const peaks = probes.map((probe, k) => ({ ...probe, peak: Math.abs(extremeOf(terms, moves[k], 1)[0]) }));
    points.push({ frequency, branch, stable, fold, probes: peaks });
    await pause();
  }
  const linear = problem.EA === 0 && problem.cubic === 0;
  return {
    states: kept.map(({ state }) => stateOf(problem, span.curve(extremeOf(terms, state, size)))),
    result: {
      forcedResponse: points,
      assumptions: gravityAssumptions(problem.model.loads ?? [], false),
      converged: doubts.length === 0,
      warnings: linear ? [...doubts, STAYS_LINEAR] : doubts,
    },
  };
}
