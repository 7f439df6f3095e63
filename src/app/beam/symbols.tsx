/** The symbols of the elevation, in pixels, with the beam's axis at y = 0. */

import type { ReactElement, ReactNode } from 'react';
import type { BeamModel } from '../../model/beam-types';
import type { EdgeSupport, Point } from '../../model/types';
import { STANDARD_GRAVITY } from '../../model/units';
import { valuesAt } from '../placed/marks';
import styles from './elevation.module.css';

const SPREAD_HEIGHT = 30;
const ARROW_SPACING = 26;

const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, step) => step / count);
const ground = (y: number): string =>
  `M-15 ${y}h30${steps(4)
    .map((share) => `M${-11 + 26 * share} ${y}l-5 6`)
    .join('')}`;
const wall = (x: number): string =>
  `M${x} -20v40${steps(5)
    .map((share) => `M${x} ${-20 + 35 * share}l-7 6`)
    .join('')}`;
const PIN = `M0 3l-10 17h20z${ground(20)}`;
const COIL = 'v4l6 2l-12 4l12 4l-12 4l6 2v4';
const SPIRAL = 'M0 0a4 4 0 0 0-8 0a8 8 0 0 0 16 0a13 13 0 0 0-26 0v8m-5 0h10';

function endPath(support: EdgeSupport): string {
  if (typeof support === 'object') {
    const { translation, rotation } = support;
    return (translation === 'fixed' ? PIN : translation ? `M0 3${COIL}${ground(27)}` : '') + (rotation ? SPIRAL : '');
  }
  const roller = (y: number): string => `M-8 ${y}a4 4 0 0 0 8 0a4 4 0 0 0-8 0`;
  const guide = `M0 -15v30${roller(-8)}${roller(8)}${wall(-8)}`;
  return { free: '', simple: PIN, 'simple-soft': PIN, clamped: wall(0), guided: guide }[support];
}

/** Along the beam's axis, outside a left end. */
function axialPath(force: number): string {
  return `M-46 0h22${force > 0 ? 'M-40 -4l-6 4l6 4' : 'M-30 -4l6 4l-6 4'}`;
}

export function Supports({ beam, span }: { beam: BeamModel; span: number }): ReactElement {
  const coils = steps(Math.max(2, Math.round(span / 36))).slice(1, -1);
  const axial = beam.prestress?.N;
  return (
    <>
      {Object.values(beam.foundation ?? {}).some(Boolean) && (
        <path className={styles.bed} d={`${coils.map((share) => `M${share * span} 3${COIL}`).join('')}M0 27h${span}`} />
      )}
      {['', `translate(${span}) scale(-1 1)`].map((transform, end) => (
        <g key={transform} transform={transform || undefined}>
          <path className={styles.support} d={endPath(beam.ends[end])} />
          {axial ? <path className={styles.load} d={axialPath(axial)} /> : null}
        </g>
      ))}
    </>
  );
}

/** Above the beam, pointing the way that the load acts. */
export function arrowPath(x: number, height: number, downwards: boolean, head: number): string {
  const [tip, back] = downwards ? [-5, -head] : [-5 - height, head];
  return `M${x} -5v${-height}M${x - 0.6 * head} ${tip + back}L${x} ${tip}l${0.6 * head} ${back}`;
}

/** The sum of the loads that are spread along the beam. */
export function SpreadLoad({ beam, span }: { beam: BeamModel; span: number }): ReactNode {
  const arrows = Math.max(2, Math.round(span / ARROW_SPACING));
  const shares = steps(8 * arrows);
  const places = shares.map((share): Point => [share * beam.length, 0]);
  const parts = (beam.loads ?? []).flatMap((load) => {
    if (load.type === 'point') return [];
    return [
      valuesAt(
        load.type === 'pressure' ? load.value : (beam.massPerLength ?? 0) * (load.gravity ?? STANDARD_GRAVITY),
        places,
      ),
    ];
  });
  const total = shares.map((_, place) => parts.reduce((sum, part) => sum + part[place], 0));
  const peak = Math.max(...total.map(Math.abs));
  if (!(peak > 0 && Number.isFinite(peak))) return null;
  const heights = total.map((value) => (SPREAD_HEIGHT * Math.abs(value)) / peak);
  const outline = shares.map((share, place) => `${share * span} ${-5 - heights[place]}`).join('L');
  const shafts = shares.map((share, place) =>
    place % 8 === 0 && heights[place] > 6 ? arrowPath(share * span, heights[place], total[place] > 0, 5) : '',
  );
  return (
    <g className={styles.spread}>
      <path d={`M0 -5L${outline}V-5z`} data-area />
      <path d={`M${outline}${shafts.join('')}`} />
    </g>
  );
}
