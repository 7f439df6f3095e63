import { EXPORTED_FIELDS, FIELD_HEADERS } from '../../engine/analyses/columns';
import { governingState } from '../../engine/analyses/static/governing';
import { FIELDS, type FieldQuantity } from '../../engine/field-names';
import { sampleFields } from '../../engine/fields';
import { heldHoles } from '../../engine/post/held-holes';
import { type Loading, loadingsOf } from '../../engine/post/loadings';
import { probeValues } from '../../engine/post/probe-values';
import { findRunPeak } from '../../engine/post/run-peaks';
import type { ProbeResult, Result } from '../../engine/result';
import type { Points, Solution } from '../../engine/solution';
import { probeName } from '../../io/csv/lists';
import { besideLinear } from '../../io/large-deflection';
import { formatError, formatSignificant } from '../../model/format';
import type { Support } from '../../model/types';
import { platePoints } from '../plate-points';
import { describeBalance } from './balance';
import { acrossProbes, type Block, given, largestSize, place } from './text';

const SCALE_RESOLUTION = 12;

const TITLES = {
  all: () => 'All loads',
  case: (name: string) => `Case: ${name}`,
  combination: (name: string) => `Combination: ${name}`,
};

type Scales = Map<FieldQuantity, number>;

/**
 * The size of each quantity over the plate, against which its error is measured. Without it, a shear that is zero by
 * symmetry would print as round-off. The top twentieth of the samples is left out, for the peaks at singular points.
 */
function quantityScales(solution: Solution, state: number, points: Points, maxDeflection = 0): Scales {
  const fields = sampleFields(solution, solution.states[state], points);
  const scales: Scales = new Map([['deflection', Math.abs(maxDeflection)]]);
  for (const name of EXPORTED_FIELDS) {
    const sizes = fields[name].filter(Number.isFinite).map(Math.abs).sort();
    const { quantity } = FIELDS[name];
    scales.set(quantity, Math.max(scales.get(quantity) ?? 0, sizes[Math.floor(0.95 * sizes.length)] ?? 0));
  }
  return scales;
}

function describeProbes(probes: ProbeResult[], result: Result, scales: Scales): Block[] {
  const errors: Partial<Record<FieldQuantity, number | null>> = { deflection: result.error, shear: result.shearError };
  const names = EXPORTED_FIELDS.filter(
    (name) => name !== 'principalAngle' && (FIELDS[name].quantity !== 'membrane' || scales.get('membrane')),
  );
  return acrossProbes(probes.length, ['', 'at (m)', ...names.map((name) => FIELD_HEADERS[name])], (probe) => {
    const values = probeValues(probes[probe]);
    const cells = names.map((name) => {
      const { quantity } = FIELDS[name];
      const error = errors[quantity] === undefined ? result.momentError : errors[quantity];
      return formatSignificant(values[name] ?? null, error, scales.get(quantity));
    });
    return [probeName(probe), place(probes[probe].at), ...cells];
  });
}

function headReach(support?: Support): number {
  return support?.type === 'column' ? (support.radius ?? Math.max(...(support.size ?? [0])) / 2) : 0;
}

function describeLargeDeflection(loading: Loading, result: Result): Block {
  const lines = besideLinear(loading, result).map(({ label, quantity, value, error, at, remark, linear }) => {
    const unit = quantity === 'stress' ? 'Pa' : 'm';
    const beside = linear ? ` (linear: ${formatSignificant(linear.value, linear.error)} ${unit})` : '';
    const where = [at && `at ${place(at)}`, remark].filter(Boolean).join(', ');
    return `${label}: ${formatSignificant(value, error)} ${unit}${beside} ${where}`;
  });
  if (lines.length === 0) return [];
  return ['By large-deflection theory, since the plate stretches:', ...lines, '', 'By linear theory:'];
}

/** Of a transient or a harmonic analysis. */
export function describeLargestStress(solution: Solution): Block[] {
  const peak = findRunPeak(solution, 'vonMises');
  if (!peak) return [];
  const { value, error, at, when, face, listed, singular } = peak;
  const remarks = [
    `on the ${face} face`,
    `at ${given(Number(when.toPrecision(4)))} ${solution.result.history ? 's' : 'Hz'}`,
    listed && 'among the listed times',
    error && `good to about ${formatError(error)}`,
    singular && 'but unbounded at singular points',
  ];
  return [
    [
      [`Largest von Mises stress ${formatSignificant(value, error)} Pa at ${place(at)}`, ...remarks]
        .filter(Boolean)
        .join(', '),
    ],
  ];
}

/** Each loading of a static analysis with the one that governs first, or the last step of a nonlinear one. */
export function describePlate(solution: Solution): Block[] {
  const { model, result } = solution;
  const last = result.steps?.at(-1);
  if (result.maxDeflection === undefined && !last) return [];
  const points = platePoints(model, SCALE_RESOLUTION);
  const hint = model.probes?.length ? [] : [['Add "probes" to the model for moments, shears and stresses.']];
  if (last) {
    if (last.probes.length === 0) return hint;
    const scales = quantityScales(solution, solution.states.length - 1, points, last.maxDeflection);
    return [[`At a load factor of ${given(last.factor)}:`], ...describeProbes(last.probes, result, scales)];
  }
  const governing = governingState(result);
  const blocks = loadingsOf(result).map((loading, state) => {
    const scales = quantityScales(solution, state, points, loading.maxDeflection);
    const title = result.cases
      ? [TITLES[loading.type](loading.name) + (state > 0 && state === governing ? ' (governs)' : '')]
      : [];
    // A column's moment is measured against that of its force at the edge of its head.
    const eccentric = (loading.supports ?? []).map(({ force }, index) => force * headReach(model.supports?.[index]));
    const holes = heldHoles(model, loading);
    const balance = describeBalance({ ...loading, holes }, result.error, 'Support', largestSize(eccentric));
    return [
      [...title, ...describeLargeDeflection(loading, result), ...balance],
      ...describeProbes(loading.probes ?? [], result, scales),
    ];
  });
  return [...blocks[governing], ...blocks.toSpliced(governing, 1).flat(), ...hint];
}
