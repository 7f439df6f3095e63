import type { ReactElement } from 'react';
import { flattenLoop, loopBounds } from '../../geometry/loops';
import { type AnyModel, isBeam } from '../../model/beam-types';
import { toDecimals } from '../../model/rounding';
import type { Loop } from '../../model/types';
import styles from './files.module.css';

/** Of the plate's size. */
const FLATNESS = 0.005;

const BEAM = (
  <svg className={styles.thumbnail} viewBox="0 0 1 0.4" aria-hidden="true">
    <path d="M0 0H1V0.14H0ZM0.12 0.14L0 0.4H0.24ZM0.88 0.14L0.76 0.4H1Z" />
  </svg>
);

export function Thumbnail({ model }: { model: AnyModel }): ReactElement {
  if (isBeam(model)) return BEAM;
  const { outline, holes = [] } = model;
  const { min, max } = loopBounds(outline);
  const size = Math.max(max[0] - min[0], max[1] - min[1]);
  if (!(size > 0 && Number.isFinite(size))) return <svg className={styles.thumbnail} aria-hidden="true" />;
  // In unit coordinates, since SVG's single precision cannot hold survey coordinates.
  const path = (loop: Loop): string =>
    `M${flattenLoop(loop, FLATNESS * size)
      .map(([x, y]) => `${toDecimals((x - min[0]) / size, 3)} ${toDecimals((max[1] - y) / size, 3)}`)
      .join('L')}Z`;
  const viewBox = `0 0 ${(max[0] - min[0]) / size} ${(max[1] - min[1]) / size}`;
  return (
    <svg className={styles.thumbnail} viewBox={viewBox} aria-hidden="true">
      <path d={[outline, ...holes].map(path).join('')} />
    </svg>
  );
}
