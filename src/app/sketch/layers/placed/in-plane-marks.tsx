/** Arrows for forces in the plane, in screen pixels. */
import type { ReactElement } from 'react';
import { compileField } from '../../../../model/expression';
import { PlateError } from '../../../../model/failure';
import type { Field, Point } from '../../../../model/types';

/** An arrow of `length` that is centred on `at`. */
export function Arrow({ at, along, length }: { at: Point; along: Point; length: number }): ReactElement {
  const degrees = (Math.atan2(along[1], along[0]) * 180) / Math.PI;
  const tip = length / 2;
  return (
    <path
      transform={`translate(${at}) rotate(${degrees.toFixed(2)})`}
      d={`M${-tip} 0H${tip}m-3.5 -2.5l3.5 2.5l-3.5 2.5`}
      strokeWidth={1.25}
    />
  );
}

/** The field at each point over its largest magnitude. The solver reports a formula with no value; here it is 0. */
export function sharesAt(field: Field | undefined, points: Point[]): number[] {
  try {
    const formula = compileField(field ?? 0);
    const values = points.map(([x, y]) => formula(x, y));
    const largest = Math.max(...values.map(Math.abs)) || 1;
    return values.map((value) => value / largest);
  } catch (error) {
    if (error instanceof PlateError) return points.map(() => 0);
    throw error;
  }
}
