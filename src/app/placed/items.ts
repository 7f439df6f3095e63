/** The lists of the model whose entries are placed on the plate. */
import type { Load, Model, Point, PointMass, Region, Support } from '../../model/types';
import { settleCombinations } from './cases';

interface Items {
  region: Region;
  load: Load;
  support: Support;
  mass: PointMass;
  probe: Point;
}

export type ItemKind = keyof Items;
export type Item = Items[ItemKind];
export type ItemTarget = { [Kind in ItemKind]: { kind: Kind; index: number } }[ItemKind];

/** From the bottom of the drawing up. */
const LISTS = { region: 'regions', load: 'loads', support: 'supports', mass: 'masses', probe: 'probes' } as const;
const ITEM_KINDS = Object.keys(LISTS) as ItemKind[];

/** Every type of entry. The tables of names, symbols and editors have these keys. */
export type ItemTypes = { [Own in Load as `load.${Own['type']}`]: Own } & {
  [Own in Support as `support.${Own['type']}`]: Own;
} & Omit<Items, 'load' | 'support'>;

export type ItemType = keyof ItemTypes;

export const ITEM_NAMES: Record<ItemType, string> = {
  'load.pressure': 'Pressure',
  'load.point': 'Point load',
  'load.line': 'Line load',
  'load.edge': 'Edge load',
  'load.self-weight': 'Self-weight',
  'support.point': 'Point support',
  'support.line': 'Wall',
  'support.column': 'Column',
  region: 'Region',
  mass: 'Point mass',
  probe: 'Probe',
};

export function typeOf(kind: ItemKind, item: Item): ItemType {
  return ('type' in item ? `${kind}.${item.type}` : kind) as ItemType;
}

export function listOf(model: Model, kind: ItemKind): Item[] | undefined {
  return model[LISTS[kind]];
}

export function itemAt(model: Model, { kind, index }: ItemTarget): Item | undefined {
  return listOf(model, kind)?.[index];
}

export function allItems(model: Model): { target: ItemTarget; item: Item }[] {
  return ITEM_KINDS.flatMap((kind) =>
    (listOf(model, kind) ?? []).map((item, index) => ({ target: { kind, index }, item })),
  );
}

export function addItem(model: Model, kind: ItemKind, item: Item): ItemTarget {
  const list = [...(listOf(model, kind) ?? []), item];
  Object.assign(model, { [LISTS[kind]]: list });
  return { kind, index: list.length - 1 };
}

export function replaceItem(model: Model, { kind, index }: ItemTarget, item: Item): void {
  listOf(model, kind)?.splice(index, 1, item);
}

export function removeItem(model: Model, { kind, index }: ItemTarget): void {
  listOf(model, kind)?.splice(index, 1);
  settleCombinations(model);
}

/** An optional field is left out, never set to `undefined`. */
export function without<Own extends object>(item: Own, key: keyof Own): Own {
  return Object.fromEntries(Object.entries(item).filter(([name]) => name !== key)) as Own;
}
