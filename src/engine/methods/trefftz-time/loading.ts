/** The pressure as a polynomial in each subdomain and slab, fitted by least squares on the plate itself. */

import { compileTime } from '../../../model/expression';
import type { Point } from '../../../model/types';
import { leastSquares } from '../../../numerics/least-squares';
import { applyTo, identity, type Matrix, tabulate } from '../../../numerics/matrix';
import { addScaled, largestMagnitude } from '../../../numerics/vectors';
import { loadTerms } from '../../problem/terms/table';
import { type Polynomial, termCount } from '../common/polynomial';
import { sampleMonomials } from './conditions';
import type { Layout } from './layout';
import { type Motion, timeTerms } from './plate-polynomials';

/** A load up to this degree in space is always met exactly. */
export const LOAD_DEGREE = 8;
/** Past this the fit of a rough load swings, and its fourth derivatives with it. */
const HIGHEST_LOAD_DEGREE = 12;
const TIME_TERMS = 9;
const TIME_SAMPLES = 24;

export interface Scales {
  /** The length of a slab in scaled time. */
  step: number;
  /** Seconds for each unit of scaled time. */
  time: number;
  /** Q for each pascal. */
  load: number;
}

export interface Loading {
  /** How many powers of t the load has. */
  powers: number;
  /** For each subdomain, with t measured from the middle of the slab. */
  inSlab(slab: number): Motion[];
  /** The largest misses of the fits so far, each against the largest value of its load. */
  misses(): { space: number; time: number };
}

/** A field of the model at the same points of every subdomain. */
export function sampleCells(
  { centres, toModel }: Layout,
  points: Point[],
  field: (x: number, y: number) => number,
): Matrix {
  return tabulate(points.length, centres.length, (k, cell) =>
    field(...toModel([points[k][0] + centres[cell][0], points[k][1] + centres[cell][1]])),
  );
}

const missOf = (basis: Matrix, fit: Float64Array, values: Float64Array): number =>
  largestMagnitude(addScaled(applyTo(basis, fit), -1, values));

const columnOf = ({ rows, columns, data }: Matrix, column: number): Float64Array =>
  new Float64Array(rows).map((_, k) => data[k * columns + column]);

/** The polynomials have the terms up to `degree`, which is at least `LOAD_DEGREE`. */
export function fitLoading(layout: Layout, points: Point[], degree: number, scales: Scales): Loading {
  const inSpace = sampleMonomials(Math.min(degree, HIGHEST_LOAD_DEGREE), points);
  const instants = Array.from(
    { length: TIME_SAMPLES },
    (_, k) => (scales.step / 2) * Math.cos((Math.PI * (k + 0.5)) / TIME_SAMPLES),
  );
  const inTime = tabulate(TIME_SAMPLES, TIME_TERMS, (k, m) => timeTerms(instants[k], TIME_TERMS)[m]);
  const fitInTime = leastSquares(inTime, identity(TIME_SAMPLES)).solution;
  let spaceMiss = 0;
  const loads = loadTerms(layout.model).flatMap(({ pressure, load, path }) => {
    if (!pressure) return [];
    const values = sampleCells(layout, points, pressure.at);
    const { solution } = leastSquares(inSpace, values);
    const shapes = layout.centres.map((_, cell): Polynomial => {
      const [fit, shape] = [columnOf(solution, cell), new Float64Array(termCount(degree))];
      spaceMiss = Math.max(
        spaceMiss,
        missOf(inSpace, fit, columnOf(values, cell)) / largestMagnitude(values.data) || 0,
      );
      shape.set(fit);
      return shape;
    });
    return { shapes, history: compileTime(load.time ?? 1, `${path}.time`), miss: 0, largest: 0 };
  });
  const powers = loads.length > 0 ? TIME_TERMS : 0;
  return {
    powers,
    inSlab(slab) {
      const motions = layout.centres.map(() =>
        Array.from({ length: powers }, () => new Float64Array(termCount(degree))),
      );
      for (const load of loads) {
        const values = Float64Array.from(instants, (t) => load.history(((slab + 0.5) * scales.step + t) * scales.time));
        const fit = applyTo(fitInTime, values);
        load.miss = Math.max(load.miss, missOf(inTime, fit, values));
        load.largest = Math.max(load.largest, largestMagnitude(values));
        for (const [cell, motion] of motions.entries())
          for (const [m, term] of motion.entries()) addScaled(term, fit[m] * scales.load, load.shapes[cell]);
      }
      return motions;
    },
    misses: () => ({ space: spaceMiss, time: Math.max(0, ...loads.map(({ miss, largest }) => miss / largest || 0)) }),
  };
}
