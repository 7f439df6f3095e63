/** The most severe stress and moments over the whole plate and the whole of a transient or a harmonic analysis. */
import type { Point } from '../../model/types';
import type { FieldName } from '../fields';
import type { Gauge } from '../gauge';
import { principal, vonMises } from '../mechanics/stresses';
import type { Vector3 } from '../mechanics/symmetric3';
import type { Peak } from '../result';
import type { Motion, PlateState, Solution } from '../solution';
import { discAt } from './discs';
import { measureOf } from './extremes';
import { marginsAt } from './margins';
import { VON_MISES, worseFaceAt } from './peaks';
import { pointAt } from './points';
import { findSummit, type Objective, POLLUTION } from './search';
import { sampleShown } from './shown';
import { surveyPlate, surveyPoints } from './survey';

export interface RunPeak extends Peak {
  /** In s or Hz. */
  when: number;
  /** It was sought only at the listed times, since the method knows no others. */
  listed: boolean;
  /** The face with the larger von Mises stress there. */
  face: 'top' | 'bottom';
  /** The quantity is unbounded at singular points, and the peak is that outside their discs. */
  singular: boolean;
}

interface Sought {
  measure: Objective;
  sign: number;
  /** The fields that `size` takes. With several sets, the largest counts. */
  components: FieldName[][];
  size: Gauge['size'];
}

const MOMENTS: FieldName[][] = [['Mx', 'My', 'Mxy']];
const SOUGHT = {
  vonMises: {
    measure: VON_MISES,
    sign: 1,
    components: [
      ['topSx', 'topSy', 'topSxy'],
      ['bottomSx', 'bottomSy', 'bottomSxy'],
    ],
    size: vonMises,
  },
  M1: { measure: measureOf('M1'), sign: 1, components: MOMENTS, size: (m) => Math.max(0, principal(m).first) },
  M2: { measure: measureOf('M2'), sign: -1, components: MOMENTS, size: (m) => Math.max(0, -principal(m).second) },
} satisfies Record<string, Sought>;

export type RunQuantity = keyof typeof SOUGHT;

const MOST_CLIMBS = 3;
const CLIMBED = 1 + 1e-4;
/** Another summit, at another time, may hide this far above the points that are sampled. */
const BETWEEN_POINTS = 2e-3;
/** Times the change that the last two fifths of the basis make. Stresses settle slowly after a sudden load. */
const TRUNCATION = 3;
/** Values to spend on scanning the listed times of a method that knows no others, and the fewest points at each. */
const SCAN = { values: 6e4, points: 60 };

const showing = (solution: Solution, state: PlateState): Solution => ({ ...solution, states: [state] });

/** Point i of the gauge lies at `places[i]`. Places where the quantity has no value are left out. */
function gaugeOf(solution: Solution, motion: Motion, sought: Sought, wanted: Point[]): Gauge & { places: Point[] } {
  const points = Float64Array.from(wanted.flat());
  const read = (state: PlateState): Float64Array[][] => {
    const fields = sampleShown(showing(solution, state), 0, points);
    return sought.components.map((names) => names.map((name) => fields[name]));
  };
  const [still, shapes] = [read(motion.steady), motion.shapes.map(read)];
  const entries = sought.components
    .flatMap((_, set) =>
      wanted.map((place, i) => ({
        place,
        steady: still[set].map((values) => values[i]) as Vector3,
        parts: new Float64Array(3 * shapes.length).map((_, k) => shapes[Math.floor(k / 3)][set][k % 3][i]),
      })),
    )
    .filter(({ steady, parts }) => steady.every(Number.isFinite) && parts.every(Number.isFinite));
  return {
    places: entries.map(({ place }) => place),
    parts: entries.map(({ parts }) => parts),
    steady: entries.map(({ steady }) => steady),
    size: sought.size,
  };
}

function summitIn(
  solution: Solution,
  state: PlateState,
  { measure, sign }: Sought,
): Omit<RunPeak, 'error' | 'when' | 'listed'> | null {
  const survey = surveyPlate(showing(solution, state), 0);
  const summit = findSummit(survey, measure, sign);
  if (!summit) return null;
  const face = worseFaceAt(survey.solution, 0, summit.at);
  return { ...summit, face, singular: survey.discs(measure.quantity).length > 0 };
}

/** Searches time or frequency at many points, and then climbs over the place and over time in turn. */
function peakOfMotion(solution: Solution, motion: Motion, sought: Sought): RunPeak | null {
  const { quantity } = sought.measure;
  const survey = surveyPlate(showing(solution, motion.shapes[0] ?? motion.steady), 0);
  const seeds = survey.seeded(quantity).flatMap((own) => own.seeds.map(({ at }) => at));
  const outside = seeds.filter((at) => !discAt(survey.discs(quantity), at));
  const sampled = gaugeOf(solution, motion, sought, outside);
  if (sampled.places.length === 0) return null;
  const first = motion.strongest(sampled);

  let instant = first;
  for (let climb = 1; ; climb++) {
    const summit = summitIn(solution, instant.state, sought);
    if (!summit) return null;
    const size = sought.sign * summit.value;
    const next = motion.strongest(gaugeOf(solution, motion, sought, [summit.at]));
    if (climb < MOST_CLIMBS && next.value > CLIMBED * size) {
      instant = next;
      continue;
    }
    const mesh = marginsAt(
      { ...solution, pointErrors: instant.pointErrors },
      0,
      quantity,
      Float64Array.from(summit.at),
    );
    const unsearched = Math.max(first.value * (1 + first.doubt), next.value * (1 + next.doubt)) - size;
    const truncation = TRUNCATION * Math.max(first.truncation, next.truncation);
    const shares = BETWEEN_POINTS + POLLUTION * (solution.result.error ?? 0);
    const error = mesh && size > 0 ? shares + (mesh[0] + Math.max(0, unsearched) + truncation) / size : null;
    return { ...summit, error, when: instant.when, listed: false };
  }
}

function peakAmongListed(solution: Solution, sought: Sought): RunPeak | null {
  const { model, states, result } = solution;
  const all = surveyPoints(model);
  const stride = Math.ceil(all.length / 2 / Math.max(SCAN.points, SCAN.values / states.length));
  const few = Array.from({ length: Math.ceil(all.length / 2 / stride) }, (_, i) => pointAt(all, i * stride));
  const points = Float64Array.from([...few, ...(model.probes ?? [])].flat());
  const heights = states.map((_, state) => {
    const fields = sampleShown(solution, state, points);
    return fields.w.reduce((most, _, i) => Math.max(most, sought.sign * sought.measure.of(fields, i) || 0), 0);
  });
  const best = heights.indexOf(Math.max(...heights));
  const summit = summitIn(solution, states[best], sought);
  const when = result.history?.[best].time ?? 0;
  return summit && { ...summit, error: null, when, listed: true };
}

/**
 * The greatest von Mises stress or M1, or the least M2. It is `null` for other analyses, for the stress of a section
 * without a thickness, and where an undamped resonance leaves the motion unbounded.
 */
export function findRunPeak(solution: Solution, quantity: RunQuantity): RunPeak | null {
  const { motion, result } = solution;
  if (motion) return peakOfMotion(solution, motion, SOUGHT[quantity]);
  return result.history ? peakAmongListed(solution, SOUGHT[quantity]) : null;
}
