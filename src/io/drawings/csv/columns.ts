/** Which columns hold what, and in which unit. */
import { quote } from '../../../model/nearest';
import { type Collector, unreadable } from '../drawing';
import { type DrawingUnit, findUnit } from '../units';
import { isNumeric, type Row } from './rows';

/** An index is -1 where the table has no such column. */
export interface Columns {
  x: number;
  y: number;
  loop: number;
  bulge: number;
}

const LOOP_HEADER = /^(loop|ring|contour|hole|part|polygon|path|shape|boundary)([ _]?(id|no\.?|number|name))?$/i;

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

function suffixUnit(suffix: string): DrawingUnit | undefined {
  const unit = findUnit(suffix);
  if (unit || !suffix) return unit;
  throw unreadable(`The CSV header gives the unit ${quote(suffix)}, which is unknown. Write it as in "x (mm)".`);
}

const axisColumn = ({ cells }: Row, axis: Axis): number =>
  cells.findIndex((cell) => axisSuffix(cell, axis) !== undefined);

export const isHeader = (row: Row): boolean => axisColumn(row, 'x') >= 0 && axisColumn(row, 'y') >= 0;

export function namedColumns(header: Row): Columns {
  const named = (pattern: RegExp): number => header.cells.findIndex((cell) => pattern.test(cell));
  return { x: axisColumn(header, 'x'), y: axisColumn(header, 'y'), loop: named(LOOP_HEADER), bulge: named(/^bulge$/i) };
}

export const cellUnit = (cell = ''): DrawingUnit | undefined => findUnit(cell.replace(/[()[\]]/g, ''));

export const headerUnit = (cell: string, axis: Axis): DrawingUnit | undefined =>
  suffixUnit(axisSuffix(cell, axis) ?? '');

export function guessColumns(data: Row[], collector: Collector): Columns {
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
