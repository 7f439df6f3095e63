/** The least and greatest values of a field, by pattern search from the best points of a survey. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { FIELDS, type FieldName } from '../fields';
import { columnsOf, offHeads, rimOf } from './heads';
import { landmarks } from './plan';
import { governingAt, sampleShown, shownDeflection } from './shown';
import { isNear, pointAt, type Survey, unboundedPoints } from './survey';

/** Peaks of nearly equal height may swap places once refined, so several are climbed. */
const STARTS = 4;
/** Against the plate's size. */
const STEPS = { first: 0.01, last: 2e-5, apart: 0.05 };
const MOST_MOVES = 60;
const COMPASS = Array.from({ length: 8 }, (_, k): Point => [Math.cos((k * Math.PI) / 4), Math.sin((k * Math.PI) / 4)]);

export interface Extreme {
  at: Point;
  value: number;
  /** It lies on the rim of a singular point's zone, so the field goes on growing towards that point. */
  onRim: boolean;
  /** In an envelope, the loading that gives it. */
  governing: string | null;
}

/** Where `unbounded` has points, `low` and `high` are the extremes farther than `reach` from all of them. */
export interface Extremes {
  /** `null` where the field has no value, as for stresses in a section without a thickness. */
  low: Extreme | null;
  high: Extreme | null;
  /** With the strongest surroundings first. */
  unbounded: Point[];
  reach: number;
}

interface Found {
  at: Point;
  value: number;
}

function valuesAt({ solution, index }: Survey, field: FieldName, places: Point[]): Found[] {
  if (places.length === 0) return [];
  const points = Float64Array.from(places.flat());
  const values = field === 'w' ? shownDeflection(solution, index, points) : sampleShown(solution, index, points)[field];
  return places.map((at, i) => ({ at, value: values[i] }));
}

function climb(survey: Survey, field: FieldName, sign: number, start: Found, singular: Point[]): Found {
  const { plan, reach } = survey;
  const heads = field === 'w' ? [] : columnsOf(survey.solution.model);
  const allowed = (wanted: Point): Point => {
    const point = offHeads(heads, wanted);
    const centre = singular.find((place) => distance(place, point) < reach);
    if (!centre) return plan.nearest(point);
    const out = (reach * (1 + 1e-6)) / distance(centre, point);
    return plan.nearest([centre[0] + (point[0] - centre[0]) * out, centre[1] + (point[1] - centre[1]) * out]);
  };
  let best = start;
  let step = STEPS.first * plan.size;
  for (let move = 0; move < MOST_MOVES && step > STEPS.last * plan.size; move++) {
    const from = best;
    const around = COMPASS.map(([x, y]) => allowed([from.at[0] + step * x, from.at[1] + step * y]));
    const trials = around.filter((point) => !isNear(point, singular, reach));
    for (const trial of valuesAt(survey, field, trials)) {
      if (sign * (trial.value - best.value) > 1e-12 * Math.abs(best.value)) best = trial;
    }
    if (distance(best.at, from.at) < step / 4) step /= 2;
  }
  return best;
}

export function findExtremes(survey: Survey, field: FieldName): Extremes {
  const { solution, plan, points, fields, reach } = survey;
  const singular = unboundedPoints(solution, FIELDS[field].quantity);
  const { model } = solution;
  const peaks = [...landmarks(model), ...(model.probes ?? []), ...columnsOf(model).flatMap(rimOf)];
  const known = [
    ...Array.from(fields[field], (value, i): Found => ({ at: pointAt(points, i), value })),
    // Peaks narrower than the survey's spacing lie at these.
    ...valuesAt(survey, field, peaks.map(plan.nearest)),
  ].filter(({ value }) => Number.isFinite(value));
  const candidates = known.filter(({ at }) => !isNear(at, singular, reach)).sort((a, b) => b.value - a.value);

  function extreme(sign: number): Extreme | null {
    const starts: Found[] = [];
    for (const candidate of sign > 0 ? candidates : candidates.toReversed()) {
      if (starts.every(({ at }) => distance(at, candidate.at) > STEPS.apart * plan.size)) starts.push(candidate);
      if (starts.length === STARTS) break;
    }
    const summits = starts.map((start) => climb(survey, field, sign, start, singular));
    const [best] = summits.sort((a, b) => sign * (b.value - a.value));
    if (!best) return null;
    const governing = governingAt(solution, survey.index, field, best.at);
    return { ...best, onRim: isNear(best.at, singular, 1.02 * reach), governing };
  }

  const strength = (place: Point): number =>
    known.reduce((most, { at, value }) => (distance(at, place) < reach ? Math.max(most, Math.abs(value)) : most), 0);
  const ranked = singular.map((at) => ({ at, value: strength(at) })).sort((a, b) => b.value - a.value);
  return { low: extreme(-1), high: extreme(1), unbounded: known.length > 0 ? ranked.map(({ at }) => at) : [], reach };
}
