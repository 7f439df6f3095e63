import type { ReactElement } from 'react';
import type { Point } from '../../model/types';
import { Columns } from './layout';
import { QuantityField } from './QuantityField';

interface Props {
  label: string;
  /** Follows x and y in the boxes, to tell two points apart. */
  mark?: string;
  value: Point;
  onCommit(value: Point): void;
}

export function PointField({ label, mark = '', value: [x, y], onCommit }: Props): ReactElement {
  return (
    <Columns>
      <QuantityField
        label={`${label} x`}
        prefix={`x${mark}`}
        quantity="length"
        value={x}
        onCommit={(next) => onCommit([next, y])}
      />
      <QuantityField
        label={`${label} y`}
        prefix={`y${mark}`}
        quantity="length"
        value={y}
        onCommit={(next) => onCommit([x, next])}
      />
    </Columns>
  );
}
