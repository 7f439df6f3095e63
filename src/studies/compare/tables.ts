/** A comparison as CSV, and as the cells that the app and the command line both show. */
import { adviceLine } from '../../engine/advice/wording';
import { THEORY_NAMES } from '../../engine/defaults/theory';
import { type Table, tabulate } from '../../engine/table';
import { signedDeviation } from '../../io/check-text';
import {
  formatCount,
  formatDeviation,
  formatError,
  formatList,
  formatSeconds,
  formatSignificant,
} from '../../model/format';
import type { Comparison, Measured, MethodRuns, Run } from './compare';
import { describeSetting } from './plan';

const measured = (run?: Run): Measured | undefined => (run?.failure ? undefined : run);

/** A method's runs by their cost, with those that failed last. */
export function inOrder({ runs }: MethodRuns): Run[] {
  const cost = (run: Run): number => measured(run)?.unknowns ?? Number.MAX_SAFE_INTEGER;
  return runs.toSorted((a, b) => cost(a) - cost(b) || (b.tolerance ?? 0) - (a.tolerance ?? 0));
}

/** Of the listed value alone, with its sign. */
export function valueDeviation(run?: Measured): number | null {
  return run?.referenceValue && run.value !== null ? run.value / run.referenceValue - 1 : null;
}

/** Advice that the reference has too is about the model, and is given once, by `modelNotes`. */
export function remarks({ reference }: Comparison, run: Run): string[] {
  if (run.failure) return [run.failure.message];
  const shared = new Set(measured(reference)?.advice.map(({ id }) => id));
  const own = run.advice.filter(({ id }) => !shared.has(id)).map(({ title }) => `${title}.`);
  return [...own, ...run.warnings, ...run.check.notes];
}

/** What was assumed for the reference, and what puts it in doubt. */
export function modelNotes({ reference }: Comparison): { assumptions: string[]; doubts: string[] } {
  const { assumptions = [], advice = [] } = measured(reference) ?? {};
  return { assumptions, doubts: advice.map(adviceLine) };
}

export function comparisonTable(comparison: Comparison): Table {
  const { quantity, reference, methods } = comparison;
  const rows = [
    ...(reference ? [{ role: 'reference', run: reference }] : []),
    ...methods.flatMap((method) =>
      inOrder(method).map((run) => ({ role: run === method.runs[0] ? 'usual' : 'refinement', run })),
    ),
  ].map((row) => ({ ...row, found: measured(row.run) }));
  return tabulate(rows, {
    method: ({ run }) => run.method.name,
    setting: ({ run }) => describeSetting(run),
    role: ({ role }) => role,
    [`${quantity.label.toLowerCase()}${quantity.unit && ` (${quantity.unit})`}`]: ({ found }) => found?.value,
    'deviation of the value': ({ found }) => valueDeviation(found),
    'deviation from auto': ({ found }) => found?.check.deviation,
    'moment deviation from auto': ({ found }) => found?.check.momentDeviation,
    'relative error': ({ found }) => found?.error,
    unknowns: ({ found }) => found?.unknowns,
    'time (s)': ({ found }) => found?.seconds,
    remarks: ({ run, role }) =>
      [...(role === 'reference' ? modelNotes(comparison).doubts : []), ...remarks(comparison, run)].join(' '),
    theory: ({ found }) => found?.theory,
    assumptions: ({ found }) => found?.assumptions.join(' '),
    'governing combination': ({ found }) => found?.governing,
  });
}

export type Cells = Record<'value' | 'valueDeviation' | 'deviation' | 'moments' | 'unknowns' | 'time', string>;

/** A deviation that is lost in the reference's own error is written as a bound. */
export function cellsOf(run: Measured, unitSize = 1): Cells {
  const { check } = run;
  const { error = null, momentError = null } = check.reference ?? {};
  const write = (deviation: number | null, floor: number | null, format = formatDeviation): string => {
    if (deviation === null) return '–';
    return Math.abs(deviation) <= (floor ?? 0) ? `< ${formatError(floor ?? 0).replace('< ', '')}` : format(deviation);
  };
  const ofValue = valueDeviation(run);
  // The digits are enough to show how the value differs from the reference.
  const uncertainty = ofValue === null ? run.error : Math.max(Math.abs(ofValue) / 10, error ?? 0);
  return {
    value: formatSignificant(run.value === null ? null : run.value / unitSize, uncertainty),
    valueDeviation: write(ofValue, error, signedDeviation),
    deviation: write(check.deviation, error),
    moments: write(check.momentDeviation, momentError),
    unknowns: formatCount(run.unknowns),
    time: formatSeconds(run.seconds),
  };
}

/** A method in another theory than the reference's has a different value for that reason alone. */
function describeTheories({ reference, methods }: Comparison): string {
  const own = measured(reference)?.theory;
  const others = methods.flatMap(({ name, runs }) => {
    const theory = measured(runs[0])?.theory;
    return theory && theory !== own ? { name, theory } : [];
  });
  if (!own || others.length === 0) return '';
  const names = formatList(others.map(({ name }) => name));
  return ` That is in ${THEORY_NAMES[own]} theory; for ${names} the reference is solved in ${THEORY_NAMES[others[0].theory]} theory, as they are.`;
}

/** A sentence on what the deviations are measured from. */
export function describeReference(
  comparison: Comparison,
  unit = { symbol: comparison.quantity.unit as string, size: 1 },
): string {
  const { reference, quantity } = comparison;
  if (!reference) return '';
  if (reference.failure)
    return `Auto has no answer, so nothing tells how accurate these are. ${reference.failure.message}`;
  const { value, error, converged, governing } = reference;
  const written = `${formatSignificant((value ?? 0) / unit.size, error)} ${unit.symbol}`.trim();
  return [
    `Deviations are from auto at a ${describeSetting(reference).replace(' ', ' of ')}`,
    converged ? '' : ', which it missed',
    error === null ? '.' : `. Its own error is about ${formatError(error).replace('< ', '')}`,
    error === null ? '' : value === null ? '.' : `, and its ${quantity.label.toLowerCase()} is ${written}.`,
    describeTheories(comparison),
    governing ? ` The deflections are under “${governing}”, the combination that governs.` : '',
  ].join('');
}

/** What `deviation` is the largest of. */
export function comparedQuantity({ methods }: Comparison): string {
  return methods.flatMap(({ runs }) => runs.map(measured)).find(Boolean)?.check.quantity ?? 'values';
}
