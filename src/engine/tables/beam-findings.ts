/** A beam's summary and lists: those of its analysis, and its extremes over all its load steps or times. */
import { greatest, maxIndex, minIndex } from 'd3-array';
import { BEAM_DIMENSIONS, BEAM_FIELDS, errorOf } from '../analyses/columns';
import { searched, stateAt } from '../analyses/dynamics/tables';
import { analysisOf } from '../analyses/table';
import type { Run, Scales } from '../analyses/tables';
import type { BeamField, BeamSolved } from '../post/beam-samples';
import { exceedsError, type Finding, type Listing, measured, sizeOf } from '../table';

/** Away from the probes, the moments and shears of a motion are not refined, and are good to about this. */
const ROUGH = 0.01;

/** Each with its field, and the sign that counts; 0 for either. */
const GOVERNING: [label: string, field: BeamField, sign: number][] = [
  ['Largest deflection', 'w', 0],
  ['Largest sagging moment', 'M', 1],
  ['Largest hogging moment', 'M', -1],
  ['Largest shear', 'Q', 0],
];

/** Over all states, or of the `only` one. */
export function beamExtremes(solved: Run & BeamSolved, only?: number): Finding[] {
  const { model, result, places, shapes, peaks, hasExtremes, moments } = solved;
  const states = analysisOf(model).states(result);
  const loaded = Boolean(result.probes || result.steps || result.history);
  return GOVERNING.flatMap(([label, field, sign]): Finding[] => {
    const ends = (values: Float64Array): number[] => [maxIndex(values), minIndex(values)];
    const listed = (loaded && !(field === 'w' && result.largestAnywhere) ? shapes : []).flatMap((shape, k) =>
      (k === (only ?? k) ? ends(shape[field]) : []).map((place) => ({
        value: shape[field][place],
        x: places[place],
        state: states[k],
      })),
    );
    const between = field === 'M' ? moments?.map((own) => ({ ...own, state: stateAt(result, own.when) })) : undefined;
    const best = greatest(between ?? listed, ({ value }) => (sign ? sign * value : Math.abs(value)));
    if (!best) return [];
    const dimension = BEAM_DIMENSIONS[field];
    const error = Math.max(errorOf(result, dimension) ?? 0.01, result.error ?? 0, hasExtremes ? 0 : ROUGH);
    const scale = Math.max(peaks[field], sizeOf((between ?? []).map(({ value }) => value)));
    const clear = exceedsError({ value: sign ? sign * best.value : Math.abs(best.value), error, scale });
    if (sign && !clear) return [];
    // The shear is often level, and then has no one place.
    const at = field !== 'Q' && clear ? [best.x] : undefined;
    const remark = result.history || between ? searched(result, !between) : undefined;
    return [{ label, value: best.value, dimension, error, scale, rough: !hasExtremes, at, state: best.state, remark }];
  });
}

export function beamFindings(solved: Run & BeamSolved): Finding[] {
  const own = analysisOf(solved.model).summary(solved);
  return [...own, ...beamExtremes(solved).filter(({ label }) => own.every((other) => other.label !== label))];
}

export function beamLists(solved: Run & BeamSolved): Listing[] {
  const { model, result, shapes, peaks } = solved;
  const scales: Scales = () => Object.fromEntries(BEAM_FIELDS.map((name) => [BEAM_DIMENSIONS[name], peaks[name]]));
  const ends = result.supports ? [shapes[0].M[0], shapes[0].M.at(-1)] : [];
  const moments = [
    { header: 'end', cells: ['Left', 'Right'].slice(0, ends.length) },
    measured('M', 'couple', ends, { error: errorOf(result, 'couple'), scale: peaks.M }),
  ];
  return [...analysisOf(model).lists(solved, scales, false), { title: 'Moments at the ends', table: moments }];
}
