/** Reads a table of vertices, as people and spreadsheets write it. */
import { distance } from '../../../geometry/plane';
import { counted } from '../../../model/format';
import { quote } from '../../../model/nearest';
import type { Point } from '../../../model/types';
import { Collector, type Drawing, unreadable } from '../drawing';
import { polyline } from '../strokes';
import { DRAWING_UNITS } from '../units';
import { type Columns, cellUnit, guessColumns, headerUnit, isHeader, namedColumns } from './columns';
import { gatherLoops } from './loops';
import { numberReader } from './numbers';
import { isData, isNumeric, type Row, readRows } from './rows';

/** Of a row above a table that has no header: a slip of the keys in the first vertex must not make it a title. */
function isDamagedVertex({ cells }: Row, { x, y }: Columns): boolean {
  if (isNumeric(cells[x] ?? '')) return cells.length > 1;
  return isNumeric(cells[y] ?? '') && /^([-+.,\dOoIl]*|[-+.,]*\d\S*|#\S+[!?A])$/.test(cells[x] ?? '');
}

export function readCsv(text: string): Drawing {
  const collector = new Collector();
  const { rows, separator } = readRows(text);
  const data = rows.filter(isData);
  if (data.length < 2) {
    throw unreadable(
      'The file is not a DXF or SVG drawing, and has no rows of x and y. A CSV file needs a row for each vertex, with two plain numbers and any unit in the header.',
    );
  }
  const header = rows.find(isHeader);
  const columns = header ? namedColumns(header) : guessColumns(data, collector);
  const first = header ? header.line : data[0].line - 1;
  const titles = rows.slice(0, header ? first - 1 : first).filter(({ cells }) => cells.some(Boolean));
  const damaged = titles.find((row) => isDamagedVertex(row, columns));
  const body = rows.slice(damaged && !header ? damaged.line - 1 : first);
  if (titles.length > 0) collector.remark(`Left out ${counted(titles.length, 'row')} above the table.`);
  const unused = header?.cells.filter((cell, i) => cell && !Object.values(columns).includes(i)) ?? [];
  if (unused.length > 0)
    collector.remark(`Left out ${counted(unused.length, 'column')}: ${unused.slice(0, 8).map(quote).join(', ')}.`);

  // The unit may have a cell of its own, under the header.
  const below = [columns.x, columns.y].map((column) => cellUnit(body[0]?.cells[column]));
  if (below.every(Boolean)) body.shift();
  const [xUnit, yUnit] = (['x', 'y'] as const).map(
    (axis, i) => (header && headerUnit(header.cells[columns[axis]], axis)) ?? below[i],
  );
  const inCells = data.map(({ units }) => units?.[columns.x] ?? units?.[columns.y]).find(Boolean);
  const stated = xUnit ?? yUnit ?? inCells;
  const unit = stated ?? 'mm';
  const scale = ({ units }: Row, column: number, ofColumn = unit): number =>
    DRAWING_UNITS[units?.[column] ?? ofColumn].metres / DRAWING_UNITS[unit].metres;
  const loops = gatherLoops(body, columns, header, collector);
  const used = [columns.x, columns.y, columns.bulge];
  const values = loops.flat().map(({ line, cells }) => ({ line, cells: used.map((i) => cells[i] ?? '') }));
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
    const points = loop.map(
      (row): Point => [read(row, 'x') * scale(row, columns.x), read(row, 'y') * scale(row, columns.y, yUnit)],
    );
    const bulges = loop.map((row) => read(row, 'bulge'));
    // A loop that returns to its first vertex is complete, and the next row starts another.
    for (let start = 0, i = 0; i < points.length; i++) {
      if (i < points.length - 1 && !(i > start + 2 && distance(points[i], points[start]) === 0)) continue;
      if (i === start) collector.leaveOut('lone point');
      collector.add({ strokes: polyline(points.slice(start, i + 1), true, bulges.slice(start, i + 1)) });
      start = i + 1;
    }
  }
  return collector.drawing(unit, stated !== undefined);
}
