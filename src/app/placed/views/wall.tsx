import type { LineSupport } from '../../../model/types';
import { toScreen } from '../../sketch/camera';
import { BELOW } from '../../sketch/labels/spots';
import { polyline } from '../../sketch/paths';
import type { Editor } from '../../sketch/tools/editor';
import type { LinePlacing } from '../../sketch/tools/place/along-line';
import { alongLine } from '../../sketch/tools/place/along-line';
import { openSquare } from '../create';
import styles from '../placed.module.css';
import type { ItemView } from '../view';
import { icon } from '../view';

const WALL: LinePlacing = {
  kind: 'support',
  noun: 'wall',
  hint: 'Drag along the wall, or click its two ends.',
  chained: true,
  create: ([from, to]) => ({ type: 'line', from, to }),
};

function acrossOpenSquare(editor: Editor): LineSupport {
  const [from, [x]] = openSquare(editor);
  return { type: 'line', from, to: [x, from[1]] };
}

export const wall: ItemView<LineSupport> = {
  starts: [{ detail: 'Rigid or elastic, along a line', create: acrossOpenSquare }],
  tools: [
    {
      label: 'Wall',
      shortcut: 'W',
      group: 'Support',
      icon: icon('wall', 'M3 17L17 3l4 4L7 21zM8 12l4 4M12 8l4 4'),
      start: (editor) => alongLine(editor, WALL),
    },
  ],
  // Broken where it is elastic.
  Drawing: ({ item: { from, to, stiffness }, camera }) => (
    <path
      className={styles.wall}
      strokeDasharray={stiffness === undefined ? undefined : '7 2'}
      d={polyline([toScreen(camera, from), toScreen(camera, to)])}
    />
  ),
  mark: () => ({ size: [0, 6], side: BELOW }),
  terms: { stiffness: 'stiffness per length' },
};
