/** Slab after slab: the plate polynomials that best meet the slab's start, the edges and the interfaces. */
import { compileField } from '../../../model/expression';
import { PlateError } from '../../../model/failure';
import type { Symmetric3 } from '../../../model/types';
import { applyTo, rowOf, transposed } from '../../../numerics/matrix';
import { gaussLegendre } from '../../../numerics/quadrature';
import { addScaled, dot } from '../../../numerics/vectors';
import type { Transient } from '../../analyses/dynamics/vibration';
import { type Polynomial, termCount } from '../common/polynomial';
import { applyRule, type Condition, sampleMonomials, slabConditions } from './conditions';
import { areaRule, type Layout, lineRule } from './layout';
import { fitLoading, LOAD_DEGREE, type Scales, sampleCells } from './loading';
import { basisRow, collapse, evolve, type Motion, timePowers, timeTerms } from './plate-polynomials';
import { factorStaircase, type SparseRow } from './staircase-qr';

const MOST_ENTRIES = 3e7;
/** Entries of the matrix times slabs. */
const MOST_WORK = 2e10;

/** The deflection at one time, as a polynomial in each subdomain. */
export type Snapshot = Polynomial[];

export interface Problem {
  layout: Layout;
  /** With a bending stiffness of 1. */
  D: Symmetric3;
  scales: Scales;
  initial: NonNullable<Transient['initial']>;
  /** In scaled time. */
  times: number[];
}

export interface Marched {
  unknowns: number;
  rank: number;
  snapshots: Snapshot[];
  loadMisses: { space: number; time: number };
}

/** A time on the border of two slabs belongs to the earlier. */
export const slabOf = (time: number, step: number): number => Math.max(Math.ceil(time / step - 1e-9) - 1, 0);

/** What each of the first Legendre coefficients over a slab is, of each power of t. */
function timeModes(modes: number, powers: number, step: number): Float64Array[] {
  const { weights } = lineRule(powers, step);
  const terms = Array.from(gaussLegendre(powers).points, (s) => timeTerms((s - 0.5) * step, powers));
  return Array.from({ length: modes }, (_, mode) => collapse(terms, rowOf(weights, mode)));
}

/** A condition's rows for one functional in time. Those that no plate polynomial feels are left out. */
interface Block {
  parts: Condition['parts'];
  inTime: Float64Array;
  rows: number[];
}

function blockOf({ parts, degrees }: Condition, inTime: Float64Array, highest: number): Block {
  return { parts, inTime, rows: [...degrees.keys()].filter((row) => degrees[row] <= highest) };
}

function requireRoom(entries: number, slabs: number): void {
  if (entries > MOST_ENTRIES) {
    const message = 'The least-squares system is too large. Lower the degree or the subdomains, or use fewer edges.';
    throw new PlateError('too-large', message, { path: 'method.degree' });
  }
  if (entries * slabs > MOST_WORK) {
    const message = `The times span ${slabs} slabs, and the limit at this degree is ${Math.floor(MOST_WORK / entries)}. Shorten the times, or use "auto".`;
    throw new PlateError('too-large', message, { path: 'analysis.times' });
  }
}

/** `weight` multiplies the rows of the edges and interfaces. The paper's is 1. */
export async function march(
  problem: Problem,
  degree: number,
  weight: number,
  pause: () => Promise<void>,
): Promise<Marched> {
  const { layout, D, scales, initial, times } = problem;
  const { step } = scales;
  const carried = Math.max(degree, LOAD_DEGREE);
  const area = areaRule(layout, carried);
  const overArea = applyRule(area, sampleMonomials(carried, area.points));
  const loading = fitLoading(layout, area.points, carried, scales);
  const powers = timePowers(carried, loading.powers);
  const modes = timeModes(timePowers(degree, 0), powers, step).map((mode) => mode.map((entry) => weight * entry));

  // The first blocks are the deflection and the velocity of each subdomain at the slab's start.
  const starts = layout.centres.flatMap((_, cell) => [0, 1].map((derivative) => ({ cell, derivative })));
  const blocks = [
    ...starts.map(({ cell, derivative }) =>
      blockOf(
        { parts: [{ cell, functionals: overArea }], degrees: area.degrees },
        timeTerms(-step / 2, powers, derivative),
        degree,
      ),
    ),
    ...slabConditions(layout, D, carried).flatMap((condition) =>
      modes.map((inTime, mode) => blockOf(condition, inTime, degree - 4 * Math.floor(mode / 2))),
    ),
  ];
  const perCell = (degree + 1) ** 2;
  const unknowns = perCell * layout.centres.length;
  const slabs = times.map((time) => slabOf(time, step));
  const slabCount = slabs.reduce((most, slab) => Math.max(most, slab)) + 1;
  requireRoom(unknowns * blocks.reduce((sum, { rows }) => sum + rows.length, 0), slabCount);
  const matrix = blocks.flatMap(({ parts, inTime, rows }) =>
    rows.map(
      (row): SparseRow =>
        parts.map(({ cell, functionals }) => ({
          start: cell * perCell,
          values: basisRow(degree, rowOf(functionals, row), inTime),
        })),
    ),
  );
  const { rank, solve } = await factorStaircase(matrix, unknowns, pause);

  const padded = (terms: ArrayLike<number> = []): Polynomial => {
    const polynomial = new Float64Array(termCount(carried));
    polynomial.set(terms);
    return polynomial;
  };
  const advance = (targets: Float64Array[], loads: Motion[]): Motion[] => {
    const particular = loads.map((load) => evolve(carried, padded(), padded(), load));
    const side = blocks.flatMap(({ parts, inTime, rows }, block) => {
      const values = Float64Array.from(rows, (row) => targets[block]?.[row] ?? 0);
      for (const { cell, functionals } of loading.powers > 0 ? parts : []) {
        const known = collapse(particular[cell], inTime);
        addScaled(
          values,
          -1,
          Float64Array.from(rows, (row) => dot(rowOf(functionals, row), known)),
        );
      }
      return [...values];
    });
    const solution = solve(side);
    return loads.map((load, cell) => {
      const own = solution.subarray(cell * perCell, (cell + 1) * perCell);
      return evolve(carried, padded(own.subarray(0, termCount(degree))), padded(own.subarray(termCount(degree))), load);
    });
  };

  const given = (['deflection', 'velocity'] as const).map((name) => {
    const field = compileField(initial[name] ?? 0, `analysis.initial.${name}`);
    const scale = name === 'velocity' ? scales.time : 1;
    const values = sampleCells(layout, area.points, (x, y) => scale * field(x, y));
    return transposed(applyRule(area, values));
  });
  let targets = starts.map(({ cell, derivative }) => rowOf(given[derivative], cell));
  const snapshots: Snapshot[] = new Array(times.length);
  for (let slab = 0; slab < slabCount; slab++) {
    const motions = advance(targets, loading.inSlab(slab));
    for (let k = slabs.indexOf(slab); k >= 0; k = slabs.indexOf(slab, k + 1))
      snapshots[k] = motions.map((motion) => collapse(motion, timeTerms(times[k] - (slab + 0.5) * step, powers)));
    targets = starts.map(({ cell, derivative }) =>
      applyTo(overArea, collapse(motions[cell], timeTerms(step / 2, powers, derivative))),
    );
    await pause();
  }
  return { unknowns, rank, snapshots, loadMisses: loading.misses() };
}
