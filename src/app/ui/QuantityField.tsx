import type { ReactElement } from 'react';
import { formatNumber } from '../../model/format';
import type { Dimension } from '../../model/units';
import { parseQuantity } from '../../model/units-parse';
import { usePreferences, useUnit } from '../store/preferences';
import { EntryField, type EntryNames } from './EntryField';
import { Readout } from './layout';
import { type Limits, steppedWithin, within } from './quantity-rules';

interface Props extends Limits, EntryNames {
  quantity: Dimension;
  /** In SI. */
  value: number | undefined;
  onCommit(value: number): void;
}

/** Holds SI and shows the display unit. */
export function QuantityField({ quantity, value, onCommit, ...rest }: Props): ReactElement {
  const unit = useUnit(quantity);
  const system = usePreferences((state) => state.units);
  return (
    <EntryField<number>
      {...rest}
      shown={value === undefined ? '' : formatNumber(value / unit.size)}
      explain={() => ({ unit: unit.symbol })}
      read={(text) => within(parseQuantity(text, quantity, system), rest, unit)}
      step={(from, steps) => steppedWithin(from, steps, rest, unit)}
      onCommit={(next) => next !== value && onCommit(next)}
    />
  );
}

/** A whole number, by default from 1 up. */
export function CountField(props: Omit<Props, 'quantity'>): ReactElement {
  return <QuantityField quantity="number" whole min={1} {...props} />;
}

/** A number that follows from the fields beside it. */
export function QuantityReadout(props: {
  label: string;
  quantity: Dimension;
  value?: number;
  digits?: number;
}): ReactElement {
  const { label, quantity, value, digits } = props;
  const { size, symbol } = useUnit(quantity);
  return <Readout label={label} value={value === undefined ? '–' : formatNumber(value / size, digits)} unit={symbol} />;
}
