/** The charts over a whole analysis that plates and beams have in common. */

import { type DynamicPeak, peakScale, probePeaks } from '../../engine/analyses/dynamics/peaks';
import type { BeamResult } from '../../engine/beam/solution';
import type { Result } from '../../engine/result';
import { sizeOf } from '../../engine/table';
import { formatResult } from '../../model/format';
import type { Point } from '../../model/types';
import type { Unit } from '../../model/units';
import { CHARTED_PROBES } from '../results/dynamics/Peak';
import { durationOf, timeUnit } from '../results/dynamics/time-unit';
import { chartedResponse, isWide } from '../results/harmonic/charted-response';
import { loadLines } from '../results/large-deflection/LoadCurve';
import type { Graph, Line } from './content';

/** The linear line stops at this multiple of the true deflection, or it would flatten the curve. */
const LINEAR_REACH = 2;

const rising = (points: Point[]): Point[] => points.toSorted((a, b) => a[0] - b[0]);

export function probeLines(count: number, points: (probe: number) => Point[]): Line[] {
  return Array.from({ length: Math.min(count, CHARTED_PROBES) }, (_, probe) => ({
    label: `P${probe + 1}`,
    points: points(probe),
  }));
}

export const atProbes = (count: number): string =>
  count > CHARTED_PROBES ? `at the first ${CHARTED_PROBES} of ${count} probes` : 'at the probes';

function loadCurve(result: Result | BeamResult, unit: Unit): Graph {
  const { x, series } = loadLines(result, []);
  const curve = rising(x.map((factor, step) => [factor, series[0].values[step] / unit.size]));
  const linear = result.linearDeflection;
  const lines: Line[] = [{ label: 'Large deflection', points: curve, dots: true }];
  if (linear) {
    const reach = (LINEAR_REACH * sizeOf(curve.map(([, w]) => w)) * unit.size) / Math.abs(linear);
    const ends = [Math.max(curve[0][0], -reach), Math.min(curve[curve.length - 1][0], reach)];
    lines.push({ label: 'Linear theory', dashed: true, points: ends.map((end) => [end, (end * linear) / unit.size]) });
  }
  return {
    title: 'Load and largest deflection',
    x: { label: 'Load factor' },
    y: { label: `w (${unit.symbol})` },
    lines,
  };
}

/** `value` reads one field at a probe, in SI. */
export function historyGraph<Probe>(
  history: { time: number; probes: Probe[] }[],
  { name, symbol, unit }: { name: string; symbol: string; unit: Unit },
  value: (probe: Probe) => number | null,
): Graph {
  const clock = timeUnit(durationOf(history.map(({ time }) => time)));
  const count = history[0].probes.length;
  return {
    title: `${name} ${atProbes(count)}`,
    x: { label: `Time (${clock.symbol})` },
    y: { label: `${symbol} (${unit.symbol})` },
    form: symbol === 'w' ? undefined : 'strip',
    lines: probeLines(count, (probe) =>
      rising(history.map(({ time, probes }) => [time / clock.size, (value(probes[probe]) ?? Number.NaN) / unit.size])),
    ),
  };
}

function responseGraphs(response: NonNullable<Result['response']>, unit: Unit): Graph[] {
  const sorted = response.toSorted((a, b) => a.frequency - b.frequency);
  const x = { label: 'Frequency (Hz)', log: isWide(sorted.map(({ frequency }) => frequency)) };
  const count = sorted[0].probes.length;
  const amplitudes = probeLines(count, (probe) =>
    sorted.map(({ frequency, probes }) => [frequency, probes[probe].amplitude / unit.size]),
  );
  const lags = probeLines(count, (probe) =>
    sorted.flatMap(({ frequency, probes }, index): Point[] => {
      const point: Point = [frequency, probes[probe].phase];
      // A lag that passes 360° comes in again at 0°, and does not fall there.
      const wraps = index > 0 && Math.abs(point[1] - sorted[index - 1].probes[probe].phase) > 270;
      return wraps ? [[frequency, Number.NaN], point] : [point];
    }),
  );
  return [
    { title: `Amplitude ${atProbes(count)}`, x, y: { label: `w (${unit.symbol})`, log: true }, lines: amplitudes },
    { title: 'Lag behind the load', x, y: { label: 'Lag (°)', ticks: [0, 180, 360] }, lines: lags, form: 'strip' },
  ];
}

/** Leads the line of each probe through its true peak, and writes the highest beside it. `size` is the unit of x. */
function withPeaks(graph: Graph, result: Result | BeamResult, size: number, unit: Unit): Graph {
  const peaks = probePeaks(result).slice(0, graph.lines.length);
  const pointOf = ({ when, value }: DynamicPeak): Point => [when / size, value / unit.size];
  const lines = graph.lines.map((line, probe) =>
    Number.isFinite(peaks[probe].value) ? { ...line, points: rising([...line.points, pointOf(peaks[probe])]) } : line,
  );
  const highest = peaks.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
  const marked = highest.value !== 0 && Number.isFinite(highest.value);
  return {
    ...graph,
    lines,
    marks: marked
      ? [{ at: pointOf(highest), text: formatResult(highest.value, result.error, unit, peakScale(result)) }]
      : [],
  };
}

/** `unit` is that of deflections. */
export function curves(result: Result | BeamResult, unit: Unit): Graph[] {
  const { steps, history, response } = result;
  if (steps?.length) return [loadCurve(result, unit)];
  if (history?.[0]?.probes.length) {
    const graph = historyGraph<{ w: number }>(history, { name: 'Deflection', symbol: 'w', unit }, ({ w }) => w);
    return [withPeaks(graph, result, timeUnit(durationOf(history.map(({ time }) => time))).size, unit)];
  }
  if (!response?.[0]?.probes.length) return [];
  const [amplitudes, lags] = responseGraphs(chartedResponse(result).response, unit);
  return [withPeaks(amplitudes, result, 1, unit), lags];
}
