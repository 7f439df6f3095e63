/** A transient over its listed times. */
import type { Point } from '../../model/types';
import { keptWith } from '../../numerics/memoise';
import type { FieldName } from '../field-names';
import type { Points } from '../solution';
import { sampleShown, shownDeflection } from './shown';
import type { Inspected } from './survey';

/** Values to spend on scanning all the times. The deflection is much cheaper than the other fields. */
const BUDGET = { deflection: 1e6, other: 6e4 };
const SCANNED_POINTS = { least: 60, most: 1500 };
/** The times that the scan ranks highest, on each side of zero, are looked at in full. */
const FINALISTS = 3;

function thinned(points: Points, count: number): Points {
  const stride = Math.ceil(points.length / 2 / count);
  return points.filter((_, index) => (index >> 1) % stride === 0);
}

/** The states in which a field is likely to be at its extremes. */
export const extremeStates = keptWith(({ solution, points }: Inspected, field: FieldName): number[] => {
  const affordable = BUDGET[field === 'w' ? 'deflection' : 'other'] / solution.states.length;
  const few = thinned(points, Math.min(SCANNED_POINTS.most, Math.max(SCANNED_POINTS.least, affordable)));
  const bounds = solution.states.map((_, state) => {
    const values = field === 'w' ? shownDeflection(solution, state, few) : sampleShown(solution, state, few)[field];
    const finite = values.filter(Number.isFinite);
    return { state, below: -Math.min(0, ...finite), above: Math.max(0, ...finite) };
  });
  const best = (['below', 'above'] as const).flatMap((side) =>
    bounds.toSorted((a, b) => b[side] - a[side]).slice(0, FINALISTS),
  );
  return [...new Set(best.map(({ state }) => state))];
});

/** The largest deflection over the plate and all the listed times. */
export function transientPeak(inspected: Inspected): { state: number; w: number; at: Point } {
  return extremeStates(inspected, 'w')
    .map((state) => ({ state, ...inspected.solution.states[state].peak() }))
    .reduce((best, peak) => (Math.abs(peak.w) > Math.abs(best.w) ? peak : best));
}

/** A field at the first `most` probes of a transient: for each probe, a value at each time. */
export function histories(
  { solution }: Inspected,
  field: FieldName,
  most: number,
): { field: FieldName; times: number[]; values: number[][] } {
  const probes = (solution.model.probes ?? []).slice(0, most);
  const points = Float64Array.from(probes.flat());
  const times = (solution.result.history ?? []).map(({ time }) => time);
  const samples = times.map((_, state) => sampleShown(solution, state, points)[field]);
  return { field, times, values: probes.map((_, probe) => samples.map((values) => values[probe])) };
}
