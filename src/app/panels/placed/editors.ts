import type { ComponentType } from 'react';
import type { Item, ItemType, ItemTypes } from '../../placed/items';
import { EdgeLoadEditor } from '../loads/EdgeLoadEditor';
import { LineLoadEditor, PointLoadEditor, SelfWeightEditor } from '../loads/editors';
import { PressureEditor } from '../loads/PressureEditor';
import type { EditorProps } from './editor';
import { PointSupportEditor, ProbeEditor } from './point-editors';

const TABLE: { [Type in ItemType]?: ComponentType<EditorProps<ItemTypes[Type]>> } = {
  'load.pressure': PressureEditor,
  'load.point': PointLoadEditor,
  'load.line': LineLoadEditor,
  'load.edge': EdgeLoadEditor,
  'load.self-weight': SelfWeightEditor,
  'support.point': PointSupportEditor,
  probe: ProbeEditor,
};

export const EDITORS = TABLE as Partial<Record<ItemType, ComponentType<EditorProps<Item>>>>;
