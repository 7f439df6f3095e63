/** The readings that plates and beams take alike. */
import type { BeamResult } from '../../engine/beam/solution';
import type { ResponseResult, Result } from '../../engine/result';
import type { Reading } from './findings';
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

/** `largest` gives the largest amplitude anywhere at one of the frequencies, which its error is measured against. */
export function responseReadings(
  response: ResponseResult[],
  error: number | null,
  largest: (index: number) => number,
): Reading[] {
  const peaks = readProbes(response[0]?.probes, (_, at, probe) => {
    const index = indexOfLargest(response, ({ probes }) => probes[probe].amplitude);
    const { frequency, probes } = response[index];
    // The true peak lies anywhere between the frequencies to each side.
    const gaps = response.map((other) => other.frequency - frequency);
    const [above, below] = [1, -1].map((side) =>
      gaps.reduce((least, gap) => (gap * side > 0 ? Math.min(least, gap * side) : least), Infinity),
    );
    const gap = Math.max(0, ...[above, below].filter(Number.isFinite));
    return [
      reading({ result: 'amplitude', at, state: PEAK }, probes[probe].amplitude, error, largest(index)),
      reading(
        { result: 'peak-frequency', at },
        frequency,
        error === null ? null : Math.max(error, gap / frequency || 0),
      ),
    ];
  });
  const each = someIndices(response.length).flatMap((index) => {
    const [{ frequency, probes }, scale] = [response[index], largest(index)];
    const state = `${frequency} Hz`;
    return readProbes(probes, ({ amplitude }, at) => [
      reading({ result: 'amplitude', at, state }, amplitude, error, scale),
    ]);
  });
  return [...peaks, ...each];
}
