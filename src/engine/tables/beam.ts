import { bucklingTable, modesTable, probeName, responseTable } from '../../io/csv/lists';
import { type ProbeColumns, sequenceOf, shapesTable } from '../../io/csv/shapes';
import type { BeamModel, BeamPoint } from '../../model/beam-types';
import type { BeamProbeResult, BeamResult, BeamSolution, BeamValues, ForcedPoint } from '../beam/solution';
import { labelled, stackTables, type Table, tabulate, withError } from '../table';
import { forcedLabels, modeColumns, oscillationColumns, stackStates, stateLabels } from './states';

export const BEAM_UNITS: BeamValues<string> = { w: 'm', slope: 'rad', M: 'N*m', Q: 'N' };
export const BEAM_FIELDS = Object.keys(BEAM_UNITS) as (keyof BeamValues<string>)[];
export const beamHeader = (name: keyof BeamValues<string>): string => `${name} (${BEAM_UNITS[name]})`;

const PROBE_COLUMNS: ProbeColumns<BeamProbeResult> = { 'x (m)': ({ at }) => at?.[0] };
for (const name of BEAM_FIELDS) PROBE_COLUMNS[beamHeader(name)] = (probe) => probe[name];

function forcedTable(points: ForcedPoint[], places: BeamPoint[] = []): Table {
  const tableOf = ({ probes }: ForcedPoint): Table =>
    tabulate(probes, {
      point: (_, index) => probeName(index),
      'x (m)': (_, index) => places[index]?.[0],
      'w peak (m)': ({ peak }) => peak,
      'w amplitude (m)': ({ amplitude }) => amplitude,
      'w phase lag (deg)': ({ phase }) => phase,
    });
  return stackTables(points.map((point, index) => labelled(forcedLabels(point, index), tableOf(point))));
}

function values(result: BeamResult, probes?: BeamPoint[]): Table {
  if (result.backbone) {
    return tabulate(result.backbone, {
      'amplitude (m)': ({ amplitude }) => amplitude,
      'frequency (Hz)': ({ omega }) => omega / (2 * Math.PI),
      'omega (rad/s)': ({ omega }) => omega,
    });
  }
  if (result.forcedResponse) return forcedTable(result.forcedResponse, probes);
  if (result.modes) return modesTable(result.modes);
  if (result.buckling) return bucklingTable(result.buckling);
  if (result.response) return responseTable(result.response, probes);
  return shapesTable(sequenceOf(result) ?? [{ ...result, labels: {} }], PROBE_COLUMNS);
}

/** `probes` are the model's, which give a harmonic response its places. */
export function beamResultTable(result: BeamResult, probes?: BeamPoint[]): Table {
  return withError(values(result, probes), result.error);
}

/** The force that each end carries in a static analysis. */
export function beamReactionsTable({ model, result }: BeamSolution): Table {
  const table = tabulate(result.supports ?? [], {
    support: (_, index) => `end ${index + 1}`,
    'x (m)': (_, index) => index * model.length,
    'force (N)': ({ force }) => force,
  });
  return withError(table, result.error);
}

export function placesAlong({ length }: BeamModel, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, index) => length * (index / Math.max(1, count - 1)));
}

/** At `count` even places from end to end: of every state, or of the `only` one. */
export function beamFieldsTable({ model, result, states }: BeamSolution, count: number, only?: number): Table {
  const places = placesAlong(model, count);
  const place = { header: 'x (m)', cells: places };
  if (!result.backbone && (result.modes || result.buckling))
    return [place, ...modeColumns(result, (index) => states[index](places).w, only)];
  const columns = (index: number): Table => {
    if (result.response) {
      const [cosine, sine] = [states[2 * index](places), states[2 * index + 1](places)];
      return BEAM_FIELDS.flatMap((name) => oscillationColumns(name, BEAM_UNITS[name], cosine[name], sine[name]));
    }
    const fields = states[index](places);
    return BEAM_FIELDS.map((name) => ({ header: beamHeader(name), cells: fields[name] }));
  };
  return stackStates(stateLabels(result), count, (index) => [place, ...columns(index)], only);
}
