import { Crosshair } from 'lucide-react';
import type { Point } from '../../../model/types';
import styles from '../placed.module.css';
import type { ItemView } from '../view';
import { placedAtPoint } from '../view';

export const probe: ItemView<Point> = {
  ...placedAtPoint({
    kind: 'probe',
    noun: 'probe',
    tool: { label: 'Probe', shortcut: 'O', group: 'Probe', icon: Crosshair },
    create: (at) => at,
  }),
  Drawing: () => (
    <>
      <circle r={4.5} />
      <path className={styles.thin} d="M-9 0h18M0 -9v18" />
    </>
  ),
  // To the side, since a probe is often put under a load.
  mark: () => ({ side: [1, 1] }),
  caption: (_at, _setting, index) => `P${index + 1}`,
};
