import type { ReactElement } from 'react';
import type { Loop, Point } from '../../model/types';
import { loopCentre, loopSize, moveLoopTo } from '../edits/loops';
import { PointField } from '../ui/PointField';
import { QuantityField } from '../ui/QuantityField';
import { boxAbout, isBox } from './footprint';
import type { FieldsProps } from './view';

/** The place and the size of a patch or a region. */
export function AreaFields({ title, item: loop, onChange }: FieldsProps<Loop>): ReactElement {
  const centre = loopCentre(loop);
  function move(to: Point): void {
    const moved = structuredClone(loop);
    moveLoopTo(moved, to);
    onChange(moved);
  }
  return (
    <>
      <PointField label={`${title} centre`} value={centre} onCommit={move} />
      {loop.type === 'circle' && (
        <QuantityField
          label={`${title} diameter`}
          quantity="length"
          above={0}
          prefix="Ø"
          value={2 * loop.radius}
          onCommit={(diameter) => onChange({ ...loop, radius: diameter / 2 })}
        />
      )}
      {isBox(loop) && (
        <PointField
          label={title}
          names={['width', 'height']}
          symbols={['W', 'H']}
          above={0}
          value={loopSize(loop)}
          onCommit={(size) => onChange(boxAbout(centre, size))}
        />
      )}
    </>
  );
}
