/** Stresses ply by ply at the probes. */
import { PLY_AXES, type PlyLevel } from '../../../engine/post/plies';
import type { ProbedPlies } from '../../../engine/post/probed-plies';
import { formatMargin } from '../../../model/format';
import { displayUnit, type Unit, type UnitSystem } from '../../../model/units';
import { formatStress, STRESS_SYMBOLS, supported } from '../../panels/sections/ply-values';
import type { Finding, TextTable } from '../content';
import { strongest } from '../findings';
import { largestOf } from '../value-table';
import { withUnit, write } from '../words';

const MEANINGS = ['along the fibres', 'across the fibres', 'in shear'];
const MOST_TABLES = 12;

/** `scope` names the loading, the step or the time, where there are several. */
export type PlyReading = ProbedPlies & { scope: string };

/** A stress that is smaller than this is written as 0, so the reader needs to know it. */
function marginOf(levels: PlyLevel[], axis: number, unit: Unit): string {
  const margin = largestOf(levels.map((level) => level.margin[axis] || 0));
  return margin > 0 ? formatMargin(margin, unit) : '–';
}

function plyTable({ probe, plies, scope }: PlyReading, system: UnitSystem): TextTable {
  const [unit, depth] = [displayUnit('stress', system), displayUnit('thickness', system)];
  const title = `Ply stresses at P${probe} ${scope}`.trim();
  const heads = (face: string): string[] => PLY_AXES.map((axis) => `${STRESS_SYMBOLS[axis]}${face}\n${unit.symbol}`);
  const cells = (level: PlyLevel): string[] => PLY_AXES.map((axis) => formatStress(level, axis, unit));
  const all = plies.flatMap(({ levels }) => levels);
  const margins = PLY_AXES.map((axis) => `${STRESS_SYMBOLS[axis]} ${marginOf(all, axis, unit)}`);
  const note = `Good to ${margins.join(', ')}. A stress within its error is written as 0.`;
  if (plies[0].graded) {
    const rows = plies[0].levels.map((level) => [write(level.z / depth.size, 6), ...cells(level)]);
    return { title, head: [`z\n${depth.symbol}`, ...heads('')], rows, note };
  }
  const rows = plies.map(({ angle, levels }, index) => [String(index + 1), write(angle), ...levels.flatMap(cells)]);
  return { title, head: ['ply', 'angle\n°', ...heads(' top'), ...heads(' bottom')], rows, note };
}

export function plyTables(readings: PlyReading[], system: UnitSystem): TextTable[] {
  const tables = readings.slice(0, MOST_TABLES).map((reading) => plyTable(reading, system));
  const left = readings.length - tables.length;
  const note = `σ1 is along the fibres and σ2 across them. No failure criterion is applied.${left > 0 ? ` ${left} more such tables are left out, but the summary covers them.` : ''}`;
  return tables.map((table, index) =>
    index === tables.length - 1 ? { ...table, note: `${table.note} ${note}` } : table,
  );
}

/** Tension and compression are given apart, since a ply is much stronger in one than in the other. */
export function plyFindings(readings: PlyReading[], system: UnitSystem): Finding[] {
  const unit = displayUnit('stress', system);
  const all = readings.flatMap(({ probe, plies, scope }) =>
    plies.flatMap(({ levels, graded }, ply) =>
      levels.map((level) => ({ level, where: `P${probe}${graded ? '' : ` ply ${ply + 1}`} ${scope}`.trim() })),
    ),
  );
  const gaps = all.some(({ level }) => Number.isNaN(level.stress[0])) ? '; a probe has no finite value' : '';
  return PLY_AXES.flatMap((axis, index): Finding[] => {
    const ends = [-1, 1].flatMap((sign) => strongest(all, ({ level }) => sign * supported(level, axis)) ?? []);
    if (ends.length === 0) return [];
    const range = ends.map(({ level }) => formatStress(level, axis, unit)).join(' to ');
    const margin = marginOf(
      all.map(({ level }) => level),
      axis,
      unit,
    );
    const where = `${ends.map((end) => end.where).join(' and ')}; ${margin}; at the probes only${gaps}`;
    return [[`Ply stress ${MEANINGS[index]}, ${STRESS_SYMBOLS[axis]}`, withUnit(range, unit), where]];
  });
}
