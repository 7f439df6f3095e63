import { type Table, tabulate } from '../../engine/table';
import type { Verification } from './verify';

/** A row for each value, in SI. */
export function verificationTable({ benchmarks }: Verification): Table {
  const rows = benchmarks.flatMap((verdict) => verdict.values.map((checked) => ({ ...verdict, ...checked })));
  return tabulate(rows, {
    benchmark: (row) => row.id,
    title: (row) => row.title,
    method: (row) => row.method.name,
    options: ({ method: { name: _, ...options } }) => (Object.keys(options).length > 0 ? JSON.stringify(options) : ''),
    quantity: (row) => row.quantity,
    unit: (row) => row.unit,
    value: (row) => row.value,
    reference: (row) => row.reference,
    'relative difference': (row) => (row.relative ? row.difference : null),
    'allowed relative difference': (row) => (row.relative ? row.allowed : null),
    'allowed difference': (row) => row.allowed * (row.relative ? Math.abs(row.reference) : 1),
    outcome: (row) => (row.status === 'fails' && row.agrees ? 'agrees' : row.status),
    'relative error': (row) => row.error,
    unknowns: (row) => row.unknowns,
    'time (s)': (row) => row.seconds,
    'reference kind': (row) => row.referenceKind,
    source: (row) => row.source,
    failure: (row) => row.failure?.message,
  });
}
