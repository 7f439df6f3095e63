/** The pieces that symbols are made of, in screen pixels. */
import type { ReactElement } from 'react';
import { distance } from '../../../../geometry/plane';
import { constantValue } from '../../../../model/expression';
import type { Field, Model, Point } from '../../../../model/types';
import { displayUnit, formatQuantity, modelUnit, type Quantity, type UnitSystem } from '../../../../model/units';
import type { Camera } from '../../camera';
import styles from './placed.module.css';

export interface SymbolProps<Own> {
  item: Own;
  model: Model;
  camera: Camera;
}

const LONGEST_FORMULA = 22;
const MOST_MARKS = 60;

export function valueText(value: Field, quantity: Quantity, units: UnitSystem): string {
  const constant = constantValue(value);
  if (constant !== null) return formatQuantity(constant, displayUnit(quantity, units), 4).replace(/^-/, '−');
  const formula = String(value);
  const shown = formula.length > LONGEST_FORMULA ? `${formula.slice(0, LONGEST_FORMULA - 1)}…` : formula;
  return `${shown} ${modelUnit(quantity).symbol}`;
}

/** Seen from above, a force that pushes down is an arrow's tail ⊗, and one that lifts is its tip ⊙. */
export function ForceMark({ at, value, radius }: { at: Point; value: Field; radius: number }): ReactElement {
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

export interface Station {
  at: Point;
  /** A unit vector. */
  along: Point;
}

/** The middles of equal parts of a polyline, each about `spacing` long. */
export function stations(points: Point[], spacing: number): Station[] {
  const lengths = points.slice(1).map((point, index) => distance(points[index], point));
  const total = lengths.reduce((sum, length) => sum + length, 0);
  if (!(total > 0)) return [];
  const count = Math.min(Math.max(Math.round(total / spacing), 1), MOST_MARKS);
  let [segment, passed] = [0, 0];
  return Array.from({ length: count }, (_, part) => {
    const reach = ((part + 0.5) * total) / count;
    while (passed + lengths[segment] < reach) passed += lengths[segment++];
    const [from, to] = [points[segment], points[segment + 1]];
    const along: Point = [(to[0] - from[0]) / lengths[segment], (to[1] - from[1]) / lengths[segment]];
    return { at: [from[0] + along[0] * (reach - passed), from[1] + along[1] * (reach - passed)], along };
  });
}

/** A point to the left of a station, as the screen shows it. */
export function beside({ at, along }: Station, pixels: number): Point {
  return [at[0] + along[1] * pixels, at[1] - along[0] * pixels];
}
