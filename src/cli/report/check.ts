import { type Check, isLarge } from '../../engine/check';
import { checkNotes, checkRows, signedDeviation } from '../../io/check-text';
import { formatSignificant } from '../../model/format';
import { align, type Block } from './text';

export const LARGE_DEVIATION = 'The result is far from that of auto. Do not rely on it.';

export function describeCheck(check: Check): Block[] {
  const { values = [], quantity, deviation, reference } = check;
  if (deviation === null) return [['Not checked against auto.', ...check.notes]];
  const rows = values.map((value, index) => [
    String(index + 1),
    formatSignificant(value.reference, reference?.error ?? null),
    signedDeviation(value.deviation),
  ]);
  const header = ['', quantity === 'frequencies' ? 'auto (Hz)' : 'auto', 'deviation'];
  const summary = [
    ...align([['Deviation from auto', ''], ...checkRows(check)]),
    ...checkNotes(check),
    ...(isLarge(check) ? [`Warning: ${LARGE_DEVIATION}`] : []),
  ];
  return rows.length > 0 ? [align([header, ...rows]), summary] : [summary];
}
