// biome-ignore-all lint/suspicious/noArrayIndexKey: cells are plain text, and never move
import type { CSSProperties, ReactElement } from 'react';
import type { TextTable } from './content';
import styles from './table.module.css';

/** A longer table may run over a page break. */
const MOST_UNBROKEN_ROWS = 8;
/** A number, a point or a pair of points. Anything longer has to wrap. */
const FIGURE = /^(?:rigid|singular|[-−–≈±(),.e\d\s]{0,28})$/;
/** A longer word may be broken, or a long name would push the table off the page. */
const LONG_WORD = /\S{18}/;

export function Table({ title, head, rows, note }: TextTable): ReactElement {
  const figures = head.map((_, column) => column > 0 && rows.every((row) => FIGURE.test(row[column])));
  const look = (text: string, column: number): { className?: string; 'data-long'?: boolean } => ({
    className: figures[column] ? styles.figure : undefined,
    'data-long': LONG_WORD.test(text) || undefined,
  });
  return (
    <div className={styles.table} data-short={rows.length <= MOST_UNBROKEN_ROWS}>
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
