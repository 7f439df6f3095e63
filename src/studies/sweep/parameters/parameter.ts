/** What a sweep can vary, and the model as each parameter leaves it. */
import type { PointMap } from '../../../geometry/images';
import type { AnyModel } from '../../../model/beam-types';
import { toDigits } from '../../../model/rounding';
import { type Dimension, modelUnit, tidy } from '../../../model/units';

export const siSymbol = (measure: Dimension): string => (measure === 'percent' ? '' : modelUnit(measure).symbol);

/** The lengths a and b of the non-dimensional forms. A round plate, a polygon and a beam have only a. */
export interface Sides {
  a: number;
  b?: number;
  meanings: { a: string; b?: string };
}

export interface Variant<Kind extends AnyModel = AnyModel> {
  model: Kind;
  sides: Sides;
  /** From a point of the plate as it was first drawn, to the same relative place on this one. */
  carry: PointMap;
}

export interface Range {
  from: number;
  to: number;
  count: number;
  log?: boolean;
}

export interface Parameter<Kind extends AnyModel = AnyModel> {
  name: string;
  label: string;
  measure: Dimension;
  /** What changes with it, and what does not. */
  note: string;
  suggested: Range;
  /** Every value must lie strictly between these. */
  above?: number;
  below?: number;
  least?: number;
  whole?: boolean;
  /** Results are nearly powers of it, so that a long curve can be interpolated. */
  scales?: true;
  /** The parameters whose values it would overwrite. */
  overwrites?: string[];
  apply(variant: Variant<Kind>, value: number): Variant<Kind>;
}

/** For a parameter that leaves the shape alone. `change` is given a copy of the model. */
export function editing<Kind extends AnyModel>(
  change: (model: Kind, value: number, sides: Sides) => void,
): Parameter<Kind>['apply'] {
  return (variant, value) => {
    // Through JSON, so that plies which share one material object no longer do.
    const model: Kind = JSON.parse(JSON.stringify(variant.model));
    change(model, value, variant.sides);
    return { ...variant, model };
  };
}

/** From half to twice a value, in round steps. */
export function around(value: number): Range {
  const round = toDigits(value, 2);
  const [from, to] = [tidy(round / 2), tidy(2 * round)].sort((a, b) => a - b);
  return { from, to, count: 7 };
}

/** Whole decades about a value, for a spring that goes from hardly felt to nearly rigid. */
export function decades(middle: number, eachWay = 2): Range {
  const power = Math.round(Math.log10(middle));
  return {
    from: Number(`1e${power - eachWay}`),
    to: Number(`1e${power + eachWay}`),
    count: 4 * eachWay + 1,
    log: true,
  };
}

export function valuesOf({ from, to, count, log }: Range): number[] {
  const noise = 1e-12 * Math.abs(to - from);
  return Array.from({ length: count }, (_, step) => {
    if (step === 0 || step === count - 1) return step === 0 ? from : to;
    const share = step / (count - 1);
    if (log) return toDigits(from * (to / from) ** share, 12);
    const value = from + share * (to - from);
    return Math.abs(value) < noise ? 0 : tidy(value);
  });
}

export function rangeProblem({ from, to, log }: Range): string | undefined {
  if (from === to) return 'The range begins and ends at the same value. Change one end.';
  if (log && !(from * to > 0)) return 'Logarithmic steps cannot reach or cross 0. Change an end, or use even steps.';
  return undefined;
}
