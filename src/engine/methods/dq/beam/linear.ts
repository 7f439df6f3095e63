/** Deflection, natural modes and buckling. */

import { formatPercent } from '../../../../model/format';
import { solveDense } from '../../../../numerics/lu';
import { applyTo, combination, type Matrix, rowOf } from '../../../../numerics/matrix';
import { gaussLegendre } from '../../../../numerics/quadrature';
import { type BeamProblem, countRigidModes, requireBeamSupport } from '../../../beam/problem';
import type { BeamResult, BeamState } from '../../../beam/solution';
import { readProbes } from '../../../beam/states';
import { cannotBuckleWarning, unstressed } from '../../../beam/unstressed';
import type { OptionValues } from '../../../method';
import { bucklingSpectrum, unlessSingular, vibrationSpectrum } from '../spectrum';
import { schemeOf, stackRows } from '../treatments';
import { endKinds, unitSpan } from './scheme';
import {
  type Curve,
  integrate,
  nodalCurve,
  peakOf,
  pressureOf,
  type Span,
  stateOf,
  stiffnessOf,
  unitStateOf,
} from './span';

export interface Outcome {
  result: Partial<BeamResult>;
  states: BeamState[];
}

/** Reactions that miss the load by more than this share of it show a grid that is too coarse. */
const UNBALANCED = 0.01;

/** A foundation of about the first λ of bending, which keeps rigid motions from making the stiffness singular. */
const LIFT = 100;
const SAME_ROOT = 1e-5;

/** The resultant of the pressures, and that of their magnitudes. */
function totalLoad({ forces }: BeamProblem): [net: number, gross: number] {
  const { points, weights } = gaussLegendre(4);
  let [net, gross] = [0, 0];
  for (const { value, breaks } of forces.flatMap((force) => ('profile' in force ? [force.profile] : [])))
    for (let i = 1; i < breaks.length; i++)
      for (const [k, share] of points.entries()) {
        const width = breaks[i] - breaks[i - 1];
        const part = width * weights[k] * value(breaks[i - 1] + share * width);
        [net, gross] = [net + part, gross + Math.abs(part)];
      }
  return [net, gross];
}

export function loadOf(problem: BeamProblem, span: Span): Float64Array {
  const { compliance } = unitSpan(problem);
  return applyTo(span.project, Float64Array.from(span.points, pressureOf(problem))).map((load) => load * compliance);
}

export function deflect(problem: BeamProblem, span: Span): Outcome {
  const { length, N, winkler, ends } = problem;
  requireBeamSupport(countRigidModes(problem, N));
  const { tension, bed } = unitSpan(problem);
  const right = { rows: span.size, columns: 1, data: loadOf(problem, span) };
  const curve = span.curve(unlessSingular(() => solveDense(stiffnessOf(span, tension, bed), right)).data);
  const state = stateOf(problem, curve);
  const { Q, slope } = state(Float64Array.of(0, length));
  const supports = ends.map(([held], side) => ({ force: held ? (1 - 2 * side) * (Q[side] + N * slope[side]) : 0 }));
  const reaction = supports[0].force + supports[1].force + winkler * length * integrate((x) => curve(x, 0));
  const [load, gross] = totalLoad(problem);
  const miss = Math.abs(reaction - load) / gross;
  const warning = `The reactions miss the load by ${formatPercent(miss)}, so the grid does not follow the load or the shear. Use more points, or the method auto.`;
  const { w, at } = peakOf(curve);
  return {
    states: [state],
    result: {
      ...{ probes: readProbes(problem, state), maxDeflection: w, maxDeflectionAt: [at * length] },
      ...{ load, reaction, supports, warnings: miss > UNBALANCED ? [warning] : [] },
    },
  };
}

/** Heave comes before pitch, which is about the held end or else the middle. */
function rigidCurves({ ends }: BeamProblem, count: number): Curve[] {
  const line =
    (start: number, slope: number): Curve =>
    (x, order) =>
      [start + slope * x, slope][order] ?? 0;
  const pivot = ends.findIndex(([held]) => held > 0);
  return (pivot < 0 ? [line(1, 0), line(1, -2)] : [line(-pivot, 1)]).slice(0, count);
}

/** A grid needs about two unknowns for each half-wave. */
function coarseWarnings(found: number, unknowns: number): string[] {
  const sound = Math.ceil(unknowns / 2);
  if (found <= sound) return [];
  return [`With ${unknowns} unknowns, the modes after number ${sound} may be far off. Use more, or ask for fewer.`];
}

export function vibrate(problem: BeamProblem, span: Span, count: number): Outcome {
  const { tension, bed, omega: unit } = unitSpan(problem);
  // A foundation only adds to every λ. Unless it holds up a compressed beam, a stiff one is better added afterwards.
  const lift = tension < 0 ? bed + LIFT : LIFT;
  const rigid = rigidCurves(problem, countRigidModes({ ...problem, winkler: 0 }, tension));
  const { values, vectors, warnings } = vibrationSpectrum({ A: stiffnessOf(span, tension, lift), B: 1 }, count);
  // Under compression a beam on a foundation can tip more slowly than it heaves.
  const first = tension < 0 ? values.filter((value) => value < (1 - SAME_ROOT) * lift).length : 0;
  const curves = vectors.map((vector, k) => rigid[k - first] ?? span.curve(vector));
  const modes = curves.map((curve, k) => {
    const omega = unit * Math.sqrt(rigid[k - first] ? bed : Math.max(0, values[k] - lift + bed));
    const effectiveMass = integrate((x) => curve(x, 0)) ** 2 / integrate((x) => curve(x, 0) ** 2);
    return { frequency: omega / (2 * Math.PI), omega, effectiveMass };
  });
  return {
    states: curves.map((curve) => unitStateOf(problem, curve)),
    result: { modes, warnings: [...warnings, ...coarseWarnings(modes.length - rigid.length, span.size)] },
  };
}

/** The conditions stay in the pencil, since the shear of a free end holds the factor. */
export function buckle(problem: BeamProblem, options: OptionValues, count: number): Outcome {
  const { tension, bed } = unitSpan(problem);
  if (tension >= 0)
    return { states: [stateOf(problem, () => 0)], result: { buckling: [], warnings: [cannotBuckleWarning(problem)] } };
  const scheme = schemeOf(endKinds(unstressed(problem)), options);
  const equations = (pull: number): Matrix => {
    const { derivatives, conditions } = scheme.at(pull);
    const field = combination([1, derivatives[4]], [-pull, derivatives[2]], [bed, derivatives[0]]);
    const ends = Array.from({ length: conditions.rows }, (_, row) => rowOf(conditions, row));
    return stackRows([...scheme.kept.map((node) => rowOf(field, node)), ...ends], field.columns);
  };
  // So large a pull that the difference keeps its digits beside the fourth derivative.
  const [A, pull] = [equations(0), 2 ** 30];
  const B = combination([1 / pull, equations(pull)], [-1 / pull, A]);
  const { values, vectors, warnings } = bucklingSpectrum({ A, B }, count);
  const curves = vectors.map((vector, k) => nodalCurve(scheme, scheme.at(-values[k]).derivatives, vector));
  const waves = values.length + Math.floor(bed ** 0.25 / Math.PI);
  const coarse = `This grid has too few points for about ${waves} half-waves, so the factors may be far off. Use more points.`;
  return {
    states: curves.map((curve) => unitStateOf(problem, curve)),
    result: {
      buckling: values.map((value) => ({ factor: value / -tension })),
      warnings: waves > Math.ceil(scheme.kept.length / 2) ? [...warnings, coarse] : warnings,
    },
  };
}
