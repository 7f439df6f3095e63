import type { PointMass } from '../../../model/types';
import { roundValue } from '../create';
import styles from '../placed.module.css';
import type { ItemView } from '../view';
import { icon, placedAtPoint } from '../view';

export const mass: ItemView<PointMass> = {
  ...placedAtPoint<PointMass>({
    kind: 'mass',
    noun: 'mass',
    tool: {
      label: 'Point mass',
      shortcut: 'Shift+W',
      group: 'Region and mass',
      icon: icon('point-mass', 'M4 12a8 8 0 0 0 16 0a8 8 0 0 0-16 0h16M12 4v16'),
    },
    create: (at, editor) => ({ at, mass: editor.model().masses?.at(-1)?.mass ?? roundValue(editor, 0.1, 'mass') }),
  }),
  Drawing: () => (
    <>
      <circle className={styles.hollow} r={6.5} />
      <path className={styles.solid} stroke="none" d="M0 0h6.5A6.5 6.5 0 0 0 0 -6.5zM0 0h-6.5A6.5 6.5 0 0 0 0 6.5z" />
    </>
  ),
};
