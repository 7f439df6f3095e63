import type { PointLoad } from '../../../model/types';
import { openSpot } from '../../edits/strays';
import { PointField } from '../../ui/PointField';
import { QuantityField } from '../../ui/QuantityField';
import type { LoadKind } from './load-kind';

export const point: LoadKind<PointLoad> = {
  label: 'Point load',
  detail: 'Drag it into place on the sketch',
  create: (model) => ({ type: 'point', at: openSpot(model), value: 100 }),
  Editor: ({ load, onChange }) => (
    <>
      <QuantityField
        label="Force"
        prefix="F"
        quantity="force"
        value={load.value}
        onCommit={(value) => onChange({ ...load, value })}
      />
      <PointField label="Load" value={load.at} onCommit={(at) => onChange({ ...load, at })} />
    </>
  ),
};
