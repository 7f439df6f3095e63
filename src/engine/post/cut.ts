/** The fields along a straight line across the plate. */
import { distance, footOnChord } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { FIELD_NAMES, type SampledFields } from '../fields';
import type { Points, Solution } from '../solution';
import { columnsOf, isUnderHead } from './heads';
import { between, type PlanView } from './plan';
import { sampleShown } from './shown';

const SAMPLES = 240;
const FEWEST_IN_A_PART = 8;
/** Against the line's length. */
const RIM_GAP = 1e-6;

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

/** A pair of shares astride each place where the line passes under a column's head, at whose rim the moments peak. */
function rimShares(solution: Solution, { from, to }: CutLine, shares: number[]): number[] {
  const heads = columnsOf(solution.model);
  if (heads.length === 0) return [];
  const under = (share: number): boolean => isUnderHead(heads, between(from, to, share));
  const feet = heads.map(({ at }) => footOnChord(from, to, at));
  const stops = [
    ...shares,
    ...feet.filter((foot) => foot > shares[0] && foot < shares[shares.length - 1] && under(foot)),
  ];
  return stops
    .sort((a, b) => a - b)
    .flatMap((stop, i) => {
      if (i === 0 || under(stop) === under(stops[i - 1])) return [];
      let [inner, outer] = under(stop) ? [stop, stops[i - 1]] : [stops[i - 1], stop];
      while (Math.abs(outer - inner) > RIM_GAP / 4) {
        const middle = (inner + outer) / 2;
        if (under(middle)) inner = middle;
        else outer = middle;
      }
      return [outer + RIM_GAP, outer - RIM_GAP];
    });
}

/** `index` is that of a state, or of a side of the envelope. */
export function sampleCut(solution: Solution, index: number, plan: PlanView, { from, to }: CutLine): Cut {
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
    const extra = [...singular, ...rimShares(solution, { from, to }, even)].filter(
      (share) => share > start && share < end,
    );
    const kept = even.filter((share) => extra.every((other) => Math.abs(other - share) > 1e-9));
    shares.push(...[...kept, ...extra].sort((a, b) => a - b));
  });
  const points = Float64Array.from(shares.flatMap((share) => between(from, to, share)));
  const onPlate = points.slice();
  for (const gap of gaps) onPlate.copyWithin(2 * gap, 2 * gap - 2, 2 * gap);
  const fields = sampleShown(solution, index, onPlate);
  for (const name of FIELD_NAMES) for (const gap of gaps) fields[name][gap] = Number.NaN;
  return { distances: Float64Array.from(shares, (share) => share * distance(from, to)), points, fields };
}
