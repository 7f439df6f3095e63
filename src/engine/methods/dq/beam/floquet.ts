/** Whether a steady motion is stable: whether small disturbances of the lowest modes die away from period to period. */
import { EigenvalueDecomposition } from 'ml-matrix';
import { identity, product, rowOf, submatrix } from '../../../../numerics/matrix';
import { parameterOf } from '../../../../numerics/nonlinear/arc-length';
import { largestMagnitude } from '../../../../numerics/vectors';
import { type BalancePart, instantOf } from '../../../beam/periodic/balance';
import { indices } from '../treatments';
import type { Oscillator } from './oscillator';

/** Modes up to this multiple of the driving or the first frequency are disturbed. */
const REACH = 12;

/** Samples of the stiffness, which repeats every half period. */
const SAMPLES = 48;

/** The angle through which the fastest mode turns in a step. */
const TURN = 0.25;

/** Against the first frequency: slower driving is as good as static, and is judged at this rate. */
const SLOWEST = 0.02;

export function isStable(system: Oscillator, terms: BalancePart[], state: Float64Array, damping: number): boolean {
  const { size, squares, real } = system;
  const omega = Math.max(parameterOf(state), SLOWEST * Math.sqrt(squares[0]));
  const wanted = squares.filter((square) => square <= REACH ** 2 * Math.max(omega ** 2, squares[0])).length;
  const count = Math.min(real, Math.max(2, wanted));
  const [all, low] = [indices(0, size), indices(0, count)];
  const [left, right] = [submatrix(system.toModes, low, all), submatrix(system.modes, all, low)];
  const stiffnesses = indices(0, SAMPLES).map((sample) => {
    const { tangent } = system.restoring(instantOf(terms, state, size, (Math.PI * sample) / SAMPLES));
    return product(left, product(tangent, right)).data;
  });
  const added = Math.max(...stiffnesses.map((data) => largestMagnitude(low.map((i) => data[i * (count + 1)]))));
  const steps = Math.max(2 * SAMPLES, Math.ceil((Math.PI * Math.sqrt(squares[count - 1] + added)) / (omega * TURN)));
  const step = Math.PI / omega / steps;
  // Strang splitting: each mode turns and decays for half a step on either side of the added stiffness's kick.
  const rates = low.map((i) => Math.sqrt(squares[i]));
  const [cosines, sines] = [Math.cos, Math.sin].map((part) => rates.map((rate) => part((rate * step) / 2)));
  const decays = rates.map((rate) => Math.exp(-damping * rate * step));
  // A row for each disturbance: the deflections of the modes, then their velocities over their frequencies.
  const flow = identity(2 * count);
  const rows = indices(0, 2 * count).map((row) => rowOf(flow, row));
  const turn = (z: Float64Array): void => {
    for (let i = 0; i < count; i++) {
      const u = z[i];
      z[i] = cosines[i] * u + sines[i] * z[count + i];
      z[count + i] = cosines[i] * z[count + i] - sines[i] * u;
    }
  };
  for (let k = 0; k < steps; k++) {
    const place = ((k + 0.5) * SAMPLES) / steps;
    const [before, after] = [stiffnesses[Math.floor(place)], stiffnesses[Math.ceil(place) % SAMPLES]];
    const stiffness = before.map((entry, i) => entry + (place % 1) * (after[i] - entry));
    for (const z of rows) {
      turn(z);
      for (let i = 0; i < count; i++) {
        let force = 0;
        for (let j = 0; j < count; j++) force += stiffness[i * count + j] * z[j];
        z[count + i] = decays[i] * (decays[i] * z[count + i] - (step * force) / rates[i]);
      }
      turn(z);
    }
  }
  if (!flow.data.every(Number.isFinite)) return false;
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(rows.map((row) => [...row]));
  return realEigenvalues.every((part, k) => Math.hypot(part, imaginaryEigenvalues[k]) < 1);
}
