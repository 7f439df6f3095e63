/** Ply stresses as text and as a table for export. */
import type { PlyLevel } from '../../../engine/post/plies';
import type { ProbedPlies } from '../../../engine/post/probed-plies';
import type { Table } from '../../../io/csv';
import { formatResult } from '../../../model/format';
import type { Unit } from '../../../model/units';

/** In the order of a `PlyStress`. */
export const STRESS_SYMBOLS = ['σx', 'σy', 'τxy', 'σ1', 'σ2', 'τ12'];
const STRESS_HEADERS = ['sx (Pa)', 'sy (Pa)', 'sxy (Pa)', 's1 (Pa)', 's2 (Pa)', 's12 (Pa)'];

/** A stress that is smaller than its margin, or than round-off beside its fellows, has no sign to speak of and is 0. */
export function supported({ stress, margin }: PlyLevel, component: number): number {
  const noise = Math.max(margin[component], 1e-9 * Math.max(...stress.map(Math.abs)));
  return Math.abs(stress[component]) <= noise ? 0 : stress[component];
}

export function formatStress(level: PlyLevel, component: number, unit: Unit): string {
  const value = supported(level, component);
  return formatResult(value, value === 0 ? 0 : level.margin[component] / Math.abs(value), unit);
}

/** Scripts find these columns by their headers, which never change. */
export function plyStressTable(probes: ProbedPlies[]): Table {
  const rows = probes.flatMap(({ probe, at, plies }) =>
    plies.flatMap(({ angle, levels }, index) =>
      levels.map(({ z, stress }) => [probe, ...at, index + 1, angle, z, ...stress]),
    ),
  );
  const headers = ['probe', 'x (m)', 'y (m)', 'ply', 'angle (deg)', 'z (m)', ...STRESS_HEADERS];
  return headers.map((header, column) => ({ header, cells: rows.map((row) => row[column]) }));
}
