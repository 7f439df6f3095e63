import type { ReactElement } from 'react';
import type { Point } from '../../model/types';
import type { Quantity } from '../../model/units';
import { Columns } from './layout';
import { QuantityField } from './QuantityField';
import type { Limits } from './quantity-rules';

interface Props extends Limits {
  label: string;
  /** They follow the label in the names of the two boxes. */
  names?: string[];
  /** Shown in the boxes. */
  symbols?: string[];
  quantity?: Quantity;
  value: Point;
  onCommit(value: Point): void;
}

/** Two numbers side by side: by default a point's coordinates. */
export function PointField(props: Props): ReactElement {
  const { label, names = ['x', 'y'], symbols = names, quantity = 'length', value, onCommit, ...limits } = props;
  return (
    <Columns>
      {names.map((name, axis) => (
        <QuantityField
          {...limits}
          key={name}
          label={`${label} ${name}`}
          prefix={symbols[axis]}
          quantity={quantity}
          value={value[axis]}
          onCommit={(next) => onCommit(value.with(axis, next) as Point)}
        />
      ))}
    </Columns>
  );
}
