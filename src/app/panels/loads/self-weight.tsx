import type { SelfWeight } from '../../../model/types';
import { QuantityField } from '../../ui/QuantityField';
import type { LoadKind } from './load-kind';

export const selfWeight: LoadKind<SelfWeight> = {
  label: 'Self-weight',
  detail: 'From the density and the thickness',
  create: () => ({ type: 'self-weight' }),
  Editor: ({ load, onChange }) => (
    <QuantityField
      label="Acceleration"
      prefix="a"
      quantity="acceleration"
      value={load.gravity ?? 9.80665}
      onCommit={(gravity) => onChange({ ...load, gravity })}
    />
  ),
};
