/** The stresses in the plies at the probes, with their margins. */

import type { Point } from '../../model/types';
import { ASSUMED_ERROR } from './accuracy';
import { readProbes } from './inspection';
import { PLY_AXES, type PlyProfile, plyProfiles } from './plies';
import type { Inspected } from './survey';

export interface ProbedPlies {
  /** Counts from 1 among all the model's probes. */
  probe: number;
  at: Point;
  /** Stresses are NaN where the resultants have no finite value. */
  plies: PlyProfile[];
}

/** Even a very accurate value is easier to read at this error. */
const FINEST_ERROR = 1e-4;

/** The numbers of the probes that lie on a layered section. An envelope is no one state, and has none. */
function layeredProbes({ solution }: Inspected, state: number): number[] {
  if (!solution.states[state]) return [];
  const sections = solution.sections(Float64Array.from((solution.model.probes ?? []).flat()));
  return sections.flatMap(({ layers }, index) => (layers.length > 1 ? [index + 1] : []));
}

/** The stresses at the probe `wanted`, or else at the first that has any; `wanted` of `null` gives them at all. */
export function readPlies(
  inspected: Inspected,
  state: number,
  wanted: number | null = null,
): { choices: number[]; probes: ProbedPlies[] } {
  const choices = layeredProbes(inspected, state);
  if (choices.length === 0) return { choices, probes: [] };
  const { probes, accuracy } = readProbes(inspected, state);
  const error = Math.max(accuracy.stress.atProbes ?? ASSUMED_ERROR, FINEST_ERROR);
  // Errors are measured against the probes too, which may lie nearer a singular point than the rest.
  const largest = (scale: number, names: ('Mx' | 'My' | 'Mxy' | 'Nx' | 'Ny' | 'Nxy')[]): number =>
    probes.reduce((most, { values }) => Math.max(most, ...names.map((name) => Math.abs(values[name]) || 0)), scale);
  const margins = {
    force: error * largest(accuracy.membrane.scale, ['Nx', 'Ny', 'Nxy']),
    moment: error * largest(accuracy.moment.scale, ['Mx', 'My', 'Mxy']),
  };
  const numbers = wanted === null ? choices : [choices.includes(wanted) ? wanted : choices[0]];
  const read = (probe: number): ProbedPlies => {
    const { at, values } = probes[probe - 1];
    const { Nx, Ny, Nxy, Mx, My, Mxy } = values;
    const [section] = inspected.solution.sections(Float64Array.from(at));
    // Coupling turns an error in the moments into one in the forces, and round-off at the mid-plane must read as 0.
    const force = Math.max(margins.force, margins.moment / (section.thickness ?? 1));
    return { probe, at, plies: plyProfiles(section, [Nx, Ny, Nxy], [Mx, My, Mxy], { ...margins, force }) };
  };
  return { choices, probes: numbers.map(read) };
}

/** The listed times of a transient at which each of a ply's stresses is greatest and least, among all the probes. */
export function plyTimes(inspected: Inspected): number[] {
  const { solution } = inspected;
  const choices = layeredProbes(inspected, 0);
  const sections = solution.sections(Float64Array.from((solution.model.probes ?? []).flat()));
  const records = PLY_AXES.flatMap((axis) => [-1, 1].map((sign) => ({ axis, sign, size: -Infinity, state: 0 })));
  for (const [state, { probes }] of (solution.result.history ?? []).entries()) {
    const levels = choices.flatMap((probe) => {
      const { Nx, Ny, Nxy, Mx, My, Mxy } = probes[probe - 1];
      if (Nx === null || Ny === null || Nxy === null || Mx === null || My === null || Mxy === null) return [];
      const plies = plyProfiles(sections[probe - 1], [Nx, Ny, Nxy], [Mx, My, Mxy]);
      return plies.flatMap((ply) => ply.levels);
    });
    for (const record of records) {
      const size = levels.reduce((most, { stress }) => Math.max(most, record.sign * stress[record.axis]), -Infinity);
      if (size > record.size) Object.assign(record, { size, state });
    }
  }
  return [...new Set(records.map(({ state }) => state))].sort((a, b) => a - b);
}
