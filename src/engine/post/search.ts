/** The summit of a quantity over the plate, by pattern search from the best points of a survey. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import type { FieldQuantity } from '../field-names';
import type { SampledFields } from '../fields';
import { type Disc, discAt } from './discs';
import { columnsOf, offHeads } from './heads';
import { marginsAt } from './margins';
import { ring } from './plan';
import type { Seed } from './seeds';
import { sampleShown, shownDeflection } from './shown';
import type { Survey } from './survey';

/** Peaks of nearly equal height may swap places once refined, so many are climbed, and fewer as the steps shrink. */
const HEATS = [
  { climbers: 24, within: 0.3, step: 0.2 },
  { climbers: 8, within: 0.03, step: 0.02 },
  { climbers: 2, within: 0.003, step: 3e-4 },
];
/** In spacings: starts nearer than this would climb the same peak. */
const APART = 1.5;
const MOST_MOVES = 40;
const DIRECTIONS = 8;
/** What the error of the whole mesh adds at a point, against that of the deflections. */
export const POLLUTION = 4;

/** What is searched. It is NaN where it has no value. */
export interface Objective {
  quantity: FieldQuantity;
  of(fields: SampledFields, point: number): number;
}

export interface Summit {
  at: Point;
  value: number;
  /** It lies on the disc around a singular point, so the field goes on growing towards that point. */
  onDisc: boolean;
}

interface Climber extends Seed {
  height: number;
  /** In spacings. */
  step: number;
}

function heightsAt({ solution, index }: Survey, measure: Objective, places: Point[]): number[] {
  if (places.length === 0) return [];
  const points = Float64Array.from(places.flat());
  const fields =
    measure.quantity === 'deflection'
      ? ({ w: shownDeflection(solution, index, points) } as SampledFields)
      : sampleShown(solution, index, points);
  return places.map((_, i) => measure.of(fields, i));
}

/** Moves a point onto the plate and off the heads and discs, or gives none. */
function admitter({ solution, plan }: Survey, measure: Objective, discs: Disc[]): (wanted: Point) => Point[] {
  const heads = measure.quantity === 'deflection' ? [] : columnsOf(solution.model);
  return (wanted) => {
    let point = wanted;
    // Where a disc meets an edge or another disc, each pushes the point back into the other, by less each time.
    for (let push = 0; push < 4; push++) {
      point = plan.nearest(offHeads(heads, point));
      const disc = discAt(discs, point);
      if (!disc) return [point];
      const out = (disc.radius * (1 + 1e-6)) / distance(disc.at, point);
      if (out === Infinity) break;
      point = [disc.at[0] + (point[0] - disc.at[0]) * out, disc.at[1] + (point[1] - disc.at[1]) * out];
    }
    return [];
  };
}

function starts(survey: Survey, measure: Objective, sign: number): Climber[] {
  const discs = survey.discs(measure.quantity);
  const known = survey
    .seeded(measure.quantity)
    .flatMap(({ seeds, fields }) => seeds.map((seed, i) => ({ seed, height: sign * measure.of(fields, i) })))
    .filter(({ height }) => Number.isFinite(height))
    .sort((a, b) => b.height - a.height);
  const chosen: Climber[] = [];
  for (const { seed, height } of known) {
    // A field that is the same all over, as the membrane forces of plain bending are, has nothing to climb.
    if (height === known.at(-1)?.height && chosen.length === 0 && !discAt(discs, seed.at))
      return [{ ...seed, height, step: 0 }];
    if (chosen.length === HEATS[0].climbers) break;
    if (chosen.length > 0 && !isContender(height, chosen[0].height, HEATS[0].within)) break;
    const crowds = ({ at, spacing }: Seed): boolean => distance(at, seed.at) < APART * Math.min(spacing, seed.spacing);
    if (!chosen.some(crowds) && !discAt(discs, seed.at)) chosen.push({ ...seed, height, step: 0.5 });
  }
  return chosen;
}

function isContender(height: number, best: number, within: number): boolean {
  return best - height <= within * Math.abs(best);
}

/**
 * How far a summit may be out, in its own unit: by its own error, or by as much as that of another point could lift
 * that one above it. It is `null` where the method has no estimate point by point.
 */
export function summitMargin(survey: Survey, measure: Objective, sign: number, { at, value }: Summit): number | null {
  const { solution, index } = survey;
  const { quantity } = measure;
  const own = marginsAt(solution, index, quantity, Float64Array.from(at));
  if (!own) return null;
  let margin = own[0];
  for (const { seeds, points, fields } of survey.seeded(quantity)) {
    marginsAt(solution, index, quantity, points)?.forEach((other, i) => {
      const excess = sign * (measure.of(fields, i) - value) + other;
      if (excess > margin && !discAt(survey.discs(quantity), seeds[i].at)) margin = excess;
    });
  }
  return margin + POLLUTION * (solution.result.error ?? 0) * Math.abs(value);
}

/** The greatest value for a `sign` of 1 and the least for −1, outside the discs; `null` where there is no value. */
export function findSummit(survey: Survey, measure: Objective, sign: number): Summit | null {
  const discs = survey.discs(measure.quantity);
  const admit = admitter(survey, measure, discs);

  function move(climbers: Climber[]): void {
    const trials = climbers.map(({ at, spacing, step, heading = [1, 0] }) =>
      ring(at, step * spacing, DIRECTIONS, Math.atan2(heading[1], heading[0])).flatMap(admit),
    );
    const heights = heightsAt(survey, measure, trials.flat());
    let next = 0;
    climbers.forEach((climber, k) => {
      const from = climber.at;
      for (const at of trials[k]) {
        const height = sign * heights[next++];
        if (height - climber.height > 1e-12 * Math.abs(climber.height)) Object.assign(climber, { at, height });
      }
      if (distance(climber.at, from) < (climber.step * climber.spacing) / 4) climber.step /= 3;
    });
  }

  let field = starts(survey, measure, sign);
  if (field.length === 0) return null;
  for (const { climbers, within, step } of HEATS) {
    field = field.filter(({ height }) => isContender(height, field[0].height, within)).slice(0, climbers);
    for (let moves = 0; moves < MOST_MOVES; moves++) move(field.filter((climber) => climber.step > step));
    field.sort((a, b) => b.height - a.height);
  }
  const [{ at, height }] = field;
  return { at, value: sign * height, onDisc: discAt(discs, at, 1.02) !== undefined };
}
