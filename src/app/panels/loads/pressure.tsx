import type { PressureLoad } from '../../../model/types';
import { QuantityField } from '../../ui/QuantityField';
import type { LoadKind } from './load-kind';

export const pressure: LoadKind<PressureLoad> = {
  label: 'Pressure',
  detail: 'Over the whole plate',
  create: () => ({ type: 'pressure', value: 1000 }),
  Editor: ({ load, onChange }) => (
    <QuantityField
      label="Pressure"
      prefix="q"
      quantity="pressure"
      value={load.value}
      onCommit={(value) => onChange({ ...load, value })}
    />
  ),
};
