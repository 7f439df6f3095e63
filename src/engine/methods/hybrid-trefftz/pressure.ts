/** The pressure on an element as terms r^n cos kθ and r^n sin kθ, which span the polynomials. */

import { sumBy } from 'es-toolkit';
import { fromUnit } from '../../../geometry/loops';
import { distance, minus } from '../../../geometry/plane';
import { constantValue } from '../../../model/expression';
import type { Point } from '../../../model/types';
import { gaussLegendre } from '../../../numerics/quadrature';
import { addScaled, dot } from '../../../numerics/vectors';
import type { Problem } from '../../problem/problem';
import type { Intensity } from '../../problem/terms/term';
import { type PressureTerm, wavesOf } from './polar';
import { choleskyRoot } from './small-systems';

const DEGREE = 6;

const TERMS = Array.from({ length: DEGREE + 1 }, (_, power) =>
  Array.from({ length: (power >> 1) + 1 }, (_, n) => wavesOf(power - 2 * n).map((wave) => ({ ...wave, power }))),
).flat(2);

/** A point on an element's side, with its outward normal times its share of the length. */
export interface RimPoint {
  at: Point;
  outward: Point;
}

function pressuresOn({ loads, covers }: Problem, areas: readonly number[]): (Intensity & { index: number })[] {
  return loads.flatMap((load) => (load.pressure && covers(load, areas) ? { ...load.pressure, index: load.index } : []));
}

export const hasEvenPressure = (problem: Problem, areas: readonly number[]): boolean =>
  pressuresOn(problem, areas).every(({ field }) => constantValue(field) !== null);

function termAt({ k, sine, power }: Omit<PressureTerm, 'amount'>, centre: Point, scale: number, at: Point): number {
  const [x, y] = minus(at, centre);
  return (distance(at, centre) / scale) ** power * (sine ? Math.sin : Math.cos)(k * Math.atan2(y, x));
}

export interface FittedPressure {
  terms: PressureTerm[];
  /** The largest miss of the fit, and the largest pressure. */
  miss: number;
  largest: number;
}

export interface PressedPlace {
  areas: readonly number[];
  centre: Point;
  scale: number;
  rim: RimPoint[];
  /** The radius of a hole at the centre. */
  hollow: number;
}

/** Exact for a polynomial up to degree 6, and otherwise by least squares. */
export function fitPressure(problem: Problem, factors: number[], place: PressedPlace): FittedPressure {
  const { areas, centre, scale, rim, hollow } = place;
  const { frame } = problem.domain;
  const pressures = pressuresOn(problem, areas);
  const pressure = (at: Point): number =>
    sumBy(pressures, (own) => factors[own.index] * frame.size ** 4 * own.at(...fromUnit(frame, at)));
  if (hasEvenPressure(problem, areas)) {
    const amount = pressure(centre);
    return { terms: [{ k: 0, sine: false, power: 0, amount }], miss: 0, largest: Math.abs(amount) };
  }
  const normal = TERMS.map(() => new Float64Array(TERMS.length));
  const right = new Float64Array(TERMS.length);
  const { points, weights } = gaussLegendre(5);
  const samples = rim.flatMap(({ at, outward }) => {
    const [x, y] = minus(at, centre);
    const start = hollow / Math.hypot(x, y);
    return Array.from(points, (point, q) => {
      const t = start + (1 - start) * point;
      const inner: Point = [centre[0] + t * x, centre[1] + t * y];
      const row = Float64Array.from(TERMS, (term) => termAt(term, centre, scale, inner));
      return {
        row,
        value: pressure(inner),
        area: weights[q] * (1 - start) * t * Math.abs(x * outward[0] + y * outward[1]),
      };
    });
  });
  for (const { row, value, area } of samples) {
    for (const [k, entry] of row.entries()) addScaled(normal[k], area * entry, row);
    addScaled(right, area * value, row);
  }
  const root = choleskyRoot(normal, 1e-12);
  const amounts = root.backward(root.forward(right));
  return {
    terms: TERMS.map((term, k) => ({ ...term, amount: amounts[k] })),
    miss: Math.max(...samples.map(({ row, value }) => Math.abs(dot(row, amounts) - value))),
    largest: Math.max(...samples.map(({ value }) => Math.abs(value))),
  };
}

/** By the divergence theorem, since each term is homogeneous about the centre. */
export function totalPressure(terms: PressureTerm[], { centre, scale, rim }: PressedPlace): number {
  let total = 0;
  for (const { at, outward } of rim) {
    const lever = (at[0] - centre[0]) * outward[0] + (at[1] - centre[1]) * outward[1];
    for (const term of terms) total += (term.amount * termAt(term, centre, scale, at) * lever) / (term.power + 2);
  }
  return total;
}
