/** Lines that belong together. A report leaves an empty line between blocks. */
export type Block = string[];

const PROBES_ACROSS = 4;

/** Text from a file must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** The first column is aligned left and the rest right. */
export function align(rows: string[][]): Block {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  return rows.map((row) =>
    row
      .map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i])))
      .join('   ')
      .trimEnd(),
  );
}

/** A table with the same first column for each few probes, so that none is too wide for a terminal. */
export function acrossProbes(count: number, labels: string[], column: (probe: number) => string[]): Block[] {
  return Array.from({ length: Math.ceil(count / PROBES_ACROSS) }, (_, block) => {
    const first = block * PROBES_ACROSS;
    const columns = Array.from({ length: Math.min(PROBES_ACROSS, count - first) }, (_, k) => column(first + k));
    return align(labels.map((label, row) => [label, ...columns.map((cells) => cells[row])]));
  });
}

/** A number that the model gave, without the round-off of the sum that may have made it. */
export const given = (value: number): string => String(Number(value.toPrecision(8)));

export const place = (at: number[]): string => `(${at.map((value) => Number(value.toPrecision(6))).join(', ')})`;

export const largestSize = (values: number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
