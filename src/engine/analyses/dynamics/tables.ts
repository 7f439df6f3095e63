/** The largest motions of a transient or a harmonic analysis, and the rows of a steady response. */
import { maxIndex } from 'd3-array';
import { type Finding, type State, sizeOf, type Table, tabulate } from '../../table';
import { atColumns, indexedStates, probeName } from '../columns';
import type { AnyResult, Run } from '../tables';
import { type DynamicPeak, dynamicPeak, peakScale, probePeaks } from './peaks';

/** Of the deflections, the least error at which they are read. */
const FINEST = 1e-5;

export const stateAt = ({ history }: AnyResult, when: number): State =>
  history ? { time: when } : { frequency: when };

/** Where a peak was sought. Some methods know only the listed times. */
export function searched({ history }: AnyResult, listed: boolean): string {
  return !history ? 'over the whole range' : listed ? 'among the listed times' : 'over the whole time';
}

/** Of each probe, and then of any point. */
export function motionsTable({ model, result }: Run): Table {
  const { history, largestAnywhere: anywhere, error } = result;
  const rows = [
    ...probePeaks(result).map((peak, index) => ({ ...peak, point: probeName(index), at: model.probes?.[index] })),
    ...(anywhere ? [{ ...dynamicPeak(anywhere), point: 'max deflection', at: anywhere.at }] : []),
  ];
  const [when, size] = history ? (['time', 'w'] as const) : (['frequency', 'w amplitude'] as const);
  const peaks = tabulate(rows, {
    // A peak is flat, so its time or frequency is known less well than its height.
    [when]: [when, 'when', { error: result.largest ? null : undefined }],
    [size]: ['deflection', 'value', { error, scale: peakScale(result) }],
  });
  return [...tabulate(rows, { point: 'point' }), ...atColumns(rows, model), ...peaks];
}

export function motionFinding(
  result: AnyResult,
  label: string,
  { when, value }: DynamicPeak,
): Finding & { state: State } {
  const accuracy = { error: result.error, scale: peakScale(result) };
  return { label, value, dimension: 'deflection', ...accuracy, state: stateAt(result, when) };
}

export function motionFindings({ result }: Run): Finding[] {
  const { history, largest, largestAnywhere: anywhere } = result;
  const label = history ? 'Largest deflection' : 'Largest amplitude';
  const finding = (peak: DynamicPeak): Finding => ({
    ...motionFinding(result, label, peak),
    remark: Number.isFinite(peak.value) ? searched(result, !largest) : 'a resonance with no damping',
  });
  const peaks = probePeaks(result);
  const probe = maxIndex(peaks, ({ value }) => Math.abs(value));
  return [
    ...(anywhere ? [{ ...finding(dynamicPeak(anywhere)), at: anywhere.at }] : []),
    ...(probe < 0 ? [] : [{ ...finding(peaks[probe]), label: `${label} at a probe`, probe }]),
  ];
}

/** A row for each probe in each state. Only a motion that is no sine has a `peak` of its own. */
export function responseTable(
  { model, result: { error } }: Run,
  states: State[],
  response: { probes: { amplitude: number; phase: number; peak?: number }[] }[],
): Table {
  const rows = response.flatMap(({ probes }, state) => {
    const scale = sizeOf(probes.map(({ amplitude }) => amplitude));
    return probes.map((own, probe) => ({ ...own, state, point: probeName(probe), at: model.probes?.[probe], scale }));
  });
  // The lag of a motion that is lost in the error means nothing.
  const lagError = ({ amplitude, scale }: (typeof rows)[number]): number =>
    amplitude > Math.max(error ?? 0, FINEST) * scale ? 1e-3 : Infinity;
  const motion = tabulate(rows, {
    ...(rows[0]?.peak !== undefined && { 'w peak': ['deflection', 'peak', { error, scale: 'scale' }] }),
    'w amplitude': ['deflection', 'amplitude', { error, scale: 'scale' }],
    'w phase lag': ['angle', 'phase', { label: 'lag', error: lagError, scale: 360 }],
  });
  const places = rows.length > 0 ? atColumns(rows, model) : [];
  return [...indexedStates(states, rows), ...tabulate(rows, { point: 'point' }), ...places, ...motion];
}
