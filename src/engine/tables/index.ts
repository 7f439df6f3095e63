/** Every table of a solution by name, as the library, the command and the app's exports give them. */
import { PlateError } from '../../model/failure';
import { formatList } from '../../model/format';
import { ANALYSES, analysisOf } from '../analyses/table';
import type { AnalysisTables, Run } from '../analyses/tables';
import { type AnySolution, isOfBeam } from '../any-solution';
import type { BeamSolution } from '../beam/solution';
import { platePoints } from '../post/plate-points';
import type { Points, Solution } from '../solution';
import { type Table, withError } from '../table';
import { beamFieldsTable, beamReactionsTable } from './beam';
import { edgesTable, extremesTable, massTable, pliesTable, summaryTable } from './derived';
import { designMomentsTable, envelopeTable, reactionsTable } from './design';
import { fieldsTable, membraneTable, modeProbesTable } from './fields';
import { largestTable } from './largest';

export const DEFAULT_RESOLUTION = 40;

export interface TableOptions {
  /** Of a table with a row for each point: roughly how many points span the plate or the beam. */
  resolution?: number;
  /** In its place, the points themselves, as x0, y0, x1, y1, … on a plate. */
  points?: Points;
  /** Of `fields`: the only state that is wanted, from 0. */
  state?: number;
}

interface Source {
  /** Whether it has a row for each point. */
  sampled?: true;
  /** The analyses that have it, where not all do, and the refusal of the others. */
  needs?: [has: (analysis: AnalysisTables) => unknown, refusal: string];
  plate(solution: Solution, points: Points, state?: number): Table;
  beam?(solution: BeamSolution, count: number, state?: number): Table;
}

function resultTable(run: Run): Table {
  const { values, further } = analysisOf(run.model);
  return [...withError(values(run), run.result.error), ...(further?.(run) ?? [])];
}

const ofEither = (table: (solution: AnySolution) => Table): Source => ({ plate: table, beam: table });
const onlyStatic = (what: string): Source['needs'] => [
  (own) => own === ANALYSES.static,
  `Only a static analysis gives ${what}. Change the model's analysis.`,
];

const SIZED: Source['needs'] = [
  ({ modal, paired }) => !modal && !paired,
  'Only a static, a large-deflection or a transient analysis has this table. Try the summary.',
];

const SOURCES = {
  result: ofEither(resultTable),
  fields: { sampled: true, plate: fieldsTable, beam: beamFieldsTable },
  reactions: { needs: onlyStatic('reactions'), plate: reactionsTable, beam: beamReactionsTable },
  'design-moments': { sampled: true, needs: onlyStatic('design moments'), plate: designMomentsTable },
  envelope: { sampled: true, needs: onlyStatic('an envelope'), plate: envelopeTable },
  membrane: { sampled: true, plate: membraneTable },
  largest: {
    ...ofEither(largestTable),
    needs: [
      (own) => own === ANALYSES.transient || own === ANALYSES.harmonic,
      'Only a transient or a harmonic analysis has a table of its largest motions.',
    ],
  },
  'mode-probes': {
    needs: [({ modal }) => modal, 'Only an analysis of modes or of buckling has modes.'],
    plate: modeProbesTable,
  },
  summary: ofEither(summaryTable),
  extremes: { needs: SIZED, plate: extremesTable },
  plies: { needs: SIZED, plate: pliesTable },
  edges: { needs: onlyStatic('reactions'), plate: edgesTable },
  mass: ofEither(massTable),
} satisfies Record<string, Source>;

export type TableName = keyof typeof SOURCES;
export const TABLES: Record<TableName, Source> = SOURCES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** Throws a `PlateError` that says why, where the solution has no such table. */
export function tableOf(solution: AnySolution, name: TableName = 'result', options: TableOptions = {}): Table {
  const { resolution = DEFAULT_RESOLUTION, points, state } = options;
  if (!TABLE_NAMES.includes(name))
    throw new PlateError('invalid-model', `There is no table "${name}". Use ${formatList(TABLE_NAMES, 'or')}.`);
  const { sampled, needs, plate, beam } = TABLES[name];
  if (isOfBeam(solution) && !beam) {
    const others = formatList(TABLE_NAMES.filter((own) => TABLES[own].beam));
    throw new PlateError('invalid-model', `A beam has no ${name} table. Its tables are ${others}.`);
  }
  if (needs && !needs[0](analysisOf(solution.model)))
    throw new PlateError('invalid-model', needs[1], { path: 'analysis' });
  if (isOfBeam(solution)) return beam?.(solution, resolution + 1, state) ?? [];
  return plate(solution, points ?? (sampled ? platePoints(solution.model, resolution) : new Float64Array()), state);
}
