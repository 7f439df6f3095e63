import type { ComponentType } from 'react';
import type { Item, ItemType, ItemTypes } from '../../../placed/items';
import { EdgeLoadSymbol, LineLoadSymbol, PatchSymbol, PointLoadSymbol } from './load-symbols';
import type { SymbolProps } from './marks';
import { ColumnSymbol, MassSymbol, PointSupportSymbol, ProbeSymbol, RegionSymbol, WallSymbol } from './other-symbols';

const TABLE: { [Type in ItemType]?: ComponentType<SymbolProps<ItemTypes[Type]>> } = {
  'load.pressure': PatchSymbol,
  'load.point': PointLoadSymbol,
  'load.line': LineLoadSymbol,
  'load.edge': EdgeLoadSymbol,
  'support.point': PointSupportSymbol,
  'support.line': WallSymbol,
  'support.column': ColumnSymbol,
  region: RegionSymbol,
  mass: MassSymbol,
  probe: ProbeSymbol,
};

export const SYMBOLS = TABLE as Partial<Record<ItemType, ComponentType<SymbolProps<Item>>>>;
