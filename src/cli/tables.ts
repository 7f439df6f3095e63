/** The tables that `platelab solve` can print as CSV. */

import { type AnySolution, isOfBeam } from '../engine/any-solution';
import type { BeamSolution } from '../engine/beam/solution';
import type { Points, Solution } from '../engine/solution';
import { beamFieldsTable, beamReactionsTable, beamResultTable } from '../engine/tables/beam';
import { requireStatic } from '../engine/tables/design';
import {
  designMomentsTable,
  envelopeTable,
  fieldsTable,
  largestTable,
  membraneTable,
  reactionsTable,
  resultTable,
  type Table,
} from '../io/csv';
import { PlateError } from '../model/failure';
import { platePoints } from './plate-points';

export interface TableChoice {
  name: TableName;
  /** Roughly how many points span the plate or the beam. */
  resolution: number;
  /** The only state whose fields are wanted, from 0. */
  state?: number;
}

interface Writers {
  /** Whether it has a row for each point. */
  sampled: boolean;
  plate(solution: Solution, points: () => Points, state?: number): Table;
  beam?(solution: BeamSolution, count: number, state?: number): Table;
}

const overPlate = (table: (solution: Solution, points: Points) => Table): Writers => ({
  sampled: true,
  plate: (solution, points) => table(solution, points()),
});

export type TableName = 'result' | 'fields' | 'reactions' | 'design-moments' | 'envelope' | 'membrane' | 'largest';

export const TABLES: Record<TableName, Writers> = {
  result: {
    sampled: false,
    plate: ({ result, model }) => resultTable(result, model.probes),
    beam: ({ result, model }) => beamResultTable(result, model.probes),
  },
  fields: {
    sampled: true,
    plate: (solution, points, state) => fieldsTable(solution, points(), state),
    beam: beamFieldsTable,
  },
  reactions: {
    sampled: false,
    plate: reactionsTable,
    beam(solution) {
      requireStatic(solution.result, 'reactions');
      return beamReactionsTable(solution);
    },
  },
  'design-moments': overPlate(designMomentsTable),
  envelope: overPlate(envelopeTable),
  membrane: overPlate(membraneTable),
  largest: { sampled: false, plate: largestTable, beam: largestTable },
};

export function chosenTable(solution: AnySolution, { name, resolution, state }: TableChoice): Table {
  const { plate, beam } = TABLES[name];
  if (!isOfBeam(solution)) return plate(solution, () => platePoints(solution.model, resolution), state);
  if (beam) return beam(solution, resolution + 1, state);
  throw new PlateError('invalid-model', `A beam has no ${name} table. Use --csv, --fields or --table reactions.`);
}
