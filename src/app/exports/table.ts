import { analysisOf } from '../../engine/analyses/table';
import { envelopeSide } from '../../engine/post/shown';
import type { TableName } from '../../engine/tables';
import { loadCases } from '../../model/load-cases';
import { hasMembraneState } from '../panels/membrane/in-plane';
import { csvOptions } from '../store/preferences';
import type { Answer } from '../store/results';
import { ask } from '../store/solver';
import { useView } from '../store/view';
import { VIEWER_EXPORTS } from '../viewer/exports';
import type { Export } from './export';

const PROBED: Partial<Export> = { obstacle: ({ probes }) => (probes?.length ? undefined : 'Place a probe first') };
const BUCKLED: Partial<Export> = {
  obstacle: (_, result) => (result?.buckling?.length === 0 ? 'The plate does not buckle' : undefined),
};
const WITH_CASES: Partial<Export> = { applies: (model) => loadCases(model).length > 0 };
const SUPPORTED: Partial<Export> = { applies: ({ supports }) => Boolean(supports?.length) };

/** The loading, step, time or driving frequency that is on screen. */
function inView({ model, result }: Answer): number {
  const { states, paired } = analysisOf(model);
  return Math.max(0, Math.min(useView.getState().state >> (paired ? 1 : 0), states(result).length - 1));
}

function write(answer: Answer, name: TableName, state?: number): Promise<Blob | null> {
  return ask(answer, 'csv', name, { ...csvOptions(), check: answer.check, state });
}

/** The two sides of the envelope follow the loadings in the view's list. */
function writeInView(answer: Answer): Promise<Blob | null> {
  if (envelopeSide(answer.result, useView.getState().state)) return write(answer, 'envelope');
  return write(answer, 'fields', inView(answer));
}

type CsvExport = [label: string, detail: string, file: string, table: TableName | 'in view', more?: Partial<Export>];

function csvExports(analyses: Export['analyses'], ...rows: CsvExport[]): Export[] {
  return rows.map(([label, detail, file, table, more]) => ({
    label,
    detail: `CSV, ${detail}`,
    analyses,
    suffix: `${file}.csv`,
    write: (answer) => (table === 'in view' ? writeInView(answer) : write(answer, table)),
    ...more,
  }));
}

const CSV_EXPORTS: Export[] = [
  ...csvExports(
    ['modes'],
    ['Frequencies', 'a row for each mode', 'frequencies', 'result'],
    ['Mode shapes', 'every mode at points over the plate', 'mode-shapes', 'fields'],
    ['Modes at probes', 'every mode at each probe', 'mode-probes', 'mode-probes', PROBED],
  ),
  ...csvExports(
    ['buckling'],
    ['Buckling factors', 'a row for each mode', 'buckling-factors', 'result', BUCKLED],
    ['Buckling shapes', 'every mode at points over the plate', 'buckling-shapes', 'fields', BUCKLED],
  ),
  ...csvExports(
    ['static'],
    ['Static fields', 'deflection, moments, shears and stresses', 'fields', 'fields'],
    ['Fields of this loading', 'only the case or combination in view', 'loading-fields', 'in view', WITH_CASES],
    ['Probes', 'each probe and the largest deflection', 'probes', 'result'],
    ['Envelope', 'the greatest and least of every field', 'envelope', 'envelope', WITH_CASES],
    ['Design moments', 'Wood–Armer, for top and bottom bars', 'design-moments', 'design-moments'],
    ['Support reactions', 'each column, wall and point support', 'reactions', 'reactions', SUPPORTED],
  ),
  ...csvExports(
    ['large-deflection'],
    ['Load–deflection', 'the probes and the peak at each step', 'load-deflection', 'result'],
    ['Fields of this step', 'with membrane and bending stress apart', 'step-fields', 'in view'],
  ),
  ...csvExports(
    ['transient'],
    ['Time history', 'each probe at each time', 'history', 'result', PROBED],
    ['Fields at this time', 'deflection, moments, shears and stresses', 'time-fields', 'in view'],
  ),
  ...csvExports(
    ['harmonic'],
    ['Frequency response', 'amplitude and phase at each probe', 'response', 'result', PROBED],
    ['Pattern at this frequency', 'amplitude and phase over the plate', 'pattern', 'in view'],
  ),
  ...csvExports(
    ['transient', 'harmonic'],
    ['Largest motions', 'the peak of each probe and of the plate', 'largest', 'largest'],
  ),
  ...csvExports(
    ['static', 'modes', 'buckling', 'transient', 'harmonic'],
    [
      'Membrane forces',
      'the flat plate under its in-plane loads',
      'membrane',
      'membrane',
      { applies: hasMembraneState },
    ],
  ),
];

const paraView = (detail: string, analyses: Export['analyses']): Export => ({
  label: 'ParaView',
  detail,
  analyses,
  suffix: 'results.vtu',
  write: (answer) => ask(answer, 'vtu', inView(answer)),
});

/** It opens a preview, where the others write a file. */
export const REPORT = { label: 'Report', detail: 'A calculation sheet, to print or keep as PDF' };

export const EXPORTS: Export[] = [
  ...CSV_EXPORTS,
  paraView('VTU, the surface with every field or mode', ['static', 'modes', 'buckling']),
  paraView('VTU, the surface with the fields in view', ['large-deflection', 'transient', 'harmonic']),
  ...VIEWER_EXPORTS,
];
