/** Stresses ply by ply at the probes. */
import { greatest } from 'd3-array';
import { atColumns, stateColumns } from '../analyses/columns';
import { PLY_AXES, type PlyLevel, type PlyProfile } from '../post/plies';
import type { ProbedPlies } from '../post/probed-plies';
import { type Finding, type Listing, type State, sizeOf, type Table, tabulate } from '../table';

export interface PlyReading extends ProbedPlies {
  /** The loading, the step or the time, where there are several. */
  state?: State;
}

/** In the order of a `PlyStress`. */
export const STRESS_SYMBOLS = ['σx', 'σy', 'τxy', 'σ1', 'σ2', 'τ12'];
const STRESS_NAMES = ['sx', 'sy', 'sxy', 's1', 's2', 's12'];
const MEANINGS = ['along the fibres', 'across the fibres', 'in shear'];
const MOST_LISTED = 12;

/** A stress that is smaller than its margin, or than round-off beside its fellows, has no sign to speak of and is 0. */
export function supported({ stress, margin }: PlyLevel, component: number): number {
  const noise = Math.max(margin[component], 1e-9 * Math.max(...stress.map(Math.abs)));
  return Math.abs(stress[component]) <= noise ? 0 : stress[component];
}

const relativeError = (level: PlyLevel, axis: number): number =>
  level.margin[axis] / Math.abs(supported(level, axis) || Infinity);
const marginOf = (levels: PlyLevel[], axis: number): number => sizeOf(levels.map(({ margin }) => margin[axis]));

function levelsOf(readings: PlyReading[]): (PlyReading & PlyProfile & { ply: number; level: PlyLevel })[] {
  return readings.flatMap((reading) =>
    reading.plies.flatMap((own, index) => own.levels.map((level) => ({ ...reading, ...own, ply: index + 1, level }))),
  );
}

/** A row for each face of each ply at each probe. */
export function plyStressTable(readings: PlyReading[]): Table {
  const rows = levelsOf(readings);
  const stresses = STRESS_NAMES.flatMap((name, axis) =>
    tabulate(rows, { [name]: ['stress', ({ level }) => level.stress[axis], { label: STRESS_SYMBOLS[axis] }] }),
  );
  const depths = tabulate(rows, { ply: 'ply', angle: ['angle', 'angle'], z: ['thickness', ({ level }) => level.z] });
  return [...tabulate(rows, { probe: 'probe' }), ...atColumns(rows), ...depths, ...stresses, ...stateColumns(rows)];
}

function plyListing({ probe, plies, state }: PlyReading): Listing {
  const stresses = (face: string, levels: PlyLevel[]): Table =>
    PLY_AXES.flatMap((axis) => {
      const error = (level: PlyLevel): number => relativeError(level, axis);
      return tabulate(levels, { [STRESS_SYMBOLS[axis] + face]: ['stress', (own) => supported(own, axis), { error }] });
    });
  const all = plies.flatMap(({ levels }) => levels);
  const [tops, bottoms] = [0, 1].map((face) => plies.map(({ levels }) => levels[face]));
  const stack = tabulate(plies, { ply: (_, index) => index + 1, angle: ['angle', 'angle'] });
  const table = plies[0].graded
    ? [...tabulate(all, { z: ['thickness', 'z'] }), ...stresses('', all)]
    : [...stack, ...stresses(' top', tops), ...stresses(' bottom', bottoms)];
  const note = `Good to ${PLY_AXES.map((axis) => `${STRESS_SYMBOLS[axis]} {}`).join(', ')}. A stress within its error is written as 0.`;
  return {
    title: `Ply stresses at P${probe}`,
    state,
    table,
    note,
    margins: PLY_AXES.map((axis) => ({ value: marginOf(all, axis), dimension: 'stress' })),
  };
}

export function plyListings(readings: PlyReading[]): Listing[] {
  const listings = readings.slice(0, MOST_LISTED).map(plyListing);
  const left = readings.length - listings.length;
  const more = left > 0 ? ` ${left} more such tables are left out, but the summary covers them.` : '';
  const last = listings.at(-1);
  if (last) last.note += ` σ1 is along the fibres and σ2 across them. No failure criterion is applied.${more}`;
  return listings;
}

/** Tension and compression are given apart, since a ply is much stronger in one than in the other. */
export function plyFindings(readings: PlyReading[]): Finding[] {
  const all = levelsOf(readings);
  const gaps = all.some(({ level }) => Number.isNaN(level.stress[0])) ? '; a probe has no finite value' : '';
  return PLY_AXES.flatMap((axis, index) =>
    Object.entries({ Greatest: 1, Least: -1 }).flatMap(([end, sign]): Finding[] => {
      const best = greatest(all, ({ level }) => sign * supported(level, axis));
      if (!best) return [];
      const { level, probe, ply, graded, state } = best;
      const label = `${end} ply stress ${MEANINGS[index]}, ${STRESS_SYMBOLS[axis]}`;
      const accuracy = { error: relativeError(level, axis), margin: level.margin[axis] };
      const remark = `${graded ? '' : `ply ${ply}, `}at the probes only${gaps}`;
      return [
        { label, value: supported(level, axis), dimension: 'stress', ...accuracy, probe: probe - 1, state, remark },
      ];
    }),
  );
}
