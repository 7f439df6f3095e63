/** Equilibrium with a stretching axis and a cubic foundation, by the Newton iteration that plates use. */

import { PlateError } from '../../../model/failure';
import { formatNumber } from '../../../model/format';
import { scalesPrestress } from '../../../model/prestress';
import { heap } from '../../../numerics/heap';
import { type ElementMatrix, NotPositiveDefiniteError, orderPattern } from '../../../numerics/sparse';
import { addScaled, dot, largestMagnitude } from '../../../numerics/vectors';
import { largestErrors } from '../../adapt/quantity';
import { followLoadPath } from '../../analyses/large-deflection/solve';
import type { NonlinearPlate } from '../../physics/nonlinear';
import type { DiscreteBeam } from '../discretise';
import type { Form } from '../integrals';
import { type BeamProblem, bucklingWaves, countRigidModes, requireBeamSupport } from '../problem';
import type { BeamState } from '../solution';
import { jumpWarnings, peakOf, readProbes, samplePlaces, stateMaker } from '../states';
import { leastAxialForce } from '../unstressed';
import { type Goal, stateErrors } from './goal';
import { deflect } from './static';

/** Stretching couples all the unknowns, so the matrices are dense. */
const MOST_UNKNOWNS = 1200;
const MOST_STATIONS = 150;

const BUCKLED =
  'The straight beam is unstable under its prestress, so a buckled shape is given. Its mirror image, and perhaps others, are in equilibrium too.';
const LINEAR = 'The beam does not stretch and has no cubic foundation, so the answer is that of linear theory.';

/** At this slope the linear deflection of a cantilever is 4 % more than that of the elastica. */
const STEEPEST = 0.3;

function nonlinearBeam(beam: DiscreteBeam): NonlinearPlate {
  const { integrals, space, springs } = beam;
  const { EI, EA, N, length, winkler, pasternak, cubic } = beam.problem;
  const { size } = space;
  const axial = (factor: number): number => (scalesPrestress(beam.problem.model) ? factor * N : N);
  const pattern = { size, start: Int32Array.of(0, size), unknowns: Int32Array.from({ length: size }, (_, i) => i) };
  const assemble = (form: Form): Float64Array => {
    const dense = new Float64Array(size * size);
    space.elements.forEach(({ unknowns }, e) => {
      integrals.block(form, e).forEach((entry, k) => {
        const [row, column] = [unknowns[Math.floor(k / unknowns.length)], unknowns[k % unknowns.length]];
        if (row < size && column < size) dense[row * size + column] += entry;
      });
    });
    return dense;
  };
  const store = (dense: Float64Array): ElementMatrix => ({
    pattern,
    blocks: Int32Array.of(heap.store(dense)),
    orders: Int32Array.of(size),
  });
  /** The forces of a unit tension, and the tension that stretching adds. */
  const stretch = (x: Float64Array): { pull: Float64Array; tension: number } => {
    const pull = integrals.apply([0, 1], x);
    return { pull, tension: (EA * dot(pull, x)) / (2 * length) };
  };
  const bedding = (x: Float64Array, scale: number): Float64Array => integrals.sample(x, 0).map((w) => scale * w * w);
  const depth = Math.min(length, Math.sqrt(EI / EA), Math.sqrt(EI / Math.abs(cubic)) / length ** 2);
  return {
    symbolic: orderPattern(pattern),
    load: beam.loads().vector,
    energyScale: (EI * depth ** 2) / length ** 3,
    lean: () => beam.spread({ value: (x) => Math.exp((-3 * x) / length), breaks: [0, length] }),
    evaluate(x, factor) {
      const { pull, tension } = stretch(x);
      const linear = addScaled(beam.applyStiffness([x])[0], axial(factor) - N, pull);
      const nonlinear = addScaled(integrals.apply([bedding(x, cubic)], x), tension, pull);
      return { energy: dot(linear, x) / 2 + dot(nonlinear, x) / 4, force: addScaled(linear, 1, nonlinear) };
    },
    hessian(x, factor) {
      const { pull, tension } = stretch(x);
      const hardening = bedding(x, 3 * Math.max(cubic, 0)).map((spring) => spring + winkler);
      const tangent = assemble([hardening, pasternak + Math.max(axial(factor), 0) + tension, EI]);
      for (const { unknown, stiffness } of springs) tangent[unknown * (size + 1)] += stiffness;
      for (let i = 0; i < size; i++)
        addScaled(tangent.subarray(i * size, (i + 1) * size), (EA * pull[i]) / length, pull);
      const softening = assemble([bedding(x, 3 * Math.max(-cubic, 0)), Math.max(-axial(factor), 0)]);
      return { tangent: store(tangent), softening: store(softening) };
    },
  };
}

/** Null where the straight beam is past buckling. */
function linearDeflection(beam: DiscreteBeam, load: Float64Array): Float64Array | null {
  try {
    return deflect(beam, load).x;
  } catch (error) {
    if (error instanceof NotPositiveDefiniteError) return null;
    throw error;
  }
}

function requireModerateSlopes({ space }: DiscreteBeam, states: BeamState[], factors: number[]): void {
  const places = samplePlaces(space, space.degree);
  const slopes = states.map((state) => largestMagnitude(state(places).slope));
  const step = slopes.findIndex((slope) => slope > STEEPEST);
  if (step < 0) return;
  const message = `At a load factor of ${factors[step]} the slope reaches ${formatNumber(slopes[step], 2)}. A beam that does not stretch is solved only up to a slope of ${STEEPEST}, so lower the factors or the loads.`;
  throw new PlateError('method-not-applicable', message, { path: 'analysis.factors' });
}

export function largeDeflectionGoal(problem: BeamProblem, factors = [1]): Goal {
  const { EA, cubic, pasternak, stations, tolerance } = problem;
  const [N, scales] = [leastAxialForce(problem), scalesPrestress(problem.model)];
  const staysLinear = EA === 0 && cubic === 0;
  requireBeamSupport(countRigidModes(problem, pasternak + Math.max(N, 0)));
  if (stations.length - 2 > MOST_STATIONS) {
    const message = `loads has point loads at ${stations.length - 2} places and the limit in large deflection is ${MOST_STATIONS}: spread some as a pressure.`;
    throw new PlateError('too-large', message, { path: 'loads' });
  }
  return {
    waves: bucklingWaves({ ...problem, N }) + 2,
    mostWaves: 60,
    mostUnknowns: MOST_UNKNOWNS,
    solve(beam) {
      const nonlinear = nonlinearBeam(beam);
      const { displacements, buckled, doubt } = followLoadPath(
        nonlinear,
        factors,
        Math.max(1e-11, Math.min(1e-8, tolerance)),
      );
      const stateOf = stateMaker(beam);
      const states = displacements.map(stateOf);
      if (staysLinear) requireModerateSlopes(beam, states, factors);
      const linear = scales ? null : linearDeflection(beam, nonlinear.load);
      const flat = stateOf(new Float64Array(beam.space.size));
      return {
        states,
        values: [],
        steering: displacements,
        doubt,
        errorsAgainst: (previous) =>
          largestErrors(
            states.map((state, k) => stateErrors(beam, [state], [previous.states[k] ?? flat], 'everywhere')),
          ),
        report: () => ({
          result: {
            steps: states.map((state, k) => ({
              factor: factors[k],
              probes: readProbes(problem, state),
              maxDeflection: peakOf(beam.space, state).w,
            })),
            ...(linear && { linearDeflection: peakOf(beam.space, stateOf(linear)).w }),
          },
          warnings: [
            ...(staysLinear ? [LINEAR] : []),
            ...(buckled || !(linear || scales) ? [BUCKLED] : []),
            ...jumpWarnings(problem),
          ],
        }),
      };
    },
  };
}
