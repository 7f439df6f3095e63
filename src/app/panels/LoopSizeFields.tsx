import type { ReactElement } from 'react';
import type { Loop } from '../../model/types';
import { loopSize } from '../edits/loops';
import { Columns } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';

interface Props {
  name: string;
  loop: Loop;
  onCommit(axis: 0 | 1, length: number): void;
}

export function LoopSizeFields({ name, loop, onCommit }: Props): ReactElement {
  const size = loop.type === 'ellipse' ? loop.radii.map((radius) => 2 * radius) : loopSize(loop);
  const field = (axis: 0 | 1, prefix: string, dimension: string): ReactElement => (
    <QuantityField
      label={`${name} ${dimension}`}
      prefix={prefix}
      quantity="length"
      above={0}
      value={size[axis]}
      onCommit={(length) => onCommit(axis, length)}
    />
  );
  if (loop.type === 'circle') return field(0, 'Ø', 'diameter');
  return (
    <Columns>
      {field(0, 'W', 'width')}
      {field(1, 'H', 'height')}
    </Columns>
  );
}
