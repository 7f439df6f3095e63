import { ALL_HEADERS, FIELD_HEADERS } from '../../engine/analyses/columns';
import { governingState } from '../../engine/analyses/static/governing';
import { DESIGN_FIELDS } from '../../engine/field-names';
import { designMoments } from '../../engine/mechanics/design-moments';
import { loadingsOf } from '../../engine/post/loadings';
import type { ProbeResult, Result } from '../../engine/result';
import { type CsvOptions, type Table, tabulate, withError, writeCsv } from '../../engine/table';
import { loadingLabels } from '../../engine/tables/states';
import type { Point } from '../../model/types';
import { bucklingTable, modesTable, responseTable } from './lists';
import { type ProbeColumns, sequenceOf, shapesTable } from './shapes';

const RESULTANTS = ['w', 'Mx', 'My', 'Mxy', 'M1', 'M2', 'Qx', 'Qy', 'Nx', 'Ny', 'Nxy'] as const;
const STRESSES = { Sx: 'sx', Sy: 'sy', Sxy: 'sxy', VonMises: 'vonMises' } as const;

const PROBE_COLUMNS: ProbeColumns<ProbeResult> = { 'x (m)': ({ at }) => at?.[0], 'y (m)': ({ at }) => at?.[1] };
for (const name of RESULTANTS) PROBE_COLUMNS[FIELD_HEADERS[name]] = (probe) => probe[name];
for (const face of ['top', 'bottom'] as const) {
  for (const stress of Object.keys(STRESSES) as (keyof typeof STRESSES)[])
    PROBE_COLUMNS[FIELD_HEADERS[`${face}${stress}`]] = (probe) => probe[face]?.[STRESSES[stress]];
}

function values(result: Result, probes?: Point[]): Table {
  if (result.modes) return modesTable(result.modes);
  if (result.buckling) return bucklingTable(result.buckling);
  if (result.response) return responseTable(result.response, probes);
  const shapes =
    sequenceOf(result) ?? loadingsOf(result).map((loading) => ({ ...loading, labels: loadingLabels(result, loading) }));
  return shapesTable(shapes, PROBE_COLUMNS);
}

/** The values of the analysis that the model names. `probes` are the model's, which give a harmonic response its places. */
export function ownResultTable(result: Result, probes?: Point[]): Table {
  return withError(values(result, probes), result.error);
}

/** For the rows of `shapesTable`: each loading's probes, and then its largest deflection. */
function loadingColumns(result: Result): Table {
  const loadings = loadingsOf(result);
  const rows = loadings.flatMap(({ probes = [], largeDeflection: large }, state) => [
    ...probes.map((_, index) => ({ state, w: large?.probes[index].w, probe: large?.probes[index], whole: undefined })),
    { state, w: large?.maxDeflection, probe: undefined, whole: large },
  ]);
  const large = tabulate(rows, {
    'large-deflection w (m)': ({ w }) => w,
    'large-deflection top von Mises (Pa)': ({ probe }) => probe?.top.vonMises,
    'large-deflection bottom von Mises (Pa)': ({ probe }) => probe?.bottom.vonMises,
    'large-deflection peak von Mises (Pa)': ({ whole }) => whole?.peaks.vonMises?.value,
    'linear peak von Mises (Pa)': ({ whole }) => whole?.linearVonMises?.value,
  });
  const governing = governingState(result);
  return [
    ...(governing > 0 ? tabulate(rows, { governs: ({ state }) => (state === governing ? 'yes' : 'no') }) : []),
    ...(loadings.some(({ largeDeflection }) => largeDeflection) ? large : []),
  ];
}

/** For the same rows. */
function designColumns(result: Result): Table {
  if (result.maxDeflection === undefined) return [];
  const rows = loadingsOf(result).flatMap(({ probes = [] }) => [
    ...probes.map(({ Mx, My, Mxy }) =>
      Mx === null || My === null || Mxy === null ? [] : designMoments([Mx, My, Mxy]),
    ),
    [],
  ]);
  return DESIGN_FIELDS.map((name, k) => ({ header: ALL_HEADERS[name], cells: rows.map((row) => row[k]) }));
}

/** The same, and for a static analysis which loading governs, what large-deflection theory gives, and the design moments. */
export function resultTable(result: Result, probes?: Point[]): Table {
  return [...ownResultTable(result, probes), ...loadingColumns(result), ...designColumns(result)];
}

/** A row for each mode, or for each probe and the largest deflection. */
export function resultCsv(result: Result, options?: CsvOptions): string {
  return writeCsv(resultTable(result), options);
}
