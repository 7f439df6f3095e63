import type { ReactElement, ReactNode } from 'react';
import type { Finding } from '../../../engine/table';
import type { Dimension } from '../../../model/units';
import styles from '../fields/fields.module.css';
import { useStyle, writeApart } from './style';

interface Props {
  label: string;
  /** Over the names of the rows. */
  subject: string;
  /** By its title, what each column of numbers holds. */
  columns: Record<string, Dimension>;
  /** Whether the names of the rows may be long. */
  wrapped?: boolean;
  children: ReactNode;
}

/** A table with the display unit under each title. Its children are bodies of `ResultRow`s. */
export function ResultTable({ label, subject, columns, wrapped, children }: Props): ReactElement {
  const style = useStyle();
  return (
    <table className={wrapped ? `${styles.table} ${styles.wrapped}` : styles.table} aria-label={label}>
      <thead>
        <tr>
          <th scope="col">{subject}</th>
          {Object.entries(columns).map(([title, dimension]) => (
            <th key={title} scope="col">
              {title}
              <small>{style.unit(dimension, 0).symbol}</small>
            </th>
          ))}
        </tr>
      </thead>
      {children}
    </table>
  );
}

/** A cell of an envelope tells the loading that gives it. */
export function ResultRow({ name, cells }: { name: ReactNode; cells: (Finding | undefined)[] }): ReactElement {
  const style = useStyle();
  return (
    <tr>
      <th scope="row">{name}</th>
      {[...cells.entries()].map(([column, cell]) => (
        <td key={column} title={cell?.state?.loading && `From ${cell.state.loading}`}>
          {cell && writeApart(cell, style).value}
        </td>
      ))}
    </tr>
  );
}
