/** Reads a table of vertices, as people and spreadsheets write it. */
import Papa from 'papaparse';
import { distance } from '../../geometry/plane';
import { quote } from '../../model/nearest';
import type { Point } from '../../model/types';
import { Collector, counted, type Drawing, unreadable } from './drawing';
import { DRAWING_LIMITS, limitMatches } from './limits';
import { polyline } from './strokes';
import { DRAWING_UNITS, type DrawingUnit, findUnit } from './units';

interface Row {
  line: number;
  cells: string[];
}

interface Columns {
  x: number;
  y: number;
  loop: number;
  bulge: number;
}

const SEPARATORS = ['\t', ';', '|', ',', ' '];
/** Line ends may have been converted twice. */
const LINE_END = /\r{0,3}\n|\r/g;
const LONGEST_CELL = 200;
const LOOP_HEADER = /^(loop|ring|contour|hole|part|polygon|path|shape|boundary)([ _]?(id|no\.?|number|name))?$/i;
const LOOP_TITLE = /^[#\s]*(hole|outline|loop|opening)\b/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
const isNumeric = (cell: string): boolean => /^[-+]?[.,]?\d[\d.,' ’]*(e[-+]?\d+)?$/i.test(cell);
const isData = ({ cells }: Row): boolean => cells.filter(isNumeric).length >= 2;

function split(text: string, delimiter: string, preview = 0): Row[] {
  const source = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : text;
  const { data } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
  // The mark keeps a number that was cut from being read as another.
  const cut = (cell: string): string => (cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}⋯` : cell);
  const clean = (cell: string): string =>
    cut(cell.trim()).normalize('NFKC').replace(/[−–]/g, '-').trim().replace(/^'/, '');
  return data.map((cells, i) => ({ line: i + 1, cells: cells.map(clean) }));
}

/** The separator that gives the most rows of numbers. Commas and spaces lose a tie, since numbers can hold them. */
function chooseSeparator(text: string): string {
  const sample = text.slice(0, 50_000);
  const scores = SEPARATORS.map((separator) => {
    const rows = split(sample, separator, 500).filter(isData);
    const spaced = separator === ',' && rows.every(({ cells }) => cells.some((cell) => /\d \d|\d -\d/.test(cell)));
    return spaced ? 0 : rows.length;
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

const axisHeader = (names: string): RegExp =>
  new RegExp(`^[#\\s]*(?:(?:pos\\w*|coord\\w*|point)[ _.])?(?:${names})(?![a-z])(.*)$`, 'i');
const AXIS_HEADERS = { x: axisHeader('x|easting'), y: axisHeader('y|northing') };

type Axis = keyof typeof AXIS_HEADERS;

/** What follows the axis's letter in a header such as `X coordinate [mm]`, or undefined for another header. */
function axisSuffix(cell: string, axis: Axis): string | undefined {
  const match = AXIS_HEADERS[axis].exec(cell);
  return match?.[1]
    .replace(/coord\w*|pos\w*/i, '')
    .replace(/[()[\]_/,-]/g, ' ')
    .trim()
    .replace(/^in (?=\S)/, '');
}

function headerUnit(suffix: string): DrawingUnit | undefined {
  const unit = findUnit(suffix);
  if (unit || !suffix) return unit;
  throw unreadable(`The CSV header gives the unit ${quote(suffix)}, which is unknown. Write it as in "x (mm)".`);
}

/** Decides once for the whole table whether the comma or the point marks decimals. */
function numberReader(cells: string[], separator: string, collector: Collector): (cell: string) => number {
  const grouped = (cell: string): boolean => /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
  const marked = cells.filter((cell) => isNumeric(cell) && /[.,]/.test(cell));
  const telling = marked.find((cell) => !grouped(cell));
  const last = (telling ?? marked[0])?.match(/[.,]/g) ?? ['.'];
  const repeated = last.length > 1 && last[0] === last.at(-1);
  const comma = (last.at(-1) === ',') !== repeated;
  if (!telling && marked.length > 0 && (comma || separator === ';')) {
    if (separator === ',' || marked.some((cell) => cell.includes(',') !== comma)) {
      throw unreadable(
        `The CSV value ${quote(marked[0])} could hold decimals or thousands. Save it without thousands separators.`,
      );
    }
    collector.remark(`The ${comma ? 'comma' : 'point'} in values such as ${marked[0]} was read as a decimal mark.`);
  }
  const pattern = comma
    ? /^[-+]?(\d{1,3}([. '’]\d{3})+|\d*)(,\d*)?(e[-+]?\d+)?$/i
    : /^[-+]?(\d{1,3}([, '’]\d{3})+|\d*)(\.\d*)?(e[-+]?\d+)?$/i;
  return (cell) => {
    if (!isNumeric(cell) || !pattern.test(cell)) return Number.NaN;
    return Number(cell.replace(comma ? /[. '’]/g : /[, '’]/g, '').replace(',', '.'));
  };
}

function guessColumns(data: Row[], collector: Collector): Columns {
  const numeric = data[0].cells.flatMap((cell, i) => (isNumeric(cell) ? [i] : []));
  const value = (row: Row, column: number): number => Number(row.cells[column]?.replace(',', '.'));
  const counts = data.every((row, i) => value(row, numeric[0]) === value(data[0], numeric[0]) + i);
  const level = data.every(
    (row) => value(row, numeric[numeric.length - 1]) === value(data[0], numeric[numeric.length - 1]),
  );
  const spare = numeric.length - 2;
  const [x, y] = counts && spare > (level ? 1 : 0) ? numeric.slice(1) : numeric;
  if (spare > Number(counts) + Number(level)) {
    throw unreadable(`The CSV file has ${numeric.length} columns of numbers. Add a header row that names x and y.`);
  }
  if (spare > 0) collector.remark(`Columns ${x + 1} and ${y + 1} were read as x and y.`);
  return { x, y, loop: -1, bulge: -1 };
}

/** An empty row starts another loop, unless the rows around it are too few to be loops. */
function gatherLoops(rows: Row[], columns: Columns, collector: Collector): Row[][] {
  const groups: Row[][] = [[]];
  let label = '';
  for (const row of rows) {
    const text = row.cells.join(' ').trim();
    const vertex = [columns.x, columns.y].some((column) => /^[-+.,]*\d/.test(row.cells[column] ?? ''));
    const failed = [columns.x, columns.y].some((column) => SPREADSHEET_ERROR.test(row.cells[column] ?? ''));
    if (!failed && (text.startsWith('#') || !vertex || (LOOP_TITLE.test(text) && !isData(row)))) {
      if (text && !LOOP_TITLE.test(text))
        collector.remarkOnItem(`Left out line ${row.line}, ${quote(text)}, which is not a vertex.`);
      if (columns.loop < 0 && (!text || LOOP_TITLE.test(text))) groups.push([]);
      continue;
    }
    const own = row.cells[columns.loop]?.toLowerCase() || label;
    if (own !== label) groups.push([]);
    label = own;
    groups[groups.length - 1].push(row);
  }
  const loops = groups.filter((group) => group.length > 0);
  const lone = columns.loop >= 0 && loops.find((loop) => loop.length === 1)?.[0];
  if (lone) {
    const name = quote(lone.cells[columns.loop] ?? '');
    throw unreadable(
      `Line ${lone.line} of the CSV file is the only vertex of the loop ${name}. Give a loop's rows one name.`,
    );
  }
  if (columns.loop >= 0 || loops.length < 2) return loops;
  const separate = loops.every((loop) => loop.length >= 3);
  collector.remark(
    separate
      ? `Empty or title rows divide the vertices into ${loops.length} loops.`
      : 'Empty rows between the vertices were ignored, since they do not divide them into loops.',
  );
  return separate ? loops : [loops.flat()];
}

export function readCsv(given: string): Drawing {
  limitMatches(given, LINE_END, 'rows', DRAWING_LIMITS.strokes);
  const text = given.replace(LINE_END, '\n');
  const collector = new Collector();
  const separator = chooseSeparator(text);
  const borders = separator === ' ' ? /[ \t]+/g : new RegExp(`[${separator}]`, 'g');
  limitMatches(text, borders, 'cells', DRAWING_LIMITS.cells);
  const rows = split(text, separator);
  const data = rows.filter(isData);
  if (data.length < 2) {
    throw unreadable(
      'The file is not a DXF or SVG drawing, and has no rows of x and y. A CSV file needs a row for each vertex, with two plain numbers and any unit in the header.',
    );
  }
  const column = ({ cells }: Row, axis: Axis): number =>
    cells.findIndex((cell) => axisSuffix(cell, axis) !== undefined);
  const header = rows.find((row) => column(row, 'x') >= 0 && column(row, 'y') >= 0);
  const named = (pattern: RegExp): number => header?.cells.findIndex((cell) => pattern.test(cell)) ?? -1;
  const columns = header
    ? { x: column(header, 'x'), y: column(header, 'y'), loop: named(LOOP_HEADER), bulge: named(/^bulge$/i) }
    : guessColumns(data, collector);
  const first = header ? header.line : data[0].line - 1;
  const titles = rows.slice(0, header ? first - 1 : first).filter(({ cells }) => cells.some(Boolean));
  const damaged = titles.find(({ cells }) => isNumeric(cells[columns.x] ?? '') && cells.length > 1);
  const body = rows.slice(damaged && !header ? damaged.line - 1 : first);
  if (titles.length > 0) collector.remark(`Left out ${counted(titles.length, 'row')} above the table.`);
  const unused = header?.cells.filter((cell, i) => cell && !Object.values(columns).includes(i)) ?? [];
  if (unused.length > 0)
    collector.remark(`Left out ${counted(unused.length, 'column')}: ${unused.slice(0, 8).map(quote).join(', ')}.`);

  const [xUnit, yUnit] = (['x', 'y'] as const).map((axis) => {
    // The unit may have a cell of its own, under the header.
    const below = findUnit(body[0]?.cells[columns[axis]]?.replace(/[()[\]]/g, '') ?? '');
    return headerUnit((header && axisSuffix(header.cells[columns[axis]], axis)) ?? '') ?? below;
  });
  const unit = xUnit ?? yUnit ?? 'mm';
  const yScale = DRAWING_UNITS[yUnit ?? unit].metres / DRAWING_UNITS[unit].metres;
  const loops = gatherLoops(body, columns, collector);
  const values = loops.flat().flatMap(({ cells }) => [columns.x, columns.y, columns.bulge].map((i) => cells[i] ?? ''));
  const toNumber = numberReader(values, separator, collector);
  const read = ({ line, cells }: Row, name: keyof Columns): number => {
    if (name === 'x' && cells.slice((header ?? data[0]).cells.length).some(isNumeric)) {
      throw unreadable(
        `Line ${line} of the CSV file has more cells than the first row. With decimal commas, separate cells with semicolons.`,
      );
    }
    const cell = cells[columns[name]] ?? '';
    const value = name === 'bulge' && !cell ? 0 : toNumber(cell);
    if (Number.isFinite(value)) return value;
    throw unreadable(
      `Line ${line} of the CSV file has ${cell ? quote(cell) : 'nothing'} for ${name}. Write a plain number, with one decimal mark throughout.`,
    );
  };
  for (const loop of loops) {
    const points = loop.map((row): Point => [read(row, 'x'), read(row, 'y') * yScale]);
    const bulges = loop.map((row) => read(row, 'bulge'));
    // A loop that returns to its first vertex is complete, and the next row starts another.
    for (let start = 0, i = 0; i < points.length; i++) {
      if (i < points.length - 1 && !(i > start + 2 && distance(points[i], points[start]) === 0)) continue;
      if (i === start) collector.leaveOut('lone point');
      collector.add({ strokes: polyline(points.slice(start, i + 1), true, bulges.slice(start, i + 1)) });
      start = i + 1;
    }
  }
  return collector.drawing(unit, Boolean(xUnit ?? yUnit));
}
