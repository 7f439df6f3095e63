import { greatest } from 'd3-array';
import { partition } from 'es-toolkit';
import { isBeam } from '../../../model/beam-types';
import { DESIGN_FIELDS } from '../../field-names';
import { designMoments } from '../../mechanics/design-moments';
import { type Loading, loadingName, loadingsOf } from '../../post/loadings';
import { type Cell, type Finding, findingColumn, type State, type Table, tabulate } from '../../table';
import { atColumns, fieldColumn } from '../columns';
import { inPlaneColumns, probeRows, probesTable, shapeRows, shapesTable } from '../shapes';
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
function plateColumns({ model, result }: Run): Table {
  if (isBeam(model)) return [];
  const loadings = loadingsOf(result);
  const rows = shapeRows(loadings).map(({ state, probe, values: { Mx, My, Mxy } }) => {
    const large = loadings[state].largeDeflection;
    const finite = typeof Mx === 'number' && typeof My === 'number' && typeof Mxy === 'number';
    const design = finite ? designMoments([Mx, My, Mxy]) : [];
    return { state, design, whole: probe === undefined ? large : undefined, probe: large?.probes[probe ?? -1] };
  });
  const governing = leading(result);
  const beyond = tabulate(rows, {
    'large-deflection w': ['deflection', ({ whole, probe }) => whole?.maxDeflection ?? probe?.w],
    'large-deflection top von Mises': ['stress', ({ probe }) => probe?.top.vonMises],
    'large-deflection bottom von Mises': ['stress', ({ probe }) => probe?.bottom.vonMises],
    'large-deflection peak von Mises': ['stress', ({ whole }) => whole?.peaks.vonMises?.value],
    'linear peak von Mises': ['stress', ({ whole }) => whole?.linearVonMises?.value],
  });
  const design = (k: number): Cell[] => rows.map((row) => row.design[k]);
  return [
    ...(governing > 0 ? tabulate(rows, { governs: ({ state }) => (state === governing ? 'yes' : 'no') }) : []),
    ...(loadings.some(({ largeDeflection }) => largeDeflection) ? beyond : []),
    ...DESIGN_FIELDS.map((name, k) => fieldColumn(name, design(k))),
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
  const linear = rows.map(({ beside }) => beside?.[0]);
  const values = stretched
    ? [...tabulate(rows, { result: 'label' }), findingColumn('value', rows), findingColumn('linear theory', linear)]
    : [findingColumn('largest deflection', rows)];
  return loadings.length > 1 ? [...tabulate(rows, { loading: 'name' }), ...values, ...atColumns(rows)] : [];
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
  const beside = [{ ...of(governing)[0], label: 'it deflects most, by' }];
  const named: Finding[] = [{ label: 'Governing combination', value: governing.name, dimension: 'number', beside }];
  return [...(governing.type === 'all' ? [] : named), ...of(stretched ?? governing)];
}

export const bending: AnalysisTables = {
  title: 'Bending',
  subject: 'Deflections',
  loaded: true,
  states,
  leading,
  values: (run) => shapesTable(run, states(run.result), shapeRows(loadingsOf(run.result))),
  further: (run) => [...plateColumns(run), ...inPlaneColumns(run, shapeRows(loadingsOf(run.result)))],
  lists(run, scales, brief) {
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
      ...reactionLists(run, brief).map((own) => ({ ...own, title: own.title + theory })),
    ];
  },
  summary: (run) => [...leadingFindings(run), ...reactionFindings(run)],
};
