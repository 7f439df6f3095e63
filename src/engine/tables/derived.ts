/** The tables that follow from a solution's fields, with a row for each number. */
import { PlateError } from '../../model/failure';
import { atColumns, inState, stateColumns } from '../analyses/columns';
import { type AnySolution, isOfBeam } from '../any-solution';
import { sampleBeam } from '../post/beam-samples';
import { massOf } from '../post/mass';
import { edgeReactions } from '../post/reactions';
import { inspect } from '../post/survey';
import type { Solution } from '../solution';
import { type Finding, findingColumn, plainUnit, stackTables, type Table, tabulate } from '../table';
import { beamFindings } from './beam-findings';
import { edgeShares } from './edges';
import { allExtremes } from './extremes';
import { plyStressTable } from './plies';
import { leadingState, plateSummary, surveyExtremes, surveyPlies } from './sheet';
import { shownState, statesOf } from './states';

/** A row for each finding, and then one for each number that goes with it. The columns are the same for every analysis. */
function findingsTable(findings: Finding[]): Table {
  const rows = findings.flatMap((own) => [
    own,
    ...(own.beside ?? []).map((other) => ({ ...other, label: `${own.label}: ${other.label}` })),
  ]);
  const margin = ({ value, error, scale = 0, rough }: Finding): number | null =>
    error && !rough ? error * Math.max(scale, Math.abs(Number(value))) : null;
  const unit = ({ dimension }: Finding): string => plainUnit(dimension);
  return [
    ...tabulate(rows, { result: 'label' }),
    findingColumn('value', rows),
    ...tabulate(rows, { unit, error: margin, probe: ({ probe }) => (probe === undefined ? null : probe + 1) }),
    ...atColumns(rows),
    ...stateColumns(rows, ['loading', 'factor', 'time', 'frequency', 'amplitude']),
    ...tabulate(rows, { remark: 'remark' }),
  ];
}

export function summaryTable(solution: AnySolution): Table {
  if (isOfBeam(solution)) return findingsTable(beamFindings({ ...solution, ...sampleBeam(solution) }));
  const inspected = inspect(solution);
  return findingsTable(plateSummary(inspected, leadingState(inspected)));
}

export function extremesTable(solution: Solution): Table {
  const inspected = inspect(solution);
  const state = leadingState(inspected);
  return findingsTable(
    allExtremes(surveyExtremes(inspected, state), solution.result.cases ? {} : shownState(solution, state)),
  );
}

export function pliesTable(solution: Solution): Table {
  const inspected = inspect(solution);
  const readings = surveyPlies(inspected, leadingState(inspected));
  if (readings.length > 0) return plyStressTable(readings);
  throw new PlateError('invalid-model', 'Ply stresses are given at probes. Put one on a section of several layers.', {
    path: 'probes',
  });
}

export function edgesTable(solution: Solution): Table {
  const tables = statesOf(solution).map((state, index) => {
    const reactions = edgeReactions(solution, index);
    if (!reactions.balanced)
      throw new PlateError(
        'invalid-model',
        'The edges’ shares are not given for a shell, or where they miss the load by over 3 %. Use the reactions table.',
      );
    const rows = edgeShares(solution.model, reactions);
    const margin = (): number => reactions.error * reactions.scale;
    const table = tabulate(rows, {
      'carried by': 'label',
      force: ['force', 'value'],
      'force error': ['force', margin],
    });
    return inState(state, table);
  });
  return stackTables(tables);
}

export function massTable({ model }: AnySolution): Table {
  const mass = massOf(model);
  if (mass) return tabulate([mass], { mass: ['mass', 'value', { error: 'error' }], 'relative error': 'error' });
  throw new PlateError('invalid-model', 'The mass is not known, for want of a density or a thickness.');
}
