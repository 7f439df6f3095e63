/** Finds, adds and removes the items of a plate. */
import { ITEM_LISTS, type Item, type ItemKind } from '../../model/items';
import type { Model } from '../../model/types';
import { settleCombinations } from './cases';

export type ItemTarget = { [Kind in ItemKind]: { kind: Kind; index: number } }[ItemKind];

export function listOf(model: Model, kind: ItemKind): Item[] | undefined {
  return model[ITEM_LISTS[kind]];
}

export function itemAt(model: Model, { kind, index }: ItemTarget): Item | undefined {
  return listOf(model, kind)?.[index];
}

/** From the bottom of the drawing up. */
export function allItems(model: Model): { target: ItemTarget; item: Item }[] {
  return (Object.keys(ITEM_LISTS) as ItemKind[]).flatMap((kind) =>
    (listOf(model, kind) ?? []).map((item, index) => ({ target: { kind, index }, item })),
  );
}

export function addItem(model: Model, kind: ItemKind, item: Item): ItemTarget {
  const list = [...(listOf(model, kind) ?? []), item];
  Object.assign(model, { [ITEM_LISTS[kind]]: list });
  return { kind, index: list.length - 1 };
}

export function replaceItem(model: Model, { kind, index }: ItemTarget, item: Item): void {
  listOf(model, kind)?.splice(index, 1, item);
}

export function removeItem(model: Model, { kind, index }: ItemTarget): void {
  listOf(model, kind)?.splice(index, 1);
  settleCombinations(model);
}
