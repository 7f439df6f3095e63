import type { Check } from '../check';
import { labelColumns, rowCount, type Table } from '../table';

/** Every row carries the deviation of the whole result, so that it stays with any rows that are copied out. */
export function withCheck(table: Table, check?: Check): Table {
  if (!check) return table;
  const labels = {
    'deviation from auto': check.deviation,
    'moment deviation from auto': check.momentDeviation,
    'relative error of auto': check.reference?.error,
  };
  return [...table, ...labelColumns(labels, rowCount(table))];
}
