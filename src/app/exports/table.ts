import { loadCases } from '../../model/load-cases';
import type { Model } from '../../model/types';
import type { CsvChoices } from '../../worker/calls/csv';
import { hasMembraneState } from '../panels/membrane/in-plane';
import { csvOptions } from '../store/preferences';
import type { Answer } from '../store/results';
import { ask } from '../store/solver';
import { useView } from '../store/view';
import { VIEWER_EXPORTS } from '../viewer/exports';
import type { Export } from './export';

const withoutProbes: Export['obstacle'] = ({ probes }) => (probes?.length ? undefined : 'Place a probe first');
const withoutBuckling: Export['obstacle'] = (_, result) =>
  result?.buckling?.length === 0 ? 'The plate does not buckle' : undefined;

const hasCases = (model: Model): boolean => loadCases(model).length > 0;

/** The step, time or driving frequency that is on screen. */
function inView({ result: { steps, history, response } }: Answer): number {
  const count = (steps ?? history ?? response)?.length ?? 1;
  // A driving frequency has two states.
  const index = Math.floor(useView.getState().state / (response ? 2 : 1));
  return Math.max(0, Math.min(index, count - 1));
}

const csvChoices = ({ check }: Answer): CsvChoices => ({ ...csvOptions(), check });

const writeResult: Export['write'] = (answer) => ask(answer, 'resultCsv', csvChoices(answer));
const writeFields: Export['write'] = (answer) => ask(answer, 'fieldsCsv', csvChoices(answer));
const writeEnvelope: Export['write'] = (answer) => ask(answer, 'tableCsv', 'envelopeTable', csvChoices(answer));
const writeFieldsInView: Export['write'] = (answer) => ask(answer, 'fieldsCsv', csvChoices(answer), inView(answer));

/** The two sides of the envelope follow the loadings in the view's list. */
function writeLoadingInView(answer: Answer): Promise<Blob | null> {
  const { state } = useView.getState();
  const { cases = [], combinations = [] } = answer.result;
  return state > cases.length + combinations.length
    ? writeEnvelope(answer)
    : ask(answer, 'fieldsCsv', csvChoices(answer), state);
}

const MODE_EXPORTS: Export[] = [
  {
    label: 'Frequencies',
    detail: 'CSV, a row for each mode',
    analyses: ['modes'],
    suffix: 'frequencies.csv',
    write: writeResult,
  },
  {
    label: 'Mode shapes',
    detail: 'CSV, every mode at points over the plate',
    analyses: ['modes'],
    suffix: 'mode-shapes.csv',
    write: writeFields,
  },
  {
    label: 'Modes at probes',
    detail: 'CSV, every mode at each probe',
    analyses: ['modes'],
    suffix: 'mode-probes.csv',
    obstacle: withoutProbes,
    write: (answer) => ask(answer, 'modeProbesCsv', csvChoices(answer)),
  },
  {
    label: 'Buckling factors',
    detail: 'CSV, a row for each mode',
    analyses: ['buckling'],
    suffix: 'buckling-factors.csv',
    obstacle: withoutBuckling,
    write: writeResult,
  },
  {
    label: 'Buckling shapes',
    detail: 'CSV, every mode at points over the plate',
    analyses: ['buckling'],
    suffix: 'buckling-shapes.csv',
    obstacle: withoutBuckling,
    write: writeFields,
  },
];

const STATIC_EXPORTS: Export[] = [
  {
    label: 'Static fields',
    detail: 'CSV, deflection, moments, shears and stresses',
    analyses: ['static'],
    suffix: 'fields.csv',
    write: writeFields,
  },
  {
    label: 'Fields of this loading',
    detail: 'CSV, only the case or combination in view',
    analyses: ['static'],
    applies: hasCases,
    suffix: 'loading-fields.csv',
    write: writeLoadingInView,
  },
  {
    label: 'Probes',
    detail: 'CSV, each probe and the largest deflection',
    analyses: ['static'],
    suffix: 'probes.csv',
    write: writeResult,
  },
  {
    label: 'Envelope',
    detail: 'CSV, the greatest and least of every field',
    analyses: ['static'],
    applies: hasCases,
    suffix: 'envelope.csv',
    write: writeEnvelope,
  },
  {
    label: 'Design moments',
    detail: 'CSV, Wood–Armer, for top and bottom bars',
    analyses: ['static'],
    suffix: 'design-moments.csv',
    write: (answer) => ask(answer, 'tableCsv', 'designMomentsTable', csvChoices(answer)),
  },
  {
    label: 'Support reactions',
    detail: 'CSV, each column, wall and point support',
    analyses: ['static'],
    applies: ({ supports }) => Boolean(supports?.length),
    suffix: 'reactions.csv',
    write: (answer) => ask(answer, 'tableCsv', 'reactionsTable', csvChoices(answer)),
  },
];

const SEQUENCE_EXPORTS: Export[] = [
  {
    label: 'Load–deflection',
    detail: 'CSV, the probes and the peak at each step',
    analyses: ['large-deflection'],
    suffix: 'load-deflection.csv',
    write: writeResult,
  },
  {
    label: 'Fields of this step',
    detail: 'CSV, with membrane and bending stress apart',
    analyses: ['large-deflection'],
    suffix: 'step-fields.csv',
    write: writeFieldsInView,
  },
  {
    label: 'Time history',
    detail: 'CSV, each probe at each time',
    analyses: ['transient'],
    suffix: 'history.csv',
    obstacle: withoutProbes,
    write: writeResult,
  },
  {
    label: 'Fields at this time',
    detail: 'CSV, deflection, moments, shears and stresses',
    analyses: ['transient'],
    suffix: 'time-fields.csv',
    write: writeFieldsInView,
  },
  {
    label: 'Frequency response',
    detail: 'CSV, amplitude and phase at each probe',
    analyses: ['harmonic'],
    suffix: 'response.csv',
    obstacle: withoutProbes,
    write: writeResult,
  },
  {
    label: 'Pattern at this frequency',
    detail: 'CSV, amplitude and phase over the plate',
    analyses: ['harmonic'],
    suffix: 'pattern.csv',
    write: writeFieldsInView,
  },
  {
    label: 'Largest motions',
    detail: 'CSV, the peak of each probe and of the plate',
    analyses: ['transient', 'harmonic'],
    suffix: 'largest.csv',
    write: (answer) => ask(answer, 'tableCsv', 'largestTable', csvChoices(answer)),
  },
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
  ...MODE_EXPORTS,
  ...STATIC_EXPORTS,
  ...SEQUENCE_EXPORTS,
  {
    label: 'Membrane forces',
    detail: 'CSV, the flat plate under its in-plane loads',
    analyses: ['static', 'modes', 'buckling', 'transient', 'harmonic'],
    applies: hasMembraneState,
    suffix: 'membrane.csv',
    write: (answer) => ask(answer, 'tableCsv', 'membraneTable', csvChoices(answer)),
  },
  paraView('VTU, the surface with every field or mode', ['static', 'modes', 'buckling']),
  paraView('VTU, the surface with the fields in view', ['large-deflection', 'transient', 'harmonic']),
  ...VIEWER_EXPORTS,
];
