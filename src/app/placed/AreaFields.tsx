import { produce } from 'immer';
import type { ReactElement } from 'react';
import type { Loop, Point } from '../../model/types';
import { loopCentre, loopSize, moveLoopTo } from '../edits/loops';
import { LoopSizeFields } from '../panels/LoopSizeFields';
import { PointField } from '../ui/PointField';
import { boxAbout, isBox } from './footprint';
import type { FieldsProps } from './view';

/** The place and the size of a patch or a region. */
export function AreaFields({ title, item: loop, onChange }: FieldsProps<Loop>): ReactElement {
  const centre = loopCentre(loop);
  function resize(axis: 0 | 1, length: number): void {
    if (loop.type === 'circle') onChange({ ...loop, radius: length / 2 });
    else onChange(boxAbout(centre, loopSize(loop).with(axis, length) as Point));
  }
  return (
    <>
      <PointField
        label={`${title} centre`}
        value={centre}
        onCommit={(to) => onChange(produce(loop, (own) => moveLoopTo(own, to)))}
      />
      {(loop.type === 'circle' || isBox(loop)) && <LoopSizeFields name={title} loop={loop} onCommit={resize} />}
    </>
  );
}
