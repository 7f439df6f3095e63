/** Fields for the quantities that only a beam has. */
import type { ReactElement } from 'react';
import { PLACE, type Variables } from '../../model/expression';
import { formatNumber } from '../../model/format';
import type { Field } from '../../model/types';
import { displayUnit, modelUnit, type Quantity, tidy, type Unit, type UnitSystem } from '../../model/units';
import { namesVariable, parseField } from '../../model/units-field';
import { parseQuantity } from '../../model/units-parse';
import { usePreferences, useUnit } from '../store/preferences';
import { EntryField, type EntryNames } from '../ui/EntryField';
import { type Limits, steppedWithin, within } from '../ui/quantity-rules';

const [INCH, POUND] = [displayUnit('length', 'us').size, displayUnit('mass', 'us').size];
const LBF = displayUnit('force', 'us').size;
const PER_METRE = { symbol: 'kg/m', size: 1 };

export const BEAM_UNITS = {
  rigidity: {
    mm: { symbol: 'N·m²', size: 1 },
    si: { symbol: 'kN·m²', size: 1e3 },
    us: { symbol: 'lbf·in²', size: LBF * INCH ** 2 },
  },
  lineMass: { mm: PER_METRE, si: PER_METRE, us: { symbol: 'lb/in', size: POUND / INCH } },
  cubicSpring: {
    mm: { symbol: 'N/mm⁴', size: 1e12 },
    si: { symbol: 'kN/m⁴', size: 1e3 },
    us: { symbol: 'lbf/in⁴', size: LBF / INCH ** 4 },
  },
} satisfies Record<string, Record<UnitSystem, Unit>>;

export function useBeamUnit(quantity: keyof typeof BEAM_UNITS): Unit {
  return BEAM_UNITS[quantity][usePreferences((state) => state.units)];
}

interface Props<Value> extends Limits, EntryNames {
  /** In SI. */
  value: Value | undefined;
  onCommit(value: Value): void;
}

/** Takes a number or arithmetic in the unit shown. */
export function BeamQuantityField(props: Props<number> & { quantity: keyof typeof BEAM_UNITS }): ReactElement {
  const { quantity, value, onCommit, ...rest } = props;
  const unit = useBeamUnit(quantity);
  function read(text: string): { value: number } | { problem: string } {
    const reading = parseQuantity(text.replace(unit.symbol, ''), 'number', 'si');
    if (!('value' in reading)) return { problem: `Enter a number in ${unit.symbol}.` };
    return within({ value: tidy(reading.value * unit.size) }, rest, unit);
  }
  return (
    <EntryField<number>
      {...rest}
      shown={value === undefined ? '' : formatNumber(value / unit.size)}
      explain={() => ({ unit: unit.symbol })}
      read={read}
      step={(from, steps) => steppedWithin(from, steps, rest, unit)}
      onCommit={(next) => next !== value && onCommit(next)}
    />
  );
}

/** A field of the plane that may name only its first variable. */
const ALONG = PLACE.slice(0, 1) as readonly string[] as Variables;

/** Takes a number with units, or an expression of x in SI. */
export function AlongField(props: Props<Field> & { quantity: Quantity; si?: string }): ReactElement {
  const { quantity, si = modelUnit(quantity).symbol, value, onCommit, ...rest } = props;
  const unit = useUnit(quantity);
  const system = usePreferences((state) => state.units);
  const formula = { unit: si, note: `A formula is in SI: ${si}, with x in m.` };
  const isFormula = (text: string): boolean => text === value || namesVariable(text, ALONG);
  return (
    <EntryField<Field>
      {...rest}
      shown={typeof value === 'number' ? formatNumber(value / unit.size) : (value ?? '')}
      explain={(text) => (isFormula(text) ? formula : { unit: unit.symbol || si })}
      read={(text) => (text === value ? { value } : parseField(text, quantity, system, ALONG))}
      step={(from, steps) => (typeof from === 'number' ? steppedWithin(from, steps, rest, unit) : undefined)}
      onCommit={(next) => next !== value && onCommit(next)}
    />
  );
}

/** The props that tie a field to a number which the model may leave out. */
export function optional<Value>(
  value: Value | undefined,
  set: (value: Value | undefined) => void,
  placeholder = 'None',
): Pick<Props<Value>, 'value' | 'onCommit' | 'onClear' | 'placeholder'> {
  return { value, placeholder, onCommit: set, onClear: () => set(undefined) };
}
