import type { ComponentProps, CSSProperties, ReactElement } from 'react';
import styles from './list.module.css';

interface Column {
  label: string;
  /** In pixels. The quantity takes what is left. */
  width?: number;
  number?: boolean;
  /** Needs no label of its own on a narrow screen, where there are no headings. */
  evident?: boolean;
}

const COLUMNS = {
  outcome: { label: 'Outcome', width: 74, evident: true },
  method: { label: 'Method', width: 180, evident: true },
  quantity: { label: 'Quantity', evident: true },
  value: { label: 'PlateLab', width: 108, number: true },
  reference: { label: 'Reference', width: 108, number: true },
  kind: { label: 'Reference is', width: 78 },
  difference: { label: 'Difference', width: 92, number: true },
  allowed: { label: 'Allowed', width: 72, number: true },
  error: { label: 'Our estimate', width: 82, number: true },
  time: { label: 'Time', width: 58, number: true, evident: true },
  open: { label: 'Open', width: 42, number: true, evident: true },
} satisfies Record<string, Column>;

export const COLUMN_COUNT = Object.keys(COLUMNS).length;

export function Headings(): ReactElement {
  return (
    <thead>
      <tr className={styles.columns}>
        {Object.values<Column>(COLUMNS).map(({ label, width, number }) => (
          <th key={label} scope="col" data-number={number} style={{ width }}>
            {label}
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function Cell({ column, ...rest }: { column: keyof typeof COLUMNS } & ComponentProps<'td'>): ReactElement {
  const { label, number, evident }: Column = COLUMNS[column];
  const area = { '--area': column } as CSSProperties;
  return (
    <td data-column={column} data-number={number} data-label={evident ? undefined : label} style={area} {...rest} />
  );
}
