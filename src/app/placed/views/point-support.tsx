import type { PointSupport } from '../../../model/types';
import { BELOW } from '../../sketch/labels/spots';
import styles from '../placed.module.css';
import type { ItemView } from '../view';
import { icon, placedAtPoint } from '../view';

const ground = (y: number): string => `M-9 ${y}h18M-5 ${y}l-3 4M0 ${y}l-3 4M5 ${y}l-3 4M9 ${y}l-3 4`;

export const pointSupport: ItemView<PointSupport> = {
  ...placedAtPoint<PointSupport>({
    kind: 'support',
    noun: 'support',
    detail: 'A pin or a spring',
    tool: {
      label: 'Point support',
      shortcut: 'U',
      group: 'Support',
      icon: icon('point-support', 'M12 4l7 12H5zM3 16h18M7 16l-3 4M13 16l-3 4M19 16l-3 4'),
    },
    create: (at) => ({ type: 'point', at }),
  }),
  // A pin on a triangle, or on a spring.
  Drawing: ({ item: { stiffness } }) => (
    <>
      {stiffness === undefined ? (
        <path className={styles.solid} d="M0 0l6 11h-12z" />
      ) : (
        <path d="M0 0v5l5 1.5l-10 3l10 3l-10 3l5 1.5v3" />
      )}
      <path className={styles.thin} d={ground(stiffness === undefined ? 12 : 20)} />
      <circle className={styles.hollow} r={3} />
    </>
  ),
  mark: () => ({ size: [20, 28], offset: [0, 10], side: BELOW }),
};
