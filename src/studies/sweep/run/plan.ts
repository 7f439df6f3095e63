/** Checks what a sweep is asked for, and says what will be solved. */

import { MOST_READ } from '../../../engine/analyses/readings/reading';
import { readingsOf } from '../../../engine/analyses/readings/table';
import { analysisOf } from '../../../engine/analyses/table';
import { REFERENCE_METHOD } from '../../../engine/check';
import { planOf } from '../../../engine/post/plan';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { risingSet } from '../../../model/dynamic-lists';
import { constantValue } from '../../../model/expression';
import { type FailureCode, PlateError, unlessRefused } from '../../../model/failure';
import { describePoint, formatNumber } from '../../../model/format';
import { loadCases } from '../../../model/load-cases';
import { tidy, tidyPoint } from '../../../model/units';
import type { Axis } from '../findings';
import { findParameter, type Setting, variantOf } from '../parameters/offered';
import { type Parameter, siSymbol } from '../parameters/parameter';
import { boxOf } from '../reshape/reshape';
import { resultsOf, SWEEP_LIMITS, subjectOf } from '../results';

const FEWEST_SPARE = 3;

/** A shorter curve is solved at every point. */
const LONG_CURVE = 20;

export interface SweepRequest {
  model: AnyModel;
  /** One or two. The first runs along the chart, and the second gives a curve for each value. */
  parameters: { name: string; values: number[] }[];
  /** Keeps what is needed to draw each followed mode. */
  pictures?: boolean;
  /** The names of the costly results that are wanted. */
  costly?: string[];
  /** The one result that will be shown, so that no other need be searched for over the plate. */
  only?: string;
}

export interface SweepPlan {
  model: AnyModel;
  axes: Axis[];
  /** The settings of each point. */
  points: Setting[][];
  modes?: { count: number; spare: number };
  /** Whether points may be interpolated along the first parameter. */
  smooth: boolean;
  notes: string[];
}

function refuse(message: string, code: FailureCode = 'invalid-model'): never {
  throw new PlateError(code, message);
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
    const values = risingSet(parameters[i].values);
    if (values.length === 0) refuse(`${parameter.label} has no values. Give one or more.`);
    const problem = values.map((value) => valueProblem(parameter, value)).find(Boolean);
    if (problem) refuse(problem);
    const { name, label, measure } = parameter;
    return { name, label, measure, unit: siSymbol(measure), values };
  });
  const [first, second] = axes;
  if (
    second &&
    (clashes(found[0], found[1]) || isOverwritten(model, first, second) || isOverwritten(model, second, first))
  )
    refuse(`${first.label} and ${second.label} set the same thing. Choose another for one of them.`);
  const solves = first.values.length * (second?.values.length ?? 1);
  if (second && second.values.length > SWEEP_LIMITS.curves)
    refuse(
      `The second parameter has ${second.values.length} values and the limit is ${SWEEP_LIMITS.curves}. Use fewer, or vary it first.`,
      'too-large',
    );
  if (solves > SWEEP_LIMITS.solves)
    refuse(`This is ${solves} solves and the limit is ${SWEEP_LIMITS.solves}. Use fewer values.`, 'too-large');
  return axes;
}

/** Motion in time or frequency is reported only at probes. */
function withProbe(model: AnyModel, notes: string[]): AnyModel {
  if (!analysisOf(model).moving || model.probes?.length) return model;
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
  const { probes = [] } = model;
  const supports = isBeam(model) ? [] : (model.supports ?? []);
  const loadings = isBeam(model) ? 1 : 1 + loadCases(model).length + (model.combinations?.length ?? 0);
  const reacts = 'reaction' in resultsOf(subjectOf(model));
  const first = (count: number, most: number, noun: string): string | false =>
    count > most && `Only the first ${most} ${noun} are read.`;
  return [
    !analysisOf(model).modal && first(probes.length, MOST_READ.probes, 'probes'),
    reacts && first(supports.length, MOST_READ.supports, 'supports'),
    reacts && first(loadings, MOST_READ.states, 'loadings, combinations before cases,'),
    !isBeam(model) &&
      model.section.type === 'solid' &&
      constantValue(model.section.thickness) === null &&
      'Non-dimensional forms take the section where it is thickest.',
    !isBeam(model) &&
      [...(model.regions ?? []), ...(model.supports ?? [])].some((part) => 'section' in part || 'drop' in part) &&
      'Non-dimensional forms take the plate’s own section, and not that of a region or a drop panel.',
    readingsOf(model).note,
  ].filter((own) => typeof own === 'string');
}

function modesOf(model: AnyModel, notes: string[]): SweepPlan['modes'] {
  const [{ analysis }, { modal }] = [model, analysisOf(model)];
  if (!modal) return undefined;
  const asked = (analysis && 'count' in analysis && analysis.count) || modal.count;
  if (asked > SWEEP_LIMITS.modes) notes.push(`Only the lowest ${SWEEP_LIMITS.modes} modes are followed.`);
  const count = Math.min(asked, SWEEP_LIMITS.modes);
  return { count, spare: Math.max(FEWEST_SPARE, Math.ceil(count / 2)) };
}

/** A resonance may hide between any two points, and a paper has no estimate to carry over. */
function isSmooth(model: AnyModel, { name, values }: Axis): boolean {
  if (isBeam(model) || (model.method?.name ?? REFERENCE_METHOD) !== REFERENCE_METHOD) return false;
  if (!['static', 'modes', 'buckling'].includes(subjectOf(model).analysis)) return false;
  return values.length >= LONG_CURVE && values[0] > 0 && findParameter(model, name).scales === true;
}

/** Throws a `PlateError` that says what to change. */
export function planSweep(request: SweepRequest): SweepPlan {
  const axes = axesOf(request);
  const notes = notesOn(request.model);
  const [along, across] = axes.map(({ name, values }) => values.map((value) => ({ name, value })));
  const points = across
    ? across.flatMap((held) => along.map((setting) => [setting, held]))
    : along.map((setting) => [setting]);
  const smooth = isSmooth(request.model, axes[0]);
  return { model: withProbe(request.model, notes), axes, smooth, points, modes: modesOf(request.model, notes), notes };
}
