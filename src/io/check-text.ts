/** A check in words, the same in the app and on the command line. */
import { upperFirst } from 'es-toolkit';
import { type Check, isWithinReference } from '../engine/check';
import { formatDeviation, formatError } from '../model/format';

/** A few words for a status line. */
export function checkPhrase(check: Check): string {
  const { deviation, reference } = check;
  if (deviation === null) return 'not checked against auto';
  return isWithinReference(check)
    ? `within ${formatError(reference?.error ?? 0).replace('< ', '')} of auto`
    : `${formatDeviation(deviation)} from auto`;
}

/** What was compared, and how far it strays. */
export function checkRows(check: Check): [label: string, deviation: string][] {
  const { quantity, deviation, momentDeviation, shearDeviation, fieldDeviations } = check;
  const rows: [string, number | null | undefined][] = [
    [upperFirst(quantity), deviation],
    ['Moments at probes', momentDeviation],
    ['Shears at probes', shearDeviation],
    ['Moments anywhere', fieldDeviations?.moments],
    ['Shears anywhere', fieldDeviations?.shears],
  ];
  return rows.flatMap(([label, value]) => (typeof value === 'number' ? [[label, formatDeviation(value)]] : []));
}

/** How far the comparison itself can be trusted. */
export function checkNotes(check: Check): string[] {
  const error = check.reference?.error ?? null;
  if (error === null || check.deviation === null) return check.notes;
  const consequence = isWithinReference(check) ? ', so the two agree as far as it can tell' : '';
  return [`Auto’s own error is about ${formatError(error).replace('< ', '')}${consequence}.`, ...check.notes];
}

/** One mode's deviation, with its sign. */
export function signedDeviation(deviation: number): string {
  const size = formatDeviation(deviation);
  return size.startsWith('<') ? size : `${deviation < 0 ? '-' : '+'}${size}`;
}
