// biome-ignore-all lint/suspicious/noArrayIndexKey: cells are plain text, and never move
import type { CSSProperties, ReactElement } from 'react';
import type { TextTable } from './content';
import styles from './table.module.css';

/** A longer table may run over a page break. */
const MOST_UNBROKEN_ROWS = 8;
/** A number, a point or a pair of points. Anything longer has to wrap. */
const FIGURE = /^(?:rigid|singular|[-−–≈±(),.e\d\s]{0,28})$/;
/** In characters. A short cell stays on one line, and a narrow table may share the page's width with the next. */
const [SHORT_CELL, NARROW_TABLE] = [18, 58];
/** The least room that a column takes, in characters. */
const COLUMN = 11;

function isNarrow({ head, rows }: TextTable): boolean {
  const widths = head.map((text, column) =>
    Math.max(COLUMN, ...[...text.split('\n'), ...rows.map((row) => row[column])].map(({ length }) => length + 2)),
  );
  return head.length > 0 && widths.reduce((sum, width) => sum + width) <= NARROW_TABLE;
}

export function Table(table: TextTable): ReactElement {
  const { title, head, rows, note } = table;
  const short = rows.length <= MOST_UNBROKEN_ROWS && Boolean(title);
  const figures = head.map((_, column) => column > 0 && rows.every((row) => FIGURE.test(row[column])));
  const look = (text: string, column: number): { className?: string; 'data-long': boolean } => ({
    className: figures[column] ? styles.figure : undefined,
    'data-long': text.split('\n').some(({ length }) => length > SHORT_CELL),
  });
  return (
    <div className={styles.table} data-short={short} data-narrow={short && isNarrow(table)}>
      {title && <h3>{title}</h3>}
      <table
        className={head.length > 0 ? styles.columns : styles.terms}
        aria-label={title || undefined}
        style={{ '--columns': head.length } as CSSProperties}
      >
        {head.length > 0 && (
          <thead>
            <tr>
              {head.map((text, column) => (
                <th key={column} scope="col" {...look(text, column)}>
                  {text}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(([label, ...cells], row) => (
            <tr key={row}>
              <th scope="row" {...look(label, 0)}>
                {label}
              </th>
              {cells.map((text, column) => (
                <td key={column} {...look(text, column + 1)}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {note && <p>{note}</p>}
    </div>
  );
}
