import type { Analysis } from '../../model/types';
import type { Answer } from '../store/results';
import { ask } from '../store/solver';

export interface Export {
  label: string;
  detail: string;
  /** The analyses whose answer it writes. */
  analyses: Analysis['type'][];
  /** Follows the model's name in the file's name. */
  suffix: string;
  /** Gives `null` if the worker no longer holds the answer. */
  write(answer: Answer): Promise<Blob | null>;
}

async function csv(reply: Promise<string | null>): Promise<Blob | null> {
  const text = await reply;
  return text === null ? null : new Blob([text], { type: 'text/csv' });
}

export const EXPORTS: Export[] = [
  {
    label: 'Frequencies',
    detail: 'CSV, a row for each mode',
    analyses: ['modes'],
    suffix: 'frequencies.csv',
    write: (answer) => csv(ask(answer, 'resultCsv')),
  },
  {
    label: 'Mode shapes',
    detail: 'CSV, every mode at points over the plate',
    analyses: ['modes'],
    suffix: 'mode-shapes.csv',
    write: (answer) => csv(ask(answer, 'modeShapesCsv')),
  },
  {
    label: 'Static fields',
    detail: 'CSV, deflection, moments, shears and stresses',
    analyses: ['static'],
    suffix: 'fields.csv',
    write: (answer) => csv(ask(answer, 'staticFieldsCsv')),
  },
];
