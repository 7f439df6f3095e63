import type { ReactElement } from 'react';
import { constantValue, PLACE, TIME, type Variables } from '../../model/expression';
import { formatNumber } from '../../model/format';
import type { Field } from '../../model/types';
import { type Dimension, modelUnit } from '../../model/units';
import { namesVariable, parseField } from '../../model/units-field';
import { usePreferences, useUnit } from '../store/preferences';
import { EntryField, type EntryNames } from './EntryField';
import { type Limits, steppedWithin, within } from './quantity-rules';

/** A field along a beam may name only the first variable of the plane. */
export const ALONG = PLACE.slice(0, 1) as readonly string[] as Variables;

interface Props extends Limits, EntryNames {
  quantity: Dimension;
  /** In SI. The limits apply to a number; the solver checks an expression where it evaluates it. */
  value: Field | undefined;
  variables?: Variables;
  onCommit(value: Field): void;
}

/** Takes a number with units, or an expression in SI. The unit beside the text says which, as it is typed. */
export function ExpressionField({ quantity, value, variables = PLACE, onCommit, ...rest }: Props): ReactElement {
  const unit = useUnit(quantity);
  const system = usePreferences((state) => state.units);
  const si = modelUnit(quantity).symbol;
  const inMetres = `A formula is in SI: ${si}, with ${variables.join(' and ')} in m.`;
  const note = variables === TIME ? 'The time t is in seconds.' : inMetres;
  // A file may hold arithmetic with no variable. It is in SI, so it is shown as the number that it comes to.
  const constant = typeof value === 'string' && !namesVariable(value, variables) ? constantValue(value) : null;
  const held = constant ?? value;
  return (
    <EntryField<Field>
      {...rest}
      shown={typeof held === 'number' ? formatNumber(held / unit.size) : (held ?? '')}
      explain={(text) => (namesVariable(text, variables) ? { unit: si, note } : { unit: unit.symbol })}
      read={(text) => within(parseField(text, quantity, system, variables), rest, unit)}
      step={(from, steps) => (typeof from === 'number' ? steppedWithin(from, steps, rest, unit) : undefined)}
      onCommit={(next) => next !== value && onCommit(next)}
    />
  );
}
