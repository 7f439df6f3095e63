/** The pieces that symbols are made of, in screen pixels. */

import type { ReactElement } from 'react';
import { times } from '../../geometry/plane';
import { compileField, constantValue } from '../../model/expression';
import { unlessRefused } from '../../model/failure';
import { formatNumber, formatQuantity, withMinus } from '../../model/format';
import type { Item, ItemType } from '../../model/items';
import { amountsOf, ITEMS } from '../../model/items';
import { toDecimals } from '../../model/rounding';
import type { Field, Loop, Point } from '../../model/types';
import { type Dimension, displayUnit, modelUnit, type UnitSystem } from '../../model/units';
import type { Camera } from '../sketch/camera';
import { ABOVE, BELOW } from '../sketch/labels/spots';
import { loopPath } from '../sketch/paths';
import styles from './placed.module.css';
import type { Mark } from './view';

const LONGEST_FORMULA = 22;
/** In pixels, between the marks of a load along a line. */
export const MARK_SPACING = 26;

export function valueText(value: Field, quantity: Dimension, units: UnitSystem): string {
  const constant = constantValue(value);
  if (constant !== null) return withMinus(formatQuantity(constant, displayUnit(quantity, units), 4));
  const formula = String(value);
  const shown = formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA - 1)}…` : formula;
  return `${shown} ${modelUnit(quantity).symbol}`;
}

/** The magnitudes that the item gives. Of a pair, a part that is zero is left out. */
export function amountsText(type: ItemType, item: Item, units: UnitSystem): string {
  return amountsOf(ITEMS[type], item)
    .flatMap(({ role, quantity, pair = [], value }) => {
      if (role === 'size' || value === undefined) return [];
      if (!Array.isArray(value)) return valueText(value, quantity, units);
      const unit = displayUnit(quantity, units);
      const parts = value.flatMap((part, axis) => (part ? `${pair[axis]} ${formatNumber(part / unit.size, 4)}` : []));
      return `${withMinus(parts.join(', ')) || 0} ${unit.symbol}`;
    })
    .join(', ');
}

export function Outline({ loop, camera }: { loop: Loop; camera: Camera }): ReactElement {
  return <path className={`${styles.area} ${styles.dashed}`} d={loopPath(camera, loop)} />;
}

/** Seen from above, a force that pushes down is an arrow's tail ⊗, and one that lifts is its tip ⊙. */
export function ForceMark({ at = [0, 0], value, radius }: { at?: Point; value: Field; radius: number }): ReactElement {
  const arm = radius * Math.SQRT1_2;
  const lifts = (constantValue(value) ?? 0) < 0;
  return (
    <g transform={`translate(${at})`} className={radius < 6 ? styles.thin : undefined}>
      <circle className={styles.hollow} r={radius} />
      {lifts ? (
        <circle className={styles.solid} r={radius / 6} />
      ) : (
        <path d={`M${-arm} ${-arm}L${arm} ${arm}M${-arm} ${arm}L${arm} ${-arm}`} />
      )}
    </g>
  );
}

/** A turning arrow, which is mirrored for a hogging moment. */
export function MomentMark({ at, value }: { at: Point; value: Field }): ReactElement {
  const sign = (constantValue(value) ?? 0) < 0 ? -1 : 1;
  return <path transform={`translate(${at}) scale(${sign} 1)`} d="M-3 4A5 5 0 1 1 4 3M3.5 -0.5L4 3L7.4 2" />;
}

/** An arrow of `length` that is centred on `at`. */
export function Arrow({ at, along, length }: { at: Point; along: Point; length: number }): ReactElement {
  const degrees = (Math.atan2(along[1], along[0]) * 180) / Math.PI;
  const tip = length / 2;
  return (
    <path
      transform={`translate(${at}) rotate(${toDecimals(degrees, 2)})`}
      d={`M${-tip} 0H${tip}m-3.5 -2.5l3.5 2.5l-3.5 2.5`}
      strokeWidth={1.25}
    />
  );
}

const VECTOR_LENGTH = 34;

/** A unit vector as the screen shows it. One of no length points along x. */
export function onScreen([x, y]: Point): Point {
  const length = Math.hypot(x, y);
  return length > 0 ? [x / length, -y / length] : [1, 0];
}

/** From the item's point, the way that it pushes. */
export function VectorArrow({ vector }: { vector: Point }): ReactElement {
  const [x, y] = onScreen(vector);
  return (
    <g transform={`matrix(${x} ${y} ${-y} ${x} 0 0)`}>
      <path d={`M0 0H${VECTOR_LENGTH - 8}`} />
      <path className={styles.solid} d={`M${VECTOR_LENGTH} 0l-8 -3.5v7z`} />
      <circle className={styles.hollow} r={3.5} />
    </g>
  );
}

export function arrowMark(vector: Point): Mark {
  const along = onScreen(vector);
  const size = along.map((part) => 12 + Math.abs(part) * (VECTOR_LENGTH - 6)) as Point;
  // The caption stays off the arrow's line.
  return { size, offset: times(along, VECTOR_LENGTH / 2 - 2), side: along[1] < -0.7 ? BELOW : ABOVE };
}

/** The disc over which a load at a point is spread, if it gives one. */
export function discOf({ at, radius }: { at: Point; radius?: number }): Loop | undefined {
  return radius ? { type: 'circle', center: at, radius } : undefined;
}

/** The solver reports a formula that has no value. Here it is 0. */
export function valuesAt(field: Field, points: Point[]): number[] {
  const values = (): number[] => {
    const formula = compileField(field);
    return points.map(([x, y]) => formula(x, y));
  };
  return unlessRefused(
    values,
    points.map(() => 0),
  );
}

/** The field at each point over its largest magnitude. */
export function sharesAt(field: Field | undefined, points: Point[]): number[] {
  const values = valuesAt(field ?? 0, points);
  const largest = Math.max(...values.map(Math.abs)) || 1;
  return values.map((value) => value / largest);
}
