import type { BeamProbeResult, BeamSolution, ForcedPoint } from '../../engine/beam/solution';
import { BEAM_FIELDS, beamHeader, placesAlong } from '../../engine/tables/beam';
import { probeName } from '../../io/csv/lists';
import { formatSignificant } from '../../model/format';
import { describeBalance } from './balance';
import { acrossProbes, align, type Block, given, largestSize } from './text';

/** Where the size of each quantity is looked for. */
const SCALE_PLACES = 65;

function describeProbes({ model, result, states }: BeamSolution, probes: BeamProbeResult[], state: number): Block[] {
  if (probes.length === 0) return [['Add "probes" to the model for slopes, moments and shears.']];
  const sampled = states[state](placesAlong(model, SCALE_PLACES));
  const { error, momentError, shearError } = result;
  const errors = { w: error, slope: momentError ?? error, M: momentError, Q: shearError };
  return acrossProbes(probes.length, ['', 'x (m)', ...BEAM_FIELDS.map(beamHeader)], (probe) => [
    probeName(probe),
    given(probes[probe].at[0]),
    ...BEAM_FIELDS.map((name) => formatSignificant(probes[probe][name], errors[name], largestSize([...sampled[name]]))),
  ]);
}

/** The places on the curve that tell its story: its ends, its folds, its summits and its changes of stability. */
function describeForced(points: ForcedPoint[]): Block[] {
  const peaks = points.map(({ probes }) => probes[0].peak);
  const rows = points.flatMap(({ frequency, branch, stable, fold }, k) => {
    const [before, after] = [points[k - 1], points[k + 1]];
    const events = Object.entries({
      starts: before?.branch !== branch,
      ends: after?.branch !== branch,
      folds: fold,
      peaks: peaks[k] > peaks[k - 1] && peaks[k] > peaks[k + 1],
      'changes stability': !fold && before?.stable !== stable && !before?.fold,
    });
    const event = events.find(([, happens]) => happens)?.[0];
    const onward = (fold && after ? after.stable : stable) ? 'stable' : 'unstable';
    return event ? [[event, formatSignificant(frequency, null), formatSignificant(peaks[k], null), onward]] : [];
  });
  return [
    align([['the curve', 'frequency (Hz)', 'peak at probe 1 (m)', 'from there'], ...rows]),
    [`The JSON and CSV results have all ${points.length} points, at every probe.`],
  ];
}

export function describeBeam(solution: BeamSolution): Block[] {
  const { result } = solution;
  const { backbone, steps = [], maxDeflection, probes = [], error } = result;
  if (result.forcedResponse) return describeForced(result.forcedResponse);
  if (backbone) {
    const rows = backbone.map(({ amplitude, omega }) => [
      given(amplitude),
      formatSignificant(omega / (2 * Math.PI), error),
      formatSignificant(omega, error),
    ]);
    return [align([['amplitude (m)', 'frequency (Hz)', 'omega (rad/s)'], ...rows])];
  }
  const last = steps.at(-1);
  if (last)
    return [[`At a load factor of ${given(last.factor)}:`], ...describeProbes(solution, last.probes, steps.length - 1)];
  return maxDeflection === undefined
    ? []
    : [describeBalance(result, error, 'End'), ...describeProbes(solution, probes, 0)];
}
