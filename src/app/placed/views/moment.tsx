import type { ReactElement } from 'react';
import { times } from '../../../geometry/plane';
import type { MomentLoad, Point } from '../../../model/types';
import { polyline } from '../../sketch/paths';
import { roundValue } from '../create';
import { discOf, ForceMark, onScreen } from '../marks';
import styles from '../placed.module.css';
import type { DrawingProps } from '../view';
import { type ItemView, icon, placedAtPoint } from '../view';

/** In pixels. */
const ARM = 14;

/** A couple, seen from above: it pushes down on the side that the moment tips down, and lifts the other. */
function Drawing({ item }: DrawingProps<MomentLoad>): ReactElement {
  const [down, up] = [ARM, -ARM].map((arm) => times(onScreen(item.value), arm));
  return (
    <>
      <path d={polyline([down, up])} />
      <circle className={styles.solid} r={1.75} />
      <ForceMark at={down} value={1} radius={6} />
      <ForceMark at={up} value={-1} radius={6} />
    </>
  );
}

export const moment: ItemView<MomentLoad> = {
  ...placedAtPoint<MomentLoad>({
    kind: 'load',
    noun: 'moment',
    detail: 'From a post or a bracket. A positive mx tips the +x side down',
    tool: {
      label: 'Point moment',
      shortcut: 'Shift+M',
      group: 'Point load',
      icon: icon('point-moment', 'M6 16a7 7 0 1 1 12 0M17 11l1 5l4.5-2M5 21h14'),
    },
    create: (at, editor) => ({ type: 'moment', at, value: [roundValue(editor, 10, 'couple'), 0] }),
  }),
  Drawing,
  mark: ({ value }) => ({ size: onScreen(value).map((part) => 14 + 2 * ARM * Math.abs(part)) as Point }),
  surround: discOf,
};
