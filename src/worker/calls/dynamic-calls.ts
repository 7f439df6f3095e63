import type { FieldName } from '../../engine/field-names';
import { harmonicPeak } from '../../engine/post/crest';
import { histories, transientPeak } from '../../engine/post/history';
import { analyse } from '../../engine/solve';
import type { Point } from '../../model/types';
import { keptWith } from '../../numerics/memoise';
import type { Held } from '../held';
import { extentOf } from './transient-picture';

/** Asked for in turn, until the wanted frequency is passed. */
const MODE_COUNTS = [8, 24, 60];

export interface Spectrum {
  /** Rising, in Hz, without the rigid-body modes. */
  frequencies: number[];
  /** No mode below this frequency is missing. */
  reach: number;
}

/** Of the plate that was last asked about, since a change of sweep or probes leaves its modes as they are. */
let known: (Spectrum & { key: string; count: number }) | undefined;

/** The natural frequencies of the held plate, up to at least `highest` unless there are too many. */
async function spectrum({ solution }: Held, highest: number, tolerance: number): Promise<Spectrum> {
  const { name: _name, analysis: _analysis, probes: _probes, ...plate } = solution.model;
  const key = JSON.stringify([plate, tolerance]);
  let found = known?.key === key ? known : undefined;
  for (const count of MODE_COUNTS) {
    if (found && (found.reach > highest || found.count >= count)) continue;
    const { result } = await analyse({ ...plate, tolerance, analysis: { type: 'modes', count } });
    const frequencies = (result.modes ?? []).map(({ frequency }) => frequency).filter((frequency) => frequency > 0);
    found = { key, count, frequencies, reach: frequencies.at(-1) ?? 0 };
  }
  known = found;
  return { frequencies: found?.frequencies ?? [], reach: found?.reach ?? 0 };
}

/** The largest over the plate and the whole analysis, which is searched for once. */
const stressPeak = keptWith(async ({ solution }: Held) =>
  (await import('../../engine/tables/run-findings')).runFindings(solution, 'vonMises').at(0),
);

function strongestState(held: Held, field: FieldName): number {
  return extentOf(held, field).strongest;
}

/** The velocity that a unit impulse at a point gives each mode there, φ² / m, and the most that it is anywhere. */
function mobilities({ solution, points }: Held, at: Point): { here: number[]; most: number } {
  const point = Float64Array.from(at);
  // Only their ratios are heard, so a method without modal masses is taken to spread its mass evenly.
  const masses = solution.states.map(
    (shape, mode) => solution.modalMass?.(mode) ?? shape.deflection(points).reduce((sum, w) => sum + w * w, 0),
  );
  return {
    here: solution.states.map((shape, mode) => shape.deflection(point)[0] ** 2 / masses[mode]),
    most: 1 / Math.min(...masses),
  };
}

export const DYNAMIC_CALLS = {
  spectrum,
  transientPeak,
  stressPeak,
  strongestState,
  harmonicPeak,
  histories,
  mobilities,
};
