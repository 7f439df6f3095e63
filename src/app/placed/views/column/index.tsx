import { dropLoop, dropSection } from '../../../../engine/intent/drops';
import { headSize, springsOf } from '../../../../engine/intent/storey';
import type { ColumnSupport, Point } from '../../../../model/types';
import { openSpot } from '../../../edits/strays';
import { thicknessOf } from '../../../panels/sections/convert';
import { inside } from '../../../sketch/labels/spots';
import type { Editor } from '../../../sketch/tools/editor';
import { atPoint } from '../../../sketch/tools/place/at-point';
import styles from '../../placed.module.css';
import type { ItemView, PlacingTool } from '../../view';
import { icon } from '../../view';
import { thicknessText } from '../region';
import { ColumnFields } from './ColumnFields';
import { newColumn } from './edits';

function tool(shape: 'round' | 'rectangular'): Pick<PlacingTool, 'group' | 'start'> {
  const create = (at: Point, editor: Editor): ColumnSupport => newColumn(at, editor, shape);
  return { group: 'Support', start: (editor) => atPoint(editor, { kind: 'support', noun: 'column', create }) };
}

export const column: ItemView<ColumnSupport> = {
  starts: [{ detail: 'Round or rectangular', create: (editor) => newColumn(openSpot(editor.model()), editor) }],
  tools: [
    {
      ...tool('rectangular'),
      label: 'Rectangular column',
      shortcut: 'K',
      icon: icon('column', 'M3 4h18M9 4v16M15 4v16M6 20h12'),
    },
    {
      ...tool('round'),
      label: 'Round column',
      shortcut: 'Shift+K',
      icon: icon('round-column', 'M7 6a5 2.5 0 0 0 10 0a5 2.5 0 0 0-10 0v12a5 2.5 0 0 0 10 0V6'),
    },
  ],
  Fields: ColumnFields,
  // Filled where it is rigid, and hollow where it shortens.
  Drawing({ item, camera }) {
    const [width, height] = headSize(item).map((length) => Math.max(length / camera.pixel, 5));
    const box = { x: -width / 2, y: -height / 2, width, height, rx: item.size ? 0 : width / 2 };
    return <rect className={item.axial === 'fixed' ? styles.solid : styles.hollow} {...box} />;
  },
  mark: () => ({ size: [5, 5] }),
  head: headSize,
  surround: ({ at, drop }) => drop && dropLoop(at, drop),
  caption: ({ at, drop }, { model, units }) => thicknessText(drop && dropSection(model, at, drop), units),
  spots: ({ at, drop }, text, camera) => (drop ? inside(dropLoop(at, drop), text, camera) : []),
  reported(item, { section }) {
    const { axial, bending = 0 } = springsOf(item, section);
    return { ...item, storey: undefined, drop: undefined, axial, bending };
  },
  tables: [
    {
      title: 'Storeys',
      note: 'A column without an E is of the plate’s material.',
      row: ({ storey }) => storey && { ...storey, farEnd: storey.farEnd ?? 'fixed' },
    },
    {
      title: 'Drop panels',
      note: 'Each is centred on its column, and made as the slab is there.',
      row({ at, drop }, model) {
        const section = drop && dropSection(model, at, drop);
        return (
          section && { ...drop, thickness: section.type === 'laminate' ? thicknessOf(section) : section.thickness }
        );
      },
    },
  ],
};
