import { LIMITS } from '../../../model/limits';
import { quote } from '../../../model/nearest';
import type { Analysis } from '../../../model/types';
import { formatNumber, tidy } from '../../../model/units';
import { parseQuantity } from '../../../model/units-parse';

export function factorsOf(analysis: Analysis | undefined): number[] {
  return (analysis?.type === 'large-deflection' && analysis.factors) || [1];
}

/** Equal steps that end on `last`. */
export function evenFactors(count: number, last: number): number[] {
  return Array.from({ length: count }, (_, step) => tidy((last * (step + 1)) / count));
}

export function writeFactors(factors: number[]): string {
  return factors.map((factor) => formatNumber(factor)).join(', ');
}

export function readFactors(text: string): { value: number[] } | { problem: string } {
  // "0,5" may be a half or two factors, and a wrong guess would change the load tenfold.
  if (/\d,\d/.test(text)) return { problem: 'Write decimals with a point, and put a space after each comma.' };
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.length === 0) return { problem: 'Enter at least one factor, such as 0.5, 1, 1.5.' };
  if (words.length > LIMITS.factors) return { problem: `Enter at most ${LIMITS.factors} factors.` };
  const value: number[] = [];
  for (const word of words) {
    const reading = parseQuantity(word, 'number', 'si');
    if ('problem' in reading) return { problem: `${quote(word)} is not a number. Enter a list such as 0.5, 1, 1.5.` };
    value.push(reading.value);
  }
  return { value };
}
