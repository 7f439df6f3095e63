import type { MomentLoad, Point } from '../../../model/types';
import { roundValue } from '../create';
import { arrowMark, discOf, VectorArrow } from '../marks';
import { type ItemView, icon, placedAtPoint } from '../view';

/** By the right-hand rule, seen from above. */
const axisOf = ({ value: [mx, my] }: MomentLoad): Point => [-my, mx];

export const moment: ItemView<MomentLoad> = {
  ...placedAtPoint<MomentLoad>({
    kind: 'load',
    noun: 'moment',
    detail: 'From a post or a bracket. A positive mx tips the +x side down',
    tool: {
      label: 'Point moment',
      shortcut: 'M',
      group: 'Point load',
      icon: icon('point-moment', 'M6 16a7 7 0 1 1 12 0M17 11l1 5l4.5-2M5 21h14'),
    },
    create: (at, editor) => ({ type: 'moment', at, value: [roundValue(editor, 10, 'couple'), 0] }),
  }),
  Drawing: ({ item }) => <VectorArrow vector={axisOf(item)} turning />,
  mark: (item) => arrowMark(axisOf(item)),
  surround: discOf,
};
