import type { ReactElement } from 'react';
import type { Point } from '../../model/types';
import { Columns } from './layout';
import { QuantityField } from './QuantityField';

interface Props {
  label: string;
  value: Point;
  onCommit(value: Point): void;
}

export function PointField({ label, value: [x, y], onCommit }: Props): ReactElement {
  return (
    <Columns>
      <QuantityField
        label={`${label} x`}
        prefix="x"
        quantity="length"
        value={x}
        onCommit={(next) => onCommit([next, y])}
      />
      <QuantityField
        label={`${label} y`}
        prefix="y"
        quantity="length"
        value={y}
        onCommit={(next) => onCommit([x, next])}
      />
    </Columns>
  );
}
