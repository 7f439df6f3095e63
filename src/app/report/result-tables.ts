/** The CSV tables of a result, in the display units and with the digits that the errors support. */
import { FIELDS, type FieldQuantity } from '../../engine/field-names';
import { EXPORTED_FIELDS, FIELD_HEADERS } from '../../io/csv/columns';
import { resultTable } from '../../io/csv/result';
import { type Cell, type Column, rowCount, type Table } from '../../io/csv/table';
import { loadingsOf } from '../../io/loadings';
import { displayUnit, formatNumber, type UnitSystem } from '../../model/units';
import { formatField, formatPlace, formatResult } from '../results/format';
import { formatFrequency } from '../results/modes';
import { totalUnit } from '../results/reactions/supports';
import { readableUnit } from '../shell/status-text';
import type { Answer } from '../store/results';
import { NO_UNIT } from '../viewer/colour-scale';
import type { TextTable } from './text-table';

/** The largest value of each kind on the plate, which its error is relative to. */
export type Scales = Partial<Record<FieldQuantity, number>>;

const MOST_ROWS = 60;
/** The quantities that share a table, so that each fits the width of a page. */
const SHEETS: Record<string, FieldQuantity[]> = {
  'Deflections and forces': ['deflection', 'moment', 'shear'],
  'Membrane forces': ['membrane'],
  Stresses: ['stress'],
};

const numbers = ({ cells }: Column): number[] =>
  Array.from(cells).filter((cell): cell is number => Number.isFinite(cell));
const largest = (values: number[]): number => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function fieldOf({ header }: Column): { symbol: string; quantity: FieldQuantity } | undefined {
  if (/^(?:linear w|w amplitude) \(m\)$/.test(header)) return { symbol: header.slice(0, -4), quantity: 'deflection' };
  const name = EXPORTED_FIELDS.find((each) => FIELD_HEADERS[each] === header);
  return name && FIELDS[name];
}

function writer(
  column: Column,
  table: Table,
  answer: Answer,
  scales: Scales,
  system: UnitSystem,
): [string, (value: number) => string] {
  const { result } = answer;
  const { header } = column;
  const field = fieldOf(column);
  if (field) {
    const { quantity, symbol } = field;
    const unit = displayUnit(quantity, system);
    const kin = table.filter((other) => fieldOf(other)?.quantity === quantity && !other.header.startsWith('linear'));
    const scale = Math.max(scales[quantity] ?? 0, largest(kin.flatMap(numbers)));
    const error =
      quantity === 'deflection' ? result.error : quantity === 'shear' ? result.shearError : result.momentError;
    return [`${symbol}\n${unit.symbol}`, (value) => formatField(value, error, unit, scale)];
  }
  if (/^[xy] \(m\)$/.test(header)) {
    const unit = displayUnit('length', system);
    const { size } = answer.surface.frame;
    return [`${header[0]}\n${unit.symbol}`, (value) => formatPlace([value, 0], unit, size).split(', ')[0]];
  }
  const title = header.replace(/ \((.*)\)$/, '\n$1');
  if (header === 'effective mass ratio') return ['effective mass\n%', (value) => (100 * value).toFixed(1)];
  if (header.includes('phase')) return [title, (value) => value.toFixed(1)];
  if (result.modes && header.startsWith('frequency'))
    return [title, (value) => formatFrequency(result, value, NO_UNIT)];
  if (/^(?:omega|period|buckling)/.test(header)) return [title, (value) => formatResult(value, result.error, NO_UNIT)];
  return [title, (value) => formatNumber(value)];
}

/** A long history is thinned, but keeps the rows where a column is greatest or least at any probe. */
function keptRows(table: Table, probes: number): number[] {
  const all = Array.from({ length: rowCount(table) }, (_, row) => row);
  if (all.length <= MOST_ROWS) return all;
  const every = Math.ceil((2 * all.length) / MOST_ROWS);
  const kept = new Set(all.filter((row) => Math.floor(row / probes) % every === 0));
  for (const { cells } of table.filter(fieldOf)) {
    for (let probe = 0; probe < probes; probe++) {
      const own = all.filter((row) => row % probes === probe && Number.isFinite(cells[row]));
      own.sort((a, b) => Number(cells[a]) - Number(cells[b]));
      for (const row of [...own.slice(0, 1), ...own.slice(-1)]) kept.add(row);
    }
  }
  return all.filter((row) => kept.has(row));
}

export function valueTables(answer: Answer, scales: Scales, system: UnitSystem, stretched: boolean): TextTable[] {
  const { model, result } = answer;
  const probed = Boolean(model.probes?.length);
  const whole = resultTable(result, model.probes).filter(
    (column) =>
      column.header !== 'relative error' &&
      !(result.modes && numbers(column).length === 0) &&
      (probed || !fieldOf(column) || numbers(column).length > 0),
  );
  const written = (title: string, table: Table): TextTable => {
    const writers = table.map((column) => writer(column, whole, answer, scales, system));
    const text = (cell: Cell, column: number): string =>
      typeof cell === 'string' ? cell : Number.isFinite(cell) ? writers[column][1](Number(cell)) : '–';
    const all = Array.from({ length: rowCount(table) }, (_, row) => row);
    const kept = (result.history ?? result.response) ? keptRows(table, model.probes?.length ?? 1) : all;
    // The largest deflection has no forces or stresses to list.
    const fields = table.filter(fieldOf);
    const point = table.find(({ header }) => header === 'point');
    const rows = kept.filter(
      (row) => point?.cells[row] !== 'max deflection' || fields.some(({ cells }) => Number.isFinite(cells[row])),
    );
    return {
      title,
      head: writers.map(([head]) => head),
      rows: rows.map((row) => table.map(({ cells }, column) => text(cells[row], column))),
      note:
        kept.length < all.length
          ? `${kept.length} of ${all.length} rows, with the greatest and least at each probe. The CSV export has them all.`
          : undefined,
    };
  };
  if (rowCount(whole) === 0) return [];
  if (result.modes) return [written('Natural frequencies', whole)];
  if (result.buckling) return [written('Buckling factors', whole)];
  if (result.response) return [written('Response at the probes', whole)];
  if (!probed) return [written('Largest deflection', whole)];
  return Object.entries(SHEETS).flatMap(([title, quantities], index) => {
    const table = whole.filter((column) => {
      const quantity = fieldOf(column)?.quantity;
      return quantity ? quantities.includes(quantity) : index === 0 || !/^[xy] /.test(column.header);
    });
    return table.some(fieldOf) && (stretched || !quantities.includes('membrane')) ? [written(title, table)] : [];
  });
}

/** The load against the reactions, and then the share of each support. */
export function reactionTables({ model, result, surface }: Answer, system: UnitSystem): TextTable[] {
  const { reaction, load } = result;
  if (reaction === undefined || load === undefined) return [];
  const [force, couple] = [readableUnit(load, displayUnit('force', system)), totalUnit('moment', system)];
  const loadings = loadingsOf(result).map(({ name, type, load = 0, reaction = 0, supports = [] }) => {
    const scale = largest([load, reaction, ...supports.map((own) => own.force)]);
    const label = type === 'all' ? 'All loads' : `${type === 'case' ? 'Case' : 'Combination'} ${name}`;
    return { label, load, reaction, supports, scale };
  });
  const balance: TextTable = {
    title: 'Equilibrium',
    head: ['loading', ...['load', 'reactions', 'difference'].map((name) => `${name}\n${force.symbol}`)],
    rows: loadings.map(({ label, load, reaction, scale }) => [
      label,
      ...[load, reaction, load - reaction].map((value) => formatResult(value, result.error, force, scale)),
    ]),
  };
  if (!result.supports?.length) return [balance];
  const turning = result.supports.some(({ moments }) => moments);
  const shares: TextTable = {
    title: 'Support reactions',
    head: [
      'loading',
      'support',
      `force\n${force.symbol}`,
      ...(turning ? ['Mx', 'My'] : []).map((name) => `${name}\n${couple.symbol}`),
    ],
    rows: loadings.flatMap(({ label, supports, scale }) => {
      const momentScale = largest([
        ...supports.flatMap(({ moments }) => moments ?? []),
        0.01 * scale * surface.frame.size,
      ]);
      return supports.map((own, index) => [
        label,
        `${index + 1}, ${model.supports?.[index].type}`,
        formatResult(own.force, result.error, force, largest(supports.map((each) => each.force))),
        ...(turning ? [0, 1] : []).map((axis) =>
          formatResult(own.moments?.[axis] ?? Number.NaN, result.error, couple, momentScale),
        ),
      ]);
    }),
    note: `The edges and the foundation carry the rest.${turning ? ' Mx and My resist a slope of a column’s head along x and along y.' : ''}`,
  };
  return [balance, shares];
}
