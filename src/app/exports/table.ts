import type { Analysis, Model } from '../../model/types';
import { csvOptions } from '../store/preferences';
import type { Answer } from '../store/results';
import { ask } from '../store/solver';
import { VIEWER_EXPORTS } from '../viewer/exports';
import { csvFile } from './download';

export interface Export {
  label: string;
  detail: string;
  /** The analyses whose answer it writes. */
  analyses: Analysis['type'][];
  /** Follows the model's name in the file's name. */
  suffix: string;
  /** Why this model has nothing to write, where that can be so. */
  obstacle?(model: Model): string | undefined;
  /** Gives `null` if the worker no longer holds the answer. */
  write(answer: Answer): Promise<Blob | null>;
}

async function csv(reply: Promise<string | null>): Promise<Blob | null> {
  const text = await reply;
  return text === null ? null : csvFile(text);
}

const withoutProbes = ({ probes }: Model): string | undefined => (probes?.length ? undefined : 'Place a probe first');

export const EXPORTS: Export[] = [
  {
    label: 'Frequencies',
    detail: 'CSV, a row for each mode',
    analyses: ['modes'],
    suffix: 'frequencies.csv',
    write: (answer) => csv(ask(answer, 'resultCsv', csvOptions())),
  },
  {
    label: 'Mode shapes',
    detail: 'CSV, every mode at points over the plate',
    analyses: ['modes'],
    suffix: 'mode-shapes.csv',
    write: (answer) => csv(ask(answer, 'modeShapesCsv', csvOptions())),
  },
  {
    label: 'Static fields',
    detail: 'CSV, deflection, moments, shears and stresses',
    analyses: ['static'],
    suffix: 'fields.csv',
    write: (answer) => csv(ask(answer, 'staticFieldsCsv', csvOptions())),
  },
  {
    label: 'Probes',
    detail: 'CSV, each probe and the largest deflection',
    analyses: ['static'],
    suffix: 'probes.csv',
    write: (answer) => csv(ask(answer, 'resultCsv', csvOptions())),
  },
  {
    label: 'Modes at probes',
    detail: 'CSV, every mode at each probe',
    analyses: ['modes'],
    suffix: 'mode-probes.csv',
    obstacle: withoutProbes,
    write: (answer) => csv(ask(answer, 'modeProbesCsv', csvOptions())),
  },
  {
    label: 'ParaView',
    detail: 'VTU, the surface with every field or mode',
    analyses: ['static', 'modes'],
    suffix: 'results.vtu',
    async write(answer) {
      const text = await ask(answer, 'vtu');
      return text === null ? null : new Blob([text], { type: 'application/octet-stream' });
    },
  },
  ...VIEWER_EXPORTS,
];
