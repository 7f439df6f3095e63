/** The parts of a report that plates and beams have in common. */
import { doubtsOf } from '../../engine/advice/wording';
import { type DynamicPeak, dynamicPeak, peakScale, probePeaks } from '../../engine/analyses/dynamics/peaks';
import type { BeamResult } from '../../engine/beam/solution';
import { THEORY_NAMES } from '../../engine/defaults/theory';
import type { Result } from '../../engine/result';
import { probeName } from '../../io/csv/lists';
import { formatError, formatSignificant } from '../../model/format';
import { acrossProbes, align, type Block, given, largestSize, place } from './text';

type AnyResult = Result | BeamResult;

/** A longer history or response is summed up by its peaks. */
const MOST_ROWS = 50;

function describeModes({ modes, error }: AnyResult): Block[] {
  if (!modes) return [];
  const rows = modes.map(({ frequency, omega, effectiveMass }, index) => [
    String(index + 1),
    formatSignificant(frequency, error),
    formatSignificant(omega, error),
    effectiveMass === undefined ? '–' : (100 * effectiveMass).toFixed(1),
  ]);
  return [align([['mode', 'frequency (Hz)', 'omega (rad/s)', 'effective mass (%)'], ...rows])];
}

function describeBuckling({ buckling, error }: AnyResult): Block[] {
  if (!buckling) return [];
  if (buckling.length === 0) return [['No buckling factor was found.']];
  const rows = buckling.map(({ factor }, index) => [String(index + 1), formatSignificant(factor, error)]);
  return [align([['mode', 'buckling factor'], ...rows])];
}

function describeSteps({ steps, linearDeflection, error }: AnyResult): Block[] {
  if (!steps) return [];
  const rows = steps.map(({ factor, maxDeflection }) => [
    given(factor),
    formatSignificant(maxDeflection, error),
    // The mesh is refined for the steps, so the estimate does not cover the linear solution.
    formatSignificant(linearDeflection === undefined ? null : factor * linearDeflection, Math.max(error ?? 0, 1e-3)),
  ]);
  return [align([['load factor', 'largest deflection (m)', 'linear theory (m)'], ...rows])];
}

const leftOut = (count: number, what: string): Block[] => [[`Use --csv for the values at all ${count} ${what}.`]];

function describeHistory({ history, error }: AnyResult): Block[] {
  if (!history?.length) return [];
  const series = history[0].probes.map((_, probe) => history.map(({ probes }) => probes[probe].w));
  if (series.length === 0) return [['Add "probes" to the model for a history of the deflection, or use --fields.']];
  if (history.length > MOST_ROWS) return leftOut(history.length, 'times');
  const scale = largestSize(series.map(largestSize));
  const deflection = (w: number): string => formatSignificant(w, error, scale);
  const times = ['time (s)', ...history.map(({ time }) => given(time))];
  const column = (probe: number): string[] => [`${probeName(probe)} w (m)`, ...series[probe].map(deflection)];
  return acrossProbes(series.length, times, column);
}

function describeResponse({ response, error }: AnyResult): Block[] {
  if (!response?.length) return [];
  const count = response[0].probes.length;
  if (count === 0) return [['Add "probes" to the model for a frequency response, or use --fields.']];
  if (response.length > MOST_ROWS) return leftOut(response.length, 'frequencies');
  const scales = response.map(({ probes }) => largestSize(probes.map(({ amplitude }) => amplitude)));
  const motion = (index: number, probe: number): string => {
    const { amplitude, phase } = response[index].probes[probe];
    const size = formatSignificant(amplitude, error, scales[index]);
    return size === '0' ? size : `${size} m, ${phase.toFixed(1).padStart(5)}°`;
  };
  const frequencies = ['frequency (Hz)', ...response.map(({ frequency }) => given(frequency))];
  const column = (probe: number): string[] => [probeName(probe), ...response.map((_, index) => motion(index, probe))];
  return acrossProbes(count, frequencies, column);
}

/** Over the whole time or range of frequencies. */
function describeLargest(result: AnyResult): Block[] {
  const { history, largest, largestAnywhere, error } = result;
  const [peaks, scale] = [probePeaks(result), peakScale(result)];
  const size = ({ value }: DynamicPeak): string =>
    Number.isFinite(value) ? formatSignificant(value, error, scale) : 'unbounded';
  const when = (peak: DynamicPeak): string => given(largest ? Number(peak.when.toPrecision(4)) : peak.when);
  const [name, unit] = history ? [largest ? 'w' : 'listed w', 's'] : ['amplitude', 'Hz'];
  const atProbes = acrossProbes(peaks.length, ['', `largest ${name} (m)`, `  at (${unit})`], (probe) => [
    probeName(probe),
    size(peaks[probe]),
    when(peaks[probe]),
  ]);
  if (!largestAnywhere) return atProbes;
  const peak = dynamicPeak(largestAnywhere);
  const value = Number.isFinite(peak.value) ? `${size(peak)} m` : size(peak);
  const where = `${place(largestAnywhere.at)}, at ${when(peak)} ${unit}`;
  return [[`Largest ${history ? 'deflection' : 'amplitude'} ${value} at ${where}`], ...atProbes];
}

export function describeLists(result: AnyResult): Block[] {
  return [describeModes, describeBuckling, describeSteps, describeLargest, describeHistory, describeResponse].flatMap(
    (describe) => describe(result),
  );
}

export function describeAccuracy(result: AnyResult): Block {
  const { error, momentError, shearError, converged, method, unknowns, seconds, assumptions } = result;
  const theory = 'theory' in result ? `${THEORY_NAMES[result.theory]} theory, ` : '';
  const probed = (result.steps?.[0] ?? result.history?.[0] ?? result).probes?.length;
  const estimates = [
    error === null ? 'No error estimate' : `Estimated error ${formatError(error)}`,
    ...(momentError === null || !probed ? [] : [`moments ${formatError(momentError)}`]),
    ...(shearError === null || !probed ? [] : [`shears ${formatError(shearError)}`]),
  ];
  const shortfall = error === null ? ' (NOT converged)' : ' (NOT within the tolerance)';
  const verdict = converged ? '' : shortfall;
  return [
    estimates.join(', ') + verdict,
    `Method ${method}, ${theory}${unknowns.toLocaleString('en')} unknowns, ${seconds.toFixed(seconds < 1 ? 3 : 1)} s`,
    ...assumptions.map((sentence) => `Assumed: ${sentence}`),
    ...doubtsOf(result).map((warning) => `Warning: ${warning}`),
  ];
}
