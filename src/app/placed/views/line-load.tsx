import type { LineLoad, Point } from '../../../model/types';
import { toScreen } from '../../sketch/camera';
import { polyline, stations } from '../../sketch/paths';
import type { Editor } from '../../sketch/tools/editor';
import type { LinePlacing } from '../../sketch/tools/place/along-line';
import { alongLine } from '../../sketch/tools/place/along-line';
import { openSquare, roundValue } from '../create';
import { ForceMark, MARK_SPACING } from '../marks';
import styles from '../placed.module.css';
import type { ItemView } from '../view';
import { icon } from '../view';
import { loadOnEdge } from './edge-load';

function create([from, to]: [Point, Point], editor: Editor): LineLoad {
  return { type: 'line', from, to, value: roundValue(editor, 100, 'lineForce') };
}

const LINE: LinePlacing = {
  kind: 'load',
  noun: 'line load',
  hint: 'Drag a line across the plate, or click an edge to load all of it.',
  create,
  onEdge: loadOnEdge,
};

const ICON = 'M4 5h16M4 5v11M12 5v11M20 5v11M2 13.5l2 2.5l2-2.5M10 13.5l2 2.5l2-2.5M18 13.5l2 2.5l2-2.5M2 20h20';

export const lineLoad: ItemView<LineLoad> = {
  starts: [{ detail: 'Along a straight line', create: (editor) => create(openSquare(editor), editor) }],
  tools: [
    {
      label: 'Line or edge load',
      shortcut: 'Shift+Q',
      group: 'Line load',
      icon: icon('line-load', ICON),
      start: (editor) => alongLine(editor, LINE),
    },
  ],
  Drawing({ item, camera }) {
    const ends = [item.from, item.to].map((end) => toScreen(camera, end));
    return (
      <>
        <path className={styles.band} d={polyline(ends)} />
        <path d={polyline(ends)} />
        {stations(ends, MARK_SPACING).map(({ at }) => (
          <ForceMark key={String(at)} at={at} value={item.value} radius={4.5} />
        ))}
      </>
    );
  },
  mark: () => ({ size: [0, 14] }),
};
