/** The summary and the tables of any analysis, in SI. */
import { chunk, sortBy, unzip } from 'es-toolkit';
import { analysisOf } from '../../engine/analyses/table';
import { type AnySolution, isOfBeam } from '../../engine/any-solution';
import { type Listing, plainUnit, rowCount } from '../../engine/table';
import { runFindings } from '../../engine/tables/run-findings';
import { scalesOf } from '../../engine/tables/scales';
import { type Style, toPrint, writeFinding, writeTable } from '../../io/table-text';
import { formatNumber, formatSignificant } from '../../model/format';
import { align, type Block } from './text';

/** Of a history or a response, for each probe. */
const MOST_ROWS = 50;
const WIDTH = 110;
/** Beside the first column of a table that is too wide for one block. */
const COLUMNS_ACROSS = 4;

const TERMINAL: Style = {
  unit: (dimension) =>
    dimension === 'percent' ? { symbol: '%', size: 0.01 } : { symbol: plainUnit(dimension), size: 1 },
  result: (value, error, { size }, scale) => formatSignificant(value / size, error, scale / size),
  coordinate: (value) => formatNumber(value, Math.abs(value) < 1000 ? 6 : 10),
  probe: (index) => `probe ${index + 1}`,
  join: (text, { symbol }) => `${text} ${symbol}`.trim(),
};

/** One with more columns than fit is split, and first turned on its side if it has a row for each point. */
function describeListing(listing: Listing): Block[] {
  const { title, table, note } = toPrint(listing, MOST_ROWS * (listing.period ?? 1), TERMINAL);
  // Symbols such as σ are not at home in every terminal, so such a column goes by its header.
  const headers = new Map(table.map(({ label, header }) => [label, header]));
  const columns = writeTable(table, TERMINAL).map(({ label, unit, cells }) => {
    const name = unit ? `${label} (${unit})` : label;
    return [/\P{ASCII}/u.test(label) ? (headers.get(label) ?? name) : name, ...cells];
  });
  const whole = align(unzip(columns));
  const turned = table.some(({ header }) => header === 'point');
  const [first, ...others] = turned ? unzip(columns) : columns;
  const blocks = whole.every(({ length }) => length <= WIDTH)
    ? [whole]
    : chunk(others, COLUMNS_ACROSS).map((part) => align(unzip([first, ...part])));
  return blocks.map((lines, k) => [
    ...(k === 0 ? [title] : []),
    ...lines,
    ...(note && k === blocks.length - 1 ? [note] : []),
  ]);
}

export function describeResults(solution: AnySolution): Block[] {
  const { model } = solution;
  const analysis = analysisOf(model);
  const findings = [...analysis.summary(solution), ...(!isOfBeam(solution) ? runFindings(solution, 'vonMises') : [])];
  const summary = sortBy(findings, [({ probe }) => probe !== undefined]).map((finding) => {
    const [label, value, where] = writeFinding(finding, TERMINAL);
    return `${label}: ${value}${/^(at|under) |^$/.test(where) ? '' : ','} ${where}`.trim();
  });
  const lists = analysis.lists(solution, scalesOf(solution), true).filter(({ table }) => rowCount(table) > 0);
  const wanted = analysis.moving ? 'the response at points, or use --fields' : 'moments, shears and stresses';
  const hint = analysis.loaded && !model.probes?.length ? [[`Add "probes" to the model for ${wanted}.`]] : [];
  return [summary, ...lists.flatMap(describeListing), ...hint].filter(({ length }) => length > 0);
}
