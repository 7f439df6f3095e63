/** A table of the sheet, with its numbers already written. */
export interface TextTable {
  title: string;
  head: string[];
  rows: string[][];
  note?: string;
}
