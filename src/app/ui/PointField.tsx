import type { ReactElement } from 'react';
import type { Point } from '../../model/types';
import type { Dimension } from '../../model/units';
import { Columns } from './layout';
import { QuantityField } from './QuantityField';
import type { Limits } from './quantity-rules';

const AXES = ['x', 'y'];

interface Props extends Limits {
  label: string;
  /** Shown in the boxes. */
  symbols?: string[];
  quantity?: Dimension;
  value: Point;
  onCommit(value: Point): void;
}

/** Two numbers side by side: by default a point's coordinates. */
export function PointField(props: Props): ReactElement {
  const { label, symbols = AXES, quantity = 'length', value, onCommit, ...limits } = props;
  return (
    <Columns>
      {AXES.map((name, axis) => (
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
