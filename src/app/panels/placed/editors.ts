import type { ComponentType } from 'react';
import type { Item, ItemType, ItemTypes } from '../../placed/items';
import { EdgeLoadEditor } from '../loads/EdgeLoadEditor';
import { LineLoadEditor, PointLoadEditor, SelfWeightEditor } from '../loads/editors';
import { PressureEditor } from '../loads/PressureEditor';
import { ColumnEditor } from '../slab/ColumnEditor';
import { RegionEditor } from '../slab/RegionEditor';
import type { EditorProps } from './editor';
import { MassEditor, PointSupportEditor, ProbeEditor, WallEditor } from './point-editors';

const TABLE: { [Type in ItemType]: ComponentType<EditorProps<ItemTypes[Type]>> } = {
  'load.pressure': PressureEditor,
  'load.point': PointLoadEditor,
  'load.line': LineLoadEditor,
  'load.edge': EdgeLoadEditor,
  'load.self-weight': SelfWeightEditor,
  'support.point': PointSupportEditor,
  'support.line': WallEditor,
  'support.column': ColumnEditor,
  region: RegionEditor,
  mass: MassEditor,
  probe: ProbeEditor,
};

export const EDITORS = TABLE as Record<ItemType, ComponentType<EditorProps<Item>>>;
