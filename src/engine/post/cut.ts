/** The fields along a straight line across the plate. */
import { distance, footOnChord } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { FIELD_NAMES, type SampledFields, sampleFields } from '../fields';
import type { PlateState, Points, Solution } from '../solution';
import { between, type Plan } from './plan';

const SAMPLES = 240;
const FEWEST_IN_A_PART = 8;

export interface CutLine {
  from: Point;
  to: Point;
}

/** Between two parts on the plate stands one sample whose fields are all NaN. */
export interface Cut {
  /** From the line's start, rising. */
  distances: Float64Array;
  points: Points;
  fields: SampledFields;
}

export function sampleCut(solution: Solution, state: PlateState, plan: Plan, { from, to }: CutLine): Cut {
  const parts = plan.clip(from, to);
  const covered = parts.reduce((sum, [start, end]) => sum + end - start, 0);
  // A singular point on the line is sampled itself, so that the curve breaks there and shows no false summit.
  const singular = solution.singularPoints.flatMap(({ at, radius }) => {
    const share = footOnChord(from, to, at);
    return distance(between(from, to, share), at) <= radius ? [share] : [];
  });
  const shares: number[] = [];
  const gaps: number[] = [];
  parts.forEach(([start, end], part) => {
    if (part > 0) gaps.push(shares.push((parts[part - 1][1] + start) / 2) - 1);
    const count = Math.max(FEWEST_IN_A_PART, 2 * Math.round((SAMPLES * (end - start)) / covered / 2));
    const even = Array.from({ length: count + 1 }, (_, i) => start + ((end - start) * i) / count);
    const extra = singular.filter((share) => share > start && share < end);
    const kept = even.filter((share) => extra.every((other) => Math.abs(other - share) > 1e-9));
    shares.push(...[...kept, ...extra].sort((a, b) => a - b));
  });
  const points = Float64Array.from(shares.flatMap((share) => between(from, to, share)));
  const onPlate = points.slice();
  for (const gap of gaps) onPlate.copyWithin(2 * gap, 2 * gap - 2, 2 * gap);
  const fields = sampleFields(solution, state, onPlate);
  for (const name of FIELD_NAMES) for (const gap of gaps) fields[name][gap] = Number.NaN;
  return { distances: Float64Array.from(shares, (share) => share * distance(from, to)), points, fields };
}
