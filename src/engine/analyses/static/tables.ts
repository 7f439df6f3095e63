import { greatest } from 'd3-array';
import { partition } from 'es-toolkit';
import { isBeam } from '../../../model/beam-types';
import { DESIGN_FIELDS } from '../../field-names';
import { designMoments } from '../../mechanics/design-moments';
import { type Loading, loadingName, loadingsOf } from '../../post/loadings';
import { type Finding, findingColumn, measured, type State, type Table, tabulate, withError } from '../../table';
import { atColumns, fieldColumn } from '../columns';
import { probeRows, probesTable, type ShapeRow, shapeRows, shapesTable } from '../shapes';
import type { AnalysisTables, AnyResult, Run } from '../tables';
import { governingState } from './governing';
import { reactionFindings, reactionLists } from './reactions';

function states(result: AnyResult): State[] {
  const loadings = loadingsOf(result);
  return loadings.length > 1 ? loadings.map(({ name, type }) => ({ loading: name, loadingType: type })) : [{}];
}

const leading = (result: AnyResult): number => ('theory' in result ? governingState(result) : 0);

/**
 * A loading's largest deflection. Past the range of linear theory it is that of large-deflection theory, followed by
 * the stress where the section has one, and each has the linear value beside it.
 */
export function loadingFindings(
  { largeDeflection: large, maxDeflection = 0, maxDeflectionAt }: Partial<Loading>,
  { error }: AnyResult,
): Finding[] {
  const linear: Finding = {
    label: 'Largest deflection',
    dimension: 'deflection',
    value: maxDeflection,
    error,
    at: maxDeflectionAt,
  };
  if (!large) return [linear];
  const label = 'linear theory gives';
  const deflection = {
    ...linear,
    value: large.maxDeflection,
    error: large.error,
    at: large.maxDeflectionAt,
    beside: [{ ...linear, label }],
  };
  if (!large.peaks.vonMises) return [deflection];
  const { face, onDisc, ...peak } = large.peaks.vonMises;
  const remark = `on the ${face} face${onDisc ? ', and growing toward a singular point' : ''}`;
  const beside: Finding[] = large.linearVonMises ? [{ ...large.linearVonMises, label, dimension: 'stress' }] : [];
  return [deflection, { ...peak, label: 'Largest von Mises stress', dimension: 'stress', remark, beside }];
}

/** What only a plate has: which loading governs, what large-deflection theory gives, and the design moments. */
function plateColumns(result: AnyResult, rows: ShapeRow[]): Table {
  const loadings = loadingsOf(result);
  const large = rows.map(({ state, probe }) => {
    const own = loadings[state].largeDeflection;
    return probe === undefined ? { whole: own } : { probe: own?.probes[probe] };
  });
  const stress = (name: string, value: (row: (typeof large)[number]) => number | null | undefined): Table[number] =>
    measured(name, 'stress', large.map(value));
  const beyond = [
    measured(
      'large-deflection w',
      'deflection',
      large.map(({ whole, probe }) => whole?.maxDeflection ?? probe?.w),
    ),
    stress('large-deflection top von Mises', ({ probe }) => probe?.top.vonMises),
    stress('large-deflection bottom von Mises', ({ probe }) => probe?.bottom.vonMises),
    stress('large-deflection peak von Mises', ({ whole }) => whole?.peaks.vonMises?.value),
    stress('linear peak von Mises', ({ whole }) => whole?.linearVonMises?.value),
  ];
  const design = rows.map(({ values: { Mx, My, Mxy } }) =>
    typeof Mx === 'number' && typeof My === 'number' && typeof Mxy === 'number' ? designMoments([Mx, My, Mxy]) : [],
  );
  const governing = leading(result);
  return [
    ...(governing > 0 ? tabulate(rows, { governs: ({ state }) => (state === governing ? 'yes' : 'no') }) : []),
    ...(loadings.some(({ largeDeflection }) => largeDeflection) ? beyond : []),
    ...DESIGN_FIELDS.map((name, k) =>
      fieldColumn(
        name,
        design.map((row) => row[k]),
      ),
    ),
  ];
}

/** With one loading, the summary has said it all. */
function loadingsTable({ result }: Run): Table {
  const loadings = loadingsOf(result);
  const rows = loadings.flatMap((loading, state) => {
    const name = loadingName(loading) + (state > 0 && state === leading(result) ? ' (governs)' : '');
    return loadingFindings(loading, result).map((finding) => ({ ...finding, name }));
  });
  const stretched = loadings.some(({ largeDeflection }) => largeDeflection);
  const columns = [
    ...tabulate(rows, { loading: ({ name }) => name, ...(stretched && { result: ({ label }) => label }) }),
    findingColumn(stretched ? 'value' : 'largest deflection', rows),
    ...(stretched
      ? [
          findingColumn(
            'linear theory',
            rows.map(({ beside }) => beside?.[0]),
          ),
        ]
      : []),
    ...atColumns(rows.map(({ at }) => at)),
  ];
  return loadings.length > 1 ? columns : [];
}

/** The governing loading leads, unless only another one is past the range of linear theory. */
function leadingFindings({ result }: Run): Finding[] {
  const loadings = loadingsOf(result);
  const of = (loading: Loading): Finding[] =>
    loadingFindings(loading, result).map((finding) => ({
      ...finding,
      state: loadings.length > 1 ? { loading: loading.name } : {},
      remark: [finding.remark, loading.largeDeflection && 'by large-deflection theory'].filter(Boolean).join(', '),
    }));
  const governing = loadings[leading(result)];
  const stretched = governing.largeDeflection
    ? governing
    : greatest(loadings, ({ largeDeflection: own }) => (own ? Math.abs(own.maxDeflection) : Number.NaN));
  const beside = [{ ...of(governing)[0], label: 'it deflects most:' }];
  const named: Finding[] = [{ label: 'Governing combination', value: governing.name, dimension: 'number', beside }];
  return [...(governing.type === 'all' ? [] : named), ...of(stretched ?? governing)];
}

export const bending: AnalysisTables = {
  title: 'Bending',
  subject: 'Deflections',
  loaded: true,
  states,
  leading,
  values(run) {
    const { model, result } = run;
    const rows = shapeRows(loadingsOf(result));
    const table = withError(shapesTable(run, states(result), rows), result.error);
    return isBeam(model) ? table : [...table, ...plateColumns(result, rows)];
  },
  lists(run, scales) {
    const loadings = loadingsOf(run.result);
    const names = loadings.map((loading) => (loadings.length > 1 ? { loading: loadingName(loading) } : {}));
    const rows = partition(probeRows(loadings), ({ state }) => state === leading(run.result)).flat();
    const theory = loadings.some(({ largeDeflection }) => largeDeflection) ? ', by linear theory' : '';
    return [
      {
        title: 'Loadings',
        table: loadingsTable(run),
        note: theory && 'Where linear theory stands beside a value, that value is by large-deflection theory.',
      },
      { title: `Values at the probes${theory}`, table: probesTable(run, names, rows, scales) },
      ...reactionLists(run).map((own) => ({ ...own, title: own.title + theory })),
    ];
  },
  summary: (run) => [...leadingFindings(run), ...reactionFindings(run)],
};
