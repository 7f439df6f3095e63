/** The text of `platelab verify`. */

import { worstOf } from '../../studies/verify/agreement';
import { optionsText, REFERENCE_KINDS } from '../../studies/verify/benchmark';
import { secondsText, valueTexts } from '../../studies/verify/numbers';
import { caseOf, runsOf } from '../../studies/verify/select';
import { type CheckedValue, headline, type Verdict, type Verification } from '../../studies/verify/verify';
import type { Block } from './text';
import { writeBlocks } from './text';

const HEADINGS = ['', 'quantity', 'PlateLab', 'reference', 'kind', 'difference', 'allowed', 'estimate'];
const LEFT_ALIGNED = [0, 1, 4];

/** A line of its own, or the cells of a row. */
type Line = string | string[];

function valueRow({ status }: Verdict, checked: CheckedValue): string[] {
  const { value, reference, difference, allowed, error } = valueTexts(checked);
  const outcome = checked.agrees ? 'ok' : 'FAIL';
  const quantity = checked.unit ? `${checked.quantity} [${checked.unit}]` : checked.quantity;
  const mark = status === 'not-run' ? '' : outcome;
  return [mark, quantity, value, reference, checked.referenceKind, difference, allowed, error];
}

function runLines(verdict: Verdict, everyValue: boolean): Line[] {
  const { id, method, values, status, seconds, failure } = verdict;
  const worst = values[worstOf(values)];
  const shown = values.filter((each) => everyValue || each === worst || (!failure && !each.agrees));
  const facts = [
    `${method.name} ${optionsText(method)}`.trim(),
    ...(seconds === null ? [] : [secondsText(seconds)]),
    ...(shown.length < values.length ? [`${shown.length} of ${values.length} values shown`] : []),
  ];
  return [
    `  :${id.split(':')[1]} ${facts.join('; ')}`,
    ...(status === 'fails' && failure ? [`     ${failure.message} [${failure.code}]`] : []),
    ...shown.map((checked) => valueRow(verdict, checked)),
  ];
}

/** The columns line up through a group. */
function groupBlock(verdicts: Verdict[], everyValue: boolean): Block {
  const lines = runsOf(verdicts, caseOf).flatMap((runs): Line[] => [
    '',
    `${caseOf(runs[0])}: ${runs[0].title}`,
    `  Source: ${runs[0].source}`,
    ...runs.flatMap((verdict) => runLines(verdict, everyValue)),
  ]);
  const rows = [HEADINGS, ...lines.filter((line) => typeof line !== 'string')];
  const widths = HEADINGS.map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    LEFT_ALIGNED.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const write = (line: Line): string => (typeof line === 'string' ? line : `     ${line.map(pad).join('  ')}`);
  const { group } = verdicts[0];
  return [group, '='.repeat(group.length), ...[HEADINGS, ...lines].map(write)];
}

/** Without `everyValue`, a benchmark shows the values that fail, or else the one nearest to failing. */
export function describeVerification(findings: Verification, everyValue: boolean, slowLeftOut: number): string {
  const ran = findings.benchmarks.filter(({ status }) => status !== 'not-run');
  const groups = runsOf(ran, ({ group }) => group).map((verdicts) => groupBlock(verdicts, everyValue));
  const key = Object.entries(REFERENCE_KINDS).map(([kind, { sentence }]) => `${kind.padEnd(11)}${sentence}.`);
  key.push('A source gives the problem, and also the value where the reference is published.');
  const ending = [
    ...ran.filter(({ status }) => status === 'fails').map(({ id }) => `FAIL ${id}`),
    ...(slowLeftOut > 0 ? [`Left out as slow: ${slowLeftOut}. Add --slow to run them too.`] : []),
    `${headline(findings)}.`,
  ];
  return writeBlocks([...groups, ...(ran.length > 0 ? [key] : []), ending]);
}
