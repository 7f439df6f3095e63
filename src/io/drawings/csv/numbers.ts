/** Numbers as any locale writes them. */
import { quote } from '../../../model/nearest';
import { type Collector, unreadable } from '../drawing';
import { isNumeric, type Row } from './rows';

/**
 * Of values with three digits after their mark, one that the whole numbers beside it put in doubt: a table with three
 * decimals would give those decimals too, and one with as few as it needs would drop a last zero.
 */
function likelyThousands(marked: string[], cells: string[]): string | undefined {
  const whole = cells.filter((cell) => /^[-+]?\d+$/.test(cell)).map((cell) => Math.abs(Number(cell)));
  if (whole.some((value) => value >= 100)) return marked[0];
  return whole.some((value) => value > 0) ? marked.find((cell) => cell.endsWith('0')) : undefined;
}

/** Decides once for the whole table whether the comma or the point marks decimals. */
export function numberReader(rows: Row[], separator: string, collector: Collector): (cell: string) => number {
  const cells = rows.flatMap((row) => row.cells);
  const grouped = (cell: string): boolean => /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell);
  const marked = cells.filter((cell) => isNumeric(cell) && /[.,]/.test(cell));
  const telling = marked.find((cell) => !grouped(cell));
  const last = (telling ?? marked[0])?.match(/[.,]/g) ?? ['.'];
  const repeated = last.length > 1 && last[0] === last.at(-1);
  const comma = (last.at(-1) === ',') !== repeated;
  if (!telling && marked.length > 0 && (comma || separator !== ',')) {
    const mixed = separator === ',' || marked.some((cell) => cell.includes(',') !== comma);
    const doubtful = mixed ? marked[0] : likelyThousands(marked, cells);
    if (doubtful) {
      const line = rows.find((row) => row.cells.includes(doubtful))?.line;
      const [whole, decimal] = [doubtful.replace(/[.,]/, ''), `${doubtful}0`];
      throw unreadable(
        `Line ${line} of the CSV file has ${quote(doubtful)}, which could hold decimals or thousands. Write such values as ${whole} or as ${decimal}.`,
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
