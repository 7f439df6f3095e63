/** The size of each kind of field over a plate or along a beam, against which its error is measured. */
import { memoize } from 'es-toolkit';
import { BEAM_DIMENSIONS, BEAM_FIELDS, EXPORTED_FIELDS } from '../analyses/columns';
import type { Scales } from '../analyses/tables';
import { type AnySolution, isOfBeam } from '../any-solution';
import { FIELDS } from '../field-names';
import { sampleFields } from '../fields';
import { platePoints } from '../post/plate-points';
import type { Points, Solution } from '../solution';
import { sizeOf } from '../table';
import { placesAlong } from './beam';

const [PLATE_RESOLUTION, BEAM_PLACES] = [12, 65];

/** The top twentieth of the samples is left out, for the peaks at singular points. */
function plateScales(solution: Solution, state: number, points: Points): ReturnType<Scales> {
  const fields = sampleFields(solution, solution.states[state], points);
  const scales: ReturnType<Scales> = { deflection: sizeOf(fields.w) };
  for (const name of EXPORTED_FIELDS) {
    const sizes = fields[name].filter(Number.isFinite).map(Math.abs).sort();
    const { quantity } = FIELDS[name];
    scales[quantity] = Math.max(scales[quantity] ?? 0, sizes[Math.floor(0.95 * sizes.length)] ?? 0);
  }
  return scales;
}

export function scalesOf(solution: AnySolution): Scales {
  let points: Points | undefined;
  return memoize((state: number) => {
    if (!isOfBeam(solution)) {
      points ??= platePoints(solution.model, PLATE_RESOLUTION);
      return plateScales(solution, state, points);
    }
    const fields = solution.states[state](placesAlong(solution.model, BEAM_PLACES));
    return Object.fromEntries(BEAM_FIELDS.map((name) => [BEAM_DIMENSIONS[name], sizeOf(fields[name])]));
  });
}
