import type { Item, ItemKind, ItemType, ItemTypes } from '../../model/items';
import { ITEMS } from '../../model/items';
import { ABOVE } from '../sketch/labels/spots';
import type { ItemView, Mark, Start } from './view';
import { column } from './views/column';
import { edgeLoad } from './views/edge-load';
import { inPlaneForce } from './views/in-plane-force';
import { lineLoad } from './views/line-load';
import { mass } from './views/mass';
import { moment } from './views/moment';
import { pointLoad } from './views/point-load';
import { pointSupport } from './views/point-support';
import { pressure } from './views/pressure';
import { probe } from './views/probe';
import { region } from './views/region';
import { selfWeight } from './views/self-weight';
import { wall } from './views/wall';

/** In the order of the menus. A type of the model that is missing here does not compile. */
const TABLE: { [Type in ItemType]: ItemView<ItemTypes[Type]> } = {
  'load.pressure': pressure,
  'load.point': pointLoad,
  'load.moment': moment,
  'load.in-plane': inPlaneForce,
  'load.line': lineLoad,
  'load.edge': edgeLoad,
  'load.self-weight': selfWeight,
  'support.point': pointSupport,
  'support.line': wall,
  'support.column': column,
  region,
  mass,
  probe,
};

export const VIEWS = TABLE as Record<ItemType, ItemView<Item>>;
export const ITEM_TYPES = Object.keys(TABLE) as ItemType[];
export const PLACING_TOOLS = ITEM_TYPES.flatMap((type) => VIEWS[type].tools ?? []);

export function startsOf(kind: ItemKind): (Start<Item> & { label: string })[] {
  return ITEM_TYPES.filter((type) => type.startsWith(kind)).flatMap((type) =>
    VIEWS[type].starts.map((start) => ({ label: ITEMS[type].name, ...start })),
  );
}

export function markOf(type: ItemType, item: Item): Required<Mark> {
  return { size: [16, 16], offset: [0, 0], side: ABOVE, ...VIEWS[type].mark?.(item) };
}
