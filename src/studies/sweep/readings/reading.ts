/** The readings that plates and beams take alike. */

import { peakScale, probePeaks } from '../../../engine/analyses/dynamics/peaks';
import type { BeamResult, ForcedPoint } from '../../../engine/beam/solution';
import type { Result } from '../../../engine/result';
import type { Reading } from '../findings';
import { PEAK, SWEEP_LIMITS } from './results';

type AnyResult = Result | BeamResult;

export function reading(
  named: Pick<Reading, 'result' | 'at' | 'state'>,
  value: number | null,
  error: number | null,
  scale = 0,
): Reading {
  const bounded = Number.isFinite(value) ? value : null;
  return { ...named, value: bounded, error, scale: Math.max(scale, Math.abs(bounded ?? 0)) };
}

const probeAt = (index: number): string => `probe-${index + 1}`;

export function readProbes<Probe>(
  probes: Probe[] = [],
  read: (probe: Probe, at: string, index: number) => Reading[],
): Reading[] {
  return probes.slice(0, SWEEP_LIMITS.probes).flatMap((probe, index) => read(probe, probeAt(index), index));
}

export function indexOfLargest<Item>(items: ArrayLike<Item>, size: (item: Item) => number): number {
  let best = 0;
  for (let i = 1; i < items.length; i++) if (size(items[i]) > size(items[best])) best = i;
  return best;
}

/** The value of largest size, with its sign. It is unbounded if any is. */
export function peakOf(values: ArrayLike<number | null>): number | null {
  return values[indexOfLargest(values, (value) => (value === null ? Infinity : Math.abs(value)))] ?? null;
}

/** Evenly among too many, and always with the last. */
export function someIndices(count: number): number[] {
  const length = Math.min(count, SWEEP_LIMITS.states);
  return Array.from({ length }, (_, k) => Math.ceil(((k + 1) * count) / length) - 1);
}

export function modeReadings({ modes, buckling = [], error }: AnyResult): Reading[] {
  const result = modes ? 'frequency' : 'factor';
  const values = modes?.map(({ frequency }) => frequency) ?? buckling.map(({ factor }) => factor);
  return values.map((value, rank) => reading({ result, at: String(rank + 1) }, value, error));
}

export function reactionReadings(
  { load = 0, reaction, supports = [] }: Pick<Result, 'load' | 'reaction' | 'supports'>,
  error: number | null,
  state?: string,
): Reading[] {
  const scale = supports.reduce((most, { force }) => Math.max(most, Math.abs(force)), Math.abs(load));
  const read = (at: string, force: number): Reading => reading({ result: 'reaction', at, state }, force, error, scale);
  return [
    ...(reaction === undefined ? [] : [read('total', reaction)]),
    ...supports.slice(0, SWEEP_LIMITS.supports).map(({ force }, index) => read(`support-${index + 1}`, force)),
  ];
}

/** The largest stable motion of each probe among the points of a nonlinear curve. */
export function curvePeakReadings(curve: ForcedPoint[], error: number | null): Reading[] {
  return readProbes(curve[0]?.probes, (_, at, probe) => {
    const { frequency, probes } = curve[indexOfLargest(curve, ({ probes }) => probes[probe].peak)];
    return [
      reading({ result: 'amplitude', at, state: PEAK }, probes[probe].peak, error),
      reading({ result: 'peak-frequency', at }, frequency, error),
    ];
  });
}

/** Of a harmonic result. `largest` gives the largest amplitude anywhere at a frequency, which its error is measured against. */
export function responseReadings(result: AnyResult, largest: (index: number) => number): Reading[] {
  const { response = [], error } = result;
  const scale = peakScale(result);
  const peaks = readProbes(probePeaks(result), ({ when, value }, at) => [
    reading({ result: 'amplitude', at, state: PEAK }, value, error, scale),
    reading({ result: 'peak-frequency', at }, when, error),
  ]);
  const each = someIndices(response.length).flatMap((index) => {
    const [{ frequency, probes }, scale] = [response[index], largest(index)];
    const state = `${frequency} Hz`;
    return readProbes(probes, ({ amplitude }, at) => [
      reading({ result: 'amplitude', at, state }, amplitude, error, scale),
    ]);
  });
  return [...peaks, ...each];
}
