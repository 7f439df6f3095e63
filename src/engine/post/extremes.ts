/** The least and greatest values of a field. */
import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { FIELDS, type FieldName } from '../fields';
import type { Disc } from './discs';
import { findSummit, type Objective, summitMargin } from './search';
import { governingAt } from './shown';
import type { Survey } from './survey';

export interface Extreme {
  at: Point;
  value: number;
  /** It lies on the disc around a singular point, so the field goes on growing towards that point. */
  onRim: boolean;
  /** How far it may be out, in the field's unit; `null` where the method has no estimate point by point. */
  margin: number | null;
  /** In an envelope, the loading that gives it. */
  governing: string | null;
}

/** Where `unbounded` has points, `low` and `high` are the extremes outside the discs around them. */
export interface Extremes {
  /** `null` where the field has no value, as for stresses in a section without a thickness. */
  low: Extreme | null;
  high: Extreme | null;
  /** With the strongest surroundings first. */
  unbounded: Point[];
  /** The least radius of their discs. */
  reach: number;
}

export function measureOf(field: FieldName): Objective {
  return { quantity: FIELDS[field].quantity, of: (fields, point) => fields[field][point] };
}

/** The largest magnitude of a field just outside a disc. */
function strength(survey: Survey, field: FieldName, disc: Disc): number {
  let most = 0;
  for (const { seeds, fields } of survey.seeded(FIELDS[field].quantity)) {
    seeds.forEach(({ at }, i) => {
      if (Math.abs(distance(at, disc.at) / disc.radius - 1) < 0.01)
        most = Math.max(most, Math.abs(fields[field][i]) || 0);
    });
  }
  return most;
}

export function findExtremes(survey: Survey, field: FieldName): Extremes {
  const [low, high] = [-1, 1].map((sign): Extreme | null => {
    const summit = findSummit(survey, measureOf(field), sign);
    if (!summit) return null;
    const { at, value, onDisc } = summit;
    const margin = summitMargin(survey, measureOf(field), sign, summit);
    return { at, value, margin, onRim: onDisc, governing: governingAt(survey.solution, survey.index, field, at) };
  });
  const discs = high ? survey.discs(FIELDS[field].quantity) : [];
  const ranked = discs.map((disc) => ({ ...disc, value: strength(survey, field, disc) }));
  return {
    low,
    high,
    unbounded: ranked.sort((a, b) => b.value - a.value).map(({ at }) => at),
    reach: discs.length > 0 ? Math.min(...discs.map(({ radius }) => radius)) : 0,
  };
}
