/** Transient bending by space-time Trefftz polynomials, on the whole plate or on subdomains (Maciąg 2011). */

import { validateOutline } from '../../../geometry/domain';
import { PlateError } from '../../../model/failure';
import { formatNumber } from '../../../model/format';
import type { Model, Point, Symmetric3 } from '../../../model/types';
import { lazy } from '../../../numerics/memoise';
import type { Transient } from '../../analyses/dynamics/vibration';
import { sectionField } from '../../mechanics/section';
import { scaled } from '../../mechanics/symmetric3';
import type { MethodSolution, OptionValues } from '../../method';
import { pacer } from '../../pacer';
import { readProbes, toPoints } from '../../probes';
import type { Overlay, PlateState, SolveOptions } from '../../solution';
import { bendingResultants, inModelAxes } from '../common/edge-operators';
import { plateFields, pointwiseState, unratedSolution } from '../common/pointwise';
import { coveringPoints, deflectionAt, partialsAt, warningsOf } from './checks';
import { areaRule, type Layout, layOut } from './layout';
import { LOAD_DEGREE } from './loading';
import { type Problem, type Snapshot, slabOf } from './march';
import { steadyMarch } from './steady-march';

/** In scaled time, in which a simply supported square has the period 1/π. A slender plate swings faster and gets less. */
const DEFAULT_STEP = 0.05;
const MOST_SLABS = 5000;
/** The checks look at this many instants from the start on, since the times asked for may all find the plate flat. */
const CHECKED_INSTANTS = 12;

function stateOf(layout: Layout, D: Symmetric3, snapshot: Snapshot): PlateState {
  const { model, size, axis, toLocal } = layout;
  const partials = lazy(() => partialsAt(layout, snapshot));
  const perCurvature = scaled(1 / size ** 2, D);
  return pointwiseState(model, {
    deflection: (x, y) => deflectionAt(layout, snapshot, toLocal([x, y])),
    resultants: (x, y) => inModelAxes(bendingResultants(perCurvature, partials()(toLocal([x, y]))), axis, size),
  });
}

/** The interfaces, and the points at which each slab's start is fitted. */
function overlayOf(layout: Layout, degree: number): Overlay {
  const { centres, divisions, extent, toModel } = layout;
  const { points } = areaRule(layout, Math.max(degree, LOAD_DEGREE));
  const cuts = Array.from({ length: divisions - 1 }, (_, k) => (k + 1) / divisions - 0.5);
  const ends = cuts.flatMap((cut): Point[] => [
    [cut, -0.5],
    [cut, 0.5],
    [-0.5, cut],
    [0.5, cut],
  ]);
  return {
    strokes: toPoints(ends.map(([x, y]) => toModel([x * extent[0], y * extent[1]]))),
    nodes: toPoints(centres.flatMap(([x, y]) => points.map(([dx, dy]) => toModel([x + dx, y + dy])))),
  };
}

export async function solveInSpaceTime(
  model: Model,
  options: OptionValues,
  { signal }: SolveOptions,
): Promise<MethodSolution> {
  validateOutline(model.outline, []);
  const { subdomains, degree = subdomains > 1 ? 12 : 15, step: seconds } = options as Record<string, number>;
  const { times, initial = {} } = model.analysis as Transient;
  const layout = layOut(model, subdomains);
  const { D, mass } = sectionField(model.section).at(...layout.toModel([0, 0]));
  if (!(mass > 0))
    throw new PlateError('invalid-model', 'The plate has no mass to vibrate. Give it a density.', { path: 'section' });
  const time = layout.size ** 2 * Math.sqrt(mass / D[0]);
  const step = seconds === undefined ? DEFAULT_STEP * Math.min(...layout.extent) : seconds / time;
  const last = times.reduce((a, b) => Math.max(a, b)) / time;
  if (slabOf(last, step) >= MOST_SLABS) {
    const message = `The times span more than ${MOST_SLABS} slabs of ${formatNumber(step * time, 3)} s. Shorten the times, or lengthen the step.`;
    throw new PlateError('too-large', message, { path: 'analysis.times' });
  }
  const checked = Array.from({ length: CHECKED_INSTANTS }, (_, k) => (k * (last || step)) / (CHECKED_INSTANTS - 1));
  const problem: Problem = {
    layout,
    D: scaled(1 / D[0], D),
    scales: { step, time, load: layout.size ** 4 / D[0] },
    initial,
    times: [...checked, ...times.map((instant) => instant / time)],
  };
  const pause = pacer(signal);
  const inner = coveringPoints(layout);
  const marched = await steadyMarch(problem, degree, 1, inner, pause);
  if (!Number.isFinite(marched.residual)) {
    const message = 'The motion grows without bound from slab to slab. Change the step or the degree, or use "auto".';
    throw new PlateError('no-convergence', message, { path: 'method.step' });
  }
  const other = await steadyMarch(problem, degree < 8 ? degree + 2 : degree - 2, marched.weight, inner, pause);
  const warnings = warningsOf(problem, marched, other, inner);

  const states = marched.snapshots.slice(checked.length).map((snapshot) => stateOf(layout, D, snapshot));
  const [plate, probes] = [plateFields(model), toPoints(model.probes ?? [])];
  const history = times.map((instant, k) => ({ time: instant, probes: readProbes(plate, states[k], probes) }));
  const result = { unknowns: marched.unknowns, history, edgeResidual: marched.residual, warnings };
  return unratedSolution(model, result, states, () => overlayOf(layout, degree));
}
