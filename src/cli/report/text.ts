/** Lines that belong together. A report leaves an empty line between blocks. */
export type Block = string[];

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

export function writeBlocks(blocks: Block[]): string {
  const filled = blocks.filter((block) => block.some(Boolean));
  return `${filled.map((block) => block.map(printable).join('\n')).join('\n\n')}\n`;
}
