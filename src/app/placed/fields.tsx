/** The fields of an item's card that follow from its declaration. */

import type { ReactElement } from 'react';
import { distance } from '../../geometry/plane';
import type { Variables } from '../../model/expression';
import type { Amount, AmountValue, Footprint, GivenAmount, Item, ItemType } from '../../model/items';
import { amountsOf, footprintOf, ITEMS, withFootprint } from '../../model/items';
import type { Field, Point } from '../../model/types';
import { notify } from '../store/notice';
import { optional, without } from '../ui/bind';
import { ExpressionField } from '../ui/ExpressionField';
import { PointField } from '../ui/PointField';
import { QuantityField } from '../ui/QuantityField';
import type { Limits } from '../ui/quantity-rules';
import type { FieldsProps } from './view';

interface AmountProps<Own> extends Omit<FieldsProps<Own>, 'title'> {
  amount: GivenAmount;
  /** Comes before the label, where several cards have the same field. */
  owner?: string;
  caption?: string;
  /** Those that a formula may name. */
  variables?: Variables;
}

const LIMITS: Partial<Record<Amount['role'], Limits>> = { spring: { above: 0 }, size: { above: 0 }, mass: { min: 0 } };

export function AmountField<Own extends object>(props: AmountProps<Own>): ReactElement {
  const { amount, item, owner, caption = owner && amount.label, variables, onChange } = props;
  const { key, quantity, symbol, absent, pair = [], value = typeof absent === 'number' ? absent : undefined } = amount;
  const label = owner ? `${owner} ${amount.label.toLowerCase()}` : amount.label;
  const set = (next?: AmountValue): void =>
    onChange(next === undefined ? without(item, key as keyof Own) : { ...item, [key]: next });
  if (Array.isArray(value)) {
    const parts = pair.map((name, axis) => (
      <QuantityField
        key={name}
        label={`${label} ${name}`}
        caption={name}
        quantity={quantity}
        value={value[axis]}
        onCommit={(next) => onChange({ ...item, [key]: value.with(axis, next) })}
      />
    ));
    return <>{parts}</>;
  }
  const bound = typeof absent === 'string' ? optional<Field>(value, set, absent) : { onCommit: set };
  const field = {
    label,
    caption,
    prefix: amount.role === 'size' ? amount.label : symbol,
    quantity,
    ...bound,
    ...LIMITS[amount.role],
  };
  if (amount.formula || typeof value === 'string')
    return <ExpressionField {...field} variables={variables} value={value} />;
  return <QuantityField {...field} value={value} />;
}

/** A load leads with its magnitude. Its card has no number, so its fields do not bear the title. */
export function DeclaredFields({ type, item, title, onChange }: FieldsProps<Item> & { type: ItemType }): ReactElement {
  const owner = type.startsWith('load') ? undefined : title;
  const footprint = footprintOf(item);
  const fields = (leading: boolean): ReactElement[] =>
    amountsOf(ITEMS[type], item)
      .filter(({ role }) => role.endsWith('load') === leading)
      .map((amount) => <AmountField key={amount.key} {...{ amount, item, owner, onChange }} />);
  function move(next: Footprint): void {
    if (next.form !== 'line' || distance(next.from, next.to) > 0) onChange(withFootprint(item, next));
    else notify(`The two ends of a ${ITEMS[type].name.toLowerCase()} must differ. Move the other end first.`);
  }
  const point = (key: string, label: string, value: Point, symbols?: string[]): ReactElement => (
    <PointField {...{ label, value, symbols }} onCommit={(to) => move({ ...footprint, [key]: to })} />
  );
  return (
    <>
      {fields(true)}
      {footprint.form === 'point' && point('at', owner ?? 'Load', footprint.at)}
      {footprint.form === 'line' && point('from', owner ? `${owner} start` : 'Start', footprint.from, ['x₁', 'y₁'])}
      {footprint.form === 'line' && point('to', owner ? `${owner} end` : 'End', footprint.to, ['x₂', 'y₂'])}
      {fields(false)}
    </>
  );
}
