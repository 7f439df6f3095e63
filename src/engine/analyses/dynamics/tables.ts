/** The largest motions of a transient or a harmonic analysis, and the rows of a steady response. */
import { maxIndex } from 'd3-array';
import { isBeam } from '../../../model/beam-types';
import { type Finding, measured, type State, sizeOf, type Table } from '../../table';
import { atColumns, probeName, stateColumns } from '../columns';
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
  const [when] = stateColumns(
    rows.map((row) => stateAt(result, row.when)),
    [history ? 'time' : 'frequency'],
  );
  return [
    { header: 'point', cells: rows.map(({ point }) => point) },
    ...atColumns(
      rows.map(({ at }) => at),
      isBeam(model) ? 1 : 2,
    ),
    // A peak is flat, so its time or frequency is known less well than its height.
    { ...when, error: result.largest ? null : undefined },
    measured(
      history ? 'w' : 'w amplitude',
      'deflection',
      rows.map(({ value }) => value),
      { error, scale: peakScale(result) },
    ),
  ];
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
    return probes.map((own, probe) => ({ ...own, state, probe, scale }));
  });
  const accuracy = { error, scale: rows.map(({ scale }) => scale) };
  // The lag of a motion that is lost in the error means nothing.
  const lagErrors = rows.map(({ amplitude, scale }) =>
    amplitude > Math.max(error ?? 0, FINEST) * scale ? 1e-3 : Infinity,
  );
  const peak = measured(
    'w peak',
    'deflection',
    rows.map(({ peak }) => peak),
    accuracy,
  );
  return [
    ...stateColumns(
      rows.map(({ state }) => states[state]),
      Object.keys(states[0] ?? {}) as (keyof State)[],
    ),
    { header: 'point', cells: rows.map(({ probe }) => probeName(probe)) },
    ...atColumns(
      rows.map(({ probe }) => model.probes?.[probe]),
      model.probes?.[0]?.length ?? 0,
    ),
    ...(rows[0]?.peak === undefined ? [] : [peak]),
    measured(
      'w amplitude',
      'deflection',
      rows.map(({ amplitude }) => amplitude),
      accuracy,
    ),
    measured(
      'w phase lag',
      'angle',
      rows.map(({ phase }) => phase),
      { label: 'lag', error: lagErrors, scale: 360 },
    ),
  ];
}
