import type { CsvOptions } from '../io/csv';
import { UsageError } from './command';

export const CSV_FLAGS = { separator: { type: 'string' }, 'decimal-comma': { type: 'boolean' } } as const;

export function csvChoices(flags: { separator?: string; 'decimal-comma'?: boolean }, writesCsv: boolean): CsvOptions {
  const { separator, 'decimal-comma': decimalComma } = flags;
  if (!writesCsv && (separator !== undefined || decimalComma))
    throw new UsageError('--separator and --decimal-comma need --csv.');
  if (separator !== undefined && separator !== ',' && separator !== ';')
    throw new UsageError("--separator must be , or ';' (in quotes, for the shell).");
  return { separator, decimalComma };
}
