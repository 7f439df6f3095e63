import { formatNumber } from '../../../model/format';
import { LIMITS } from '../../../model/limits';
import { type ListReading, parseList } from '../../../model/list-parse';
import type { Analysis } from '../../../model/types';
import { tidy } from '../../../model/units';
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

export function readFactors(text: string): ListReading {
  return parseList(text, { read: (entry) => parseQuantity(entry, 'number', 'si'), most: LIMITS.factors });
}
