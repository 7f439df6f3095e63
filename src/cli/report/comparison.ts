import { isLarge } from '../../engine/check';
import type { Comparison, Run } from '../../studies/compare/compare';
import { describeSetting } from '../../studies/compare/plan';
import {
  cellsOf,
  comparedQuantity,
  describeReference,
  inOrder,
  modelNotes,
  remarks,
} from '../../studies/compare/tables';
import { align, writeBlocks } from './text';

export function describeComparison(comparison: Comparison): string {
  const { quantity, methods } = comparison;
  const notes = new Map<string, number>();
  const marks = (run: Run): string[] =>
    remarks(comparison, run).map((note) => `[${notes.get(note) ?? notes.set(note, notes.size + 1).size}]`);
  const row = (run: Run): string[] => {
    const label = [`${run.method.name}: ${describeSetting(run)}`, ...marks(run)].join(' ');
    if (run.failure) return [label, 'failed', '', '', '', '', '', ''];
    const { value, valueDeviation, deviation, moments, unknowns, time } = cellsOf(run);
    return [label, value, valueDeviation, deviation, moments, unknowns, time, isLarge(run.check) ? 'far off' : ''];
  };
  const value = `${quantity.label}${quantity.unit && ` (${quantity.unit})`}`;
  const header = [
    'Method',
    value,
    'Deviation',
    `Worst of the ${comparedQuantity(comparison)}`,
    'Moments',
    'Unknowns',
    'Time',
    '',
  ];
  const table = align([header, ...methods.flatMap(inOrder).map(row)]);
  const misfits = methods.flatMap(({ name, obstacle }) => (obstacle ? [`${name} does not fit. ${obstacle}`] : []));
  const { assumptions, doubts } = modelNotes(comparison);
  return writeBlocks([
    [
      describeReference(comparison),
      ...assumptions.map((sentence) => `Assumed: ${sentence}`),
      ...doubts.map((doubt) => `Warning: ${doubt}`),
    ],
    table,
    [...notes].map(([note, mark]) => `[${mark}] ${note}`),
    misfits,
  ]);
}
