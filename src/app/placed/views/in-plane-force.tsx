import type { InPlaneLoad } from '../../../model/types';
import { roundValue } from '../create';
import { arrowMark, discOf, VectorArrow } from '../marks';
import { type ItemView, icon, placedAtPoint } from '../view';

export const inPlaneForce: ItemView<InPlaneLoad> = {
  ...placedAtPoint<InPlaneLoad>({
    kind: 'load',
    noun: 'force',
    detail: 'From a pin or a bolt, along x and y',
    tool: {
      label: 'In-plane force',
      shortcut: 'Shift+I',
      group: 'Point load',
      icon: icon('in-plane-force', 'M3 12a2 2 0 0 0 4 0a2 2 0 0 0-4 0M7 12h14M16 7l5 5l-5 5'),
    },
    create: (at, editor) => ({ type: 'in-plane', at, value: [roundValue(editor, 1000, 'force'), 0] }),
  }),
  Drawing: ({ item }) => <VectorArrow vector={item.value} />,
  mark: ({ value }) => arrowMark(value),
  surround: discOf,
};
