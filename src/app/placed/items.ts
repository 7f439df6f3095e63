/** The lists of the model whose entries are placed on the plate. */
import type { Load, Model, Point, PointMass, Region, Support } from '../../model/types';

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
export const ITEM_KINDS = Object.keys(LISTS) as ItemKind[];

/** Every type of entry. The tables of names, symbols and editors have these keys. */
export type ItemTypes = { [Own in Load as `load.${Own['type']}`]: Own } & {
  [Own in Support as `support.${Own['type']}`]: Own;
} & Omit<Items, 'load' | 'support'>;

export type ItemType = keyof ItemTypes;

/** A type that is not `editable` is drawn, listed and kept, and can be removed. */
export const ITEM_TYPES: Record<ItemType, { name: string; editable: boolean }> = {
  'load.pressure': { name: 'Pressure', editable: true },
  'load.point': { name: 'Point load', editable: true },
  'load.line': { name: 'Line load', editable: true },
  'load.edge': { name: 'Edge load', editable: true },
  'load.self-weight': { name: 'Self-weight', editable: true },
  'support.point': { name: 'Point support', editable: true },
  'support.line': { name: 'Wall', editable: false },
  'support.column': { name: 'Column', editable: false },
  region: { name: 'Region', editable: false },
  mass: { name: 'Point mass', editable: false },
  probe: { name: 'Probe', editable: true },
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
}

/** An optional field is left out, never set to `undefined`. */
export function without<Own extends object>(item: Own, key: keyof Own): Own {
  return Object.fromEntries(Object.entries(item).filter(([name]) => name !== key)) as Own;
}
