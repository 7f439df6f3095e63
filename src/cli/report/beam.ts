import type { BeamProbeResult, BeamSolution } from '../../engine/beam/solution';
import { BEAM_FIELDS, beamHeader, placesAlong } from '../../io/csv/beam';
import { probeName } from '../../io/csv/lists';
import { formatSignificant } from '../../io/significant';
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

export function describeBeam(solution: BeamSolution): Block[] {
  const { result } = solution;
  const { backbone, steps = [], maxDeflection, probes = [], error } = result;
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
