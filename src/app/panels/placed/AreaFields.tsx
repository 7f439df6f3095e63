import type { ReactElement } from 'react';
import type { Loop, Point } from '../../../model/types';
import { loopCentre, loopSize, moveLoopTo } from '../../edits/loops';
import { boxAbout, isBox } from '../../placed/footprint';
import { Columns } from '../../ui/layout';
import { PointField } from '../../ui/PointField';
import { QuantityField } from '../../ui/QuantityField';

/** The place and the size of a patch or a region. */
export function AreaFields({
  name,
  loop,
  onChange,
}: {
  name: string;
  loop: Loop;
  onChange(loop: Loop): void;
}): ReactElement {
  const [centre, [width, height]] = [loopCentre(loop), loopSize(loop)];
  const size = { quantity: 'length', above: 0 } as const;
  function move(to: Point): void {
    const moved = structuredClone(loop);
    moveLoopTo(moved, to);
    onChange(moved);
  }
  return (
    <>
      <PointField label={`${name} centre`} value={centre} onCommit={move} />
      {loop.type === 'circle' && (
        <QuantityField
          {...size}
          label={`${name} diameter`}
          prefix="Ø"
          value={2 * loop.radius}
          onCommit={(diameter) => onChange({ ...loop, radius: diameter / 2 })}
        />
      )}
      {isBox(loop) && (
        <Columns>
          <QuantityField
            {...size}
            label={`${name} width`}
            prefix="W"
            value={width}
            onCommit={(next) => onChange(boxAbout(centre, [next, height]))}
          />
          <QuantityField
            {...size}
            label={`${name} height`}
            prefix="H"
            value={height}
            onCommit={(next) => onChange(boxAbout(centre, [width, next]))}
          />
        </Columns>
      )}
    </>
  );
}
