/** Tells the vertices from the other rows, and gathers them into loops. */
import { quote } from '../../../model/nearest';
import { type Collector, unreadable } from '../drawing';
import { type Columns, isHeader } from './columns';
import { isNumeric, type Row } from './rows';

const LOOP_TITLE = /^[#\s]*(hole|outline|loop|opening)\b/i;
const SUMMARY = /^(total|sum|average|mean)s?\b/i;
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?])$/;
const startsAsNumber = (cell: string): boolean => /^[-+.,]*\d/.test(cell);
const textOf = ({ cells }: Row): string => cells.join(' ').trim();

/** Such as "Hole 2". With more in it, the row is a vertex that bears the name of its loop. */
function isTitle(row: Row, { x, y, loop }: Columns): boolean {
  const text = textOf(row);
  if (!LOOP_TITLE.test(text)) return false;
  const numbered = row.cells.filter(Boolean).length <= 2 && loop < 0;
  return text.startsWith('#') || numbered || ![x, y].some((column) => startsAsNumber(row.cells[column] ?? ''));
}

/** Whether it is meant for one, however damaged. */
function isVertex(row: Row, columns: Columns): boolean {
  const pair = [columns.x, columns.y].map((column) => row.cells[column] ?? '');
  if (pair.some((cell) => SPREADSHEET_ERROR.test(cell))) return true;
  if (textOf(row).startsWith('#') || SUMMARY.test(textOf(row))) return false;
  const named = columns.loop >= 0 && row.cells[columns.loop] && pair.every(Boolean) && !isHeader(row);
  return Boolean(named) || (pair.some(startsAsNumber) && !isTitle(row, columns));
}

/** Whether a row that is no vertex has a vertex's cells all the same, with words or nothing for its coordinates. */
function holdsPlace(row: Row, neighbour: Row, columns: Columns): boolean {
  if (textOf(row).startsWith('#') || row.cells.length !== neighbour.cells.length) return false;
  const label = row.cells[columns.loop];
  if (label) return label === neighbour.cells[columns.loop];
  const filled = [columns.x, columns.y].every((column) => row.cells[column]);
  return !isTitle(row, columns) && (filled || row.cells.some(isNumeric));
}

/** The vertices between one title or empty row and the next, or with one name in the loop column. */
function runsOf(rows: Row[], columns: Columns, header: Row | undefined, collector: Collector): Row[][] {
  const runs: Row[][] = [[]];
  const last = rows.findLast((row) => isVertex(row, columns))?.line ?? 0;
  let label = '';
  let previous: Row | undefined;
  for (const row of rows) {
    const text = textOf(row);
    const repeatsHeader = isHeader(row) && !isVertex(row, columns);
    if (repeatsHeader && header && text.toLowerCase() !== textOf(header).toLowerCase() && !text.startsWith('#')) {
      throw unreadable(`Line ${row.line} of the CSV file is a second header, unlike the first. Keep to one table.`);
    }
    const gap = !repeatsHeader && previous && row.line < last && holdsPlace(row, previous, columns);
    const vertex = gap || isVertex(row, columns);
    const own = repeatsHeader || text.startsWith('#') ? label : row.cells[columns.loop]?.toLowerCase() || label;
    const titled = !vertex && isTitle(row, columns);
    if (own !== label || (columns.loop < 0 && (!text || titled))) runs.push([]);
    if (vertex) {
      runs[runs.length - 1].push(row);
      previous = row;
    } else if (text && !(titled && (columns.loop < 0 || own !== label))) {
      collector.remarkOnItem(`Left out line ${row.line}, ${quote(text)}, which is not a vertex.`);
    }
    label = own;
  }
  return runs.filter((run) => run.length > 0);
}

/** An empty row starts another loop, unless the rows around it are too few to be loops. */
export function gatherLoops(rows: Row[], columns: Columns, header: Row | undefined, collector: Collector): Row[][] {
  const loops = runsOf(rows, columns, header, collector);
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
