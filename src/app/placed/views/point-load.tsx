import type { PointLoad } from '../../../model/types';
import { roundValue } from '../create';
import { ForceMark } from '../marks';
import type { ItemView } from '../view';
import { icon, placedAtPoint } from '../view';
export const pointLoad: ItemView<PointLoad> = {
  ...placedAtPoint<PointLoad>({
    kind: 'load',
    noun: 'load',
    detail: 'Drag it into place on the sketch',
    tool: {
      label: 'Point load',
      shortcut: 'Q',
      group: 'Point load',
      icon: icon('point-load', 'M12 3v14M7 12l5 5l5-5M5 21h14'),
    },
    create: (at, editor) => ({ type: 'point', at, value: roundValue(editor, 100, 'force') }),
  }),
  Drawing: ({ item }) => <ForceMark value={item.value} radius={7.5} />,
};
