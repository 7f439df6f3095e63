import { memo, type ReactElement } from 'react';
import { boxAround } from '../../../geometry/plane';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { unlessRefused } from '../../../model/failure';
import { toDecimals } from '../../../model/rounding';
import type { Point } from '../../../model/types';
import { samplePoints } from '../../../studies/sweep/modes/samples';
import styles from './sweep.module.css';

const SIZE = 100;
/** Shades to each side of zero. */
const LEVELS = 5;

/** The points at which a plate's modes were sampled, in a square picture. A beam needs none. */
export function picturePlaces(model: AnyModel): Point[] {
  return unlessRefused(() => {
    const points = isBeam(model) ? [] : samplePoints(model);
    const { left, right, bottom, top } = boxAround(points);
    const scale = SIZE / Math.max(right - left, top - bottom);
    return points.map(([x, y]) => [(x - (left + right) / 2) * scale, ((bottom + top) / 2 - y) * scale]);
  }, []);
}

function dots(shape: Float32Array, places: Point[], peak: number): ReactElement[] {
  const levels = new Map<number, string>();
  places.forEach(([x, y], i) => {
    const level = Math.round((LEVELS * shape[i]) / peak) + 0;
    levels.set(level, `${levels.get(level) ?? ''}M${toDecimals(x, 1)} ${toDecimals(y, 1)}h0`);
  });
  return [...levels]
    .sort(([first], [second]) => Math.abs(first) - Math.abs(second))
    .map(([level, path]) => {
      const colour = `var(${level > 0 ? '--danger' : '--accent'}) ${(100 * Math.abs(level)) / LEVELS}%`;
      return <path key={level} d={path} style={{ stroke: `color-mix(in srgb, ${colour}, var(--plate))` }} />;
    });
}

/** A mode at a glance, on the plate as it was drawn. */
export const ShapePicture = memo(function ShapePicture({
  shape,
  places,
}: {
  shape: Float32Array;
  places: Point[];
}): ReactElement {
  const peak = shape.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const along = (value: number, i: number): string =>
    `${SIZE * (i / (shape.length - 1) - 0.5)},${(0.3 * SIZE * value) / peak}`;
  return (
    <svg className={styles.picture} viewBox="-54 -54 108 108" aria-hidden="true">
      {places.length > 0 ? dots(shape, places, peak) : <polyline points={Array.from(shape, along).join(' ')} />}
    </svg>
  );
});
