/** Checks what a sweep is asked for, and says what will be solved. */
import { planOf } from '../../../engine/post/plan';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { constantValue } from '../../../model/expression';
import { PlateError, unlessRefused } from '../../../model/failure';
import { describePoint, formatNumber } from '../../../model/format';
import { loadCases } from '../../../model/load-cases';
import { tidy, tidyPoint } from '../../../model/units';
import type { Axis } from '../findings';
import { findParameter, type Setting, variantOf } from '../parameters/offered';
import { type Parameter, siSymbol } from '../parameters/parameter';
import { SWEEP_LIMITS } from '../readings/results';
import { boxOf } from '../reshape/reshape';

const USUAL_COUNTS = { modes: 6, buckling: 1 };
const FEWEST_SPARE = 3;

export interface SweepRequest {
  model: AnyModel;
  /** One or two. The first runs along the chart, and the second gives a curve for each value. */
  parameters: { name: string; values: number[] }[];
  /** Keeps what is needed to draw each followed mode. */
  pictures?: boolean;
}

export interface SweepPlan {
  model: AnyModel;
  axes: Axis[];
  /** The settings of each point. */
  points: Setting[][];
  modes?: { count: number; spare: number };
  notes: string[];
}

function refuse(message: string): never {
  throw new PlateError('invalid-model', message);
}

/** What is wrong with a value, written by `write` in whatever unit the user sees. */
export function valueProblem(
  parameter: Parameter,
  value: number,
  write: (value: number) => string = formatNumber,
): string | undefined {
  const { above, below, least, whole } = parameter;
  const needs = (what: string): string => `${parameter.label} is ${write(value)}, but must be ${what}.`;
  if (!Number.isFinite(value)) return `${parameter.label} must be a finite number.`;
  if (whole && !Number.isInteger(value)) return needs('a whole number');
  if (above !== undefined && value <= above) return needs(`more than ${write(above)}`);
  if (below !== undefined && value >= below) return needs(`less than ${write(below)}`);
  return least !== undefined && value < least ? needs(`at least ${write(least)}`) : undefined;
}

export function clashes(first: Parameter, second: Parameter): boolean {
  return (
    first.name === second.name ||
    [first.overwrites?.includes(second.name), second.overwrites?.includes(first.name)].includes(true)
  );
}

/** A field's path may name the very number that the other parameter sets, and then changes nothing. */
function isOverwritten(model: AnyModel, field: Axis, other: Axis): boolean {
  if (!field.name.includes('.') || field.values.length < 2) return false;
  return unlessRefused(() => {
    const held = { name: other.name, value: other.values[0] };
    const [first, second] = field.values
      .slice(0, 2)
      .map((value) => variantOf(model, [{ name: field.name, value }, held]));
    return JSON.stringify(first.model) === JSON.stringify(second.model);
  }, false);
}

function axesOf({ model, parameters }: SweepRequest): Axis[] {
  if (parameters.length < 1 || parameters.length > 2) refuse('A sweep varies one parameter or two.');
  const found = parameters.map(({ name }) => findParameter(model, name));
  const axes = found.map((parameter, i): Axis => {
    const values = [...new Set(parameters[i].values)].sort((a, b) => a - b);
    if (values.length === 0) refuse(`${parameter.label} has no values. Give one or more.`);
    const problem = values.map((value) => valueProblem(parameter, value)).find(Boolean);
    return problem
      ? refuse(problem)
      : {
          name: parameter.name,
          label: parameter.label,
          measure: parameter.measure,
          unit: siSymbol(parameter.measure),
          values,
        };
  });
  const [first, second] = axes;
  if (
    second &&
    (clashes(found[0], found[1]) || isOverwritten(model, first, second) || isOverwritten(model, second, first))
  )
    refuse(`${first.label} and ${second.label} set the same thing. Choose another for one of them.`);
  const solves = first.values.length * (second?.values.length ?? 1);
  if (second && second.values.length > SWEEP_LIMITS.curves)
    throw new PlateError(
      'too-large',
      `The second parameter has ${second.values.length} values and the limit is ${SWEEP_LIMITS.curves}. Use fewer, or vary it first.`,
    );
  if (solves > SWEEP_LIMITS.solves)
    throw new PlateError(
      'too-large',
      `This is ${solves} solves and the limit is ${SWEEP_LIMITS.solves}. Use fewer values.`,
    );
  return axes;
}

/** Motion in time or frequency is reported only at probes. */
function withProbe(model: AnyModel, notes: string[]): AnyModel {
  const moves = ['transient', 'harmonic', 'forced-response'].includes(model.analysis?.type ?? 'static');
  if (!moves || model.probes?.length) return model;
  const lacking = 'The model has no probe, so the results are for one at';
  if (isBeam(model)) {
    notes.push(`${lacking} mid-span.`);
    return { ...model, probes: [[tidy(model.length / 2)]] };
  }
  const at = tidyPoint(planOf(model).nearest(boxOf(model.outline).centre));
  notes.push(`${lacking} ${describePoint(at)} m, in the middle or as near to it as the plate goes.`);
  return { ...model, probes: [at] };
}

function notesOn(model: AnyModel): string[] {
  const { analysis, probes = [] } = model;
  const supports = isBeam(model) ? [] : (model.supports ?? []);
  const loadings = isBeam(model) ? 1 : 1 + loadCases(model).length + (model.combinations?.length ?? 0);
  const type = analysis?.type ?? 'static';
  const first = (count: number, most: number, noun: string): string | false =>
    count > most && `Only the first ${most} ${noun} are read.`;
  return [
    !(type in USUAL_COUNTS) && first(probes.length, SWEEP_LIMITS.probes, 'probes'),
    type === 'static' && first(supports.length, SWEEP_LIMITS.supports, 'supports'),
    type === 'static' && first(loadings, SWEEP_LIMITS.states, 'loadings, combinations before cases,'),
    !isBeam(model) &&
      model.section.type === 'solid' &&
      constantValue(model.section.thickness) === null &&
      'Non-dimensional forms take the section where it is thickest.',
    !isBeam(model) &&
      [...(model.regions ?? []), ...(model.supports ?? [])].some((part) => 'section' in part || 'drop' in part) &&
      'Non-dimensional forms take the plate’s own section, and not that of a region or a drop panel.',
    type === 'transient' &&
      'The peak of the deflection is over the whole time. That of any other field is at the model’s own times.',
    type === 'harmonic' && 'A peak is the largest amplitude within the model’s range of frequencies.',
    type === 'forced-response' && 'A peak is the largest stable motion within the model’s range of frequencies.',
  ].filter((note) => note !== false);
}

function modesOf({ analysis }: AnyModel, notes: string[]): SweepPlan['modes'] {
  if (analysis?.type !== 'modes' && analysis?.type !== 'buckling') return undefined;
  const asked = analysis.count ?? USUAL_COUNTS[analysis.type];
  if (asked > SWEEP_LIMITS.modes) notes.push(`Only the lowest ${SWEEP_LIMITS.modes} modes are followed.`);
  const count = Math.min(asked, SWEEP_LIMITS.modes);
  return { count, spare: Math.max(FEWEST_SPARE, Math.ceil(count / 2)) };
}

/** Throws a `PlateError` that says what to change. */
export function planSweep(request: SweepRequest): SweepPlan {
  const axes = axesOf(request);
  const notes = notesOn(request.model);
  const [along, across] = axes.map(({ name, values }) => values.map((value) => ({ name, value })));
  const points = across
    ? across.flatMap((held) => along.map((setting) => [setting, held]))
    : along.map((setting) => [setting]);
  return { model: withProbe(request.model, notes), axes, points, modes: modesOf(request.model, notes), notes };
}
