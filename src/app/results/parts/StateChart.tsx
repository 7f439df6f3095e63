import { type ReactElement, useMemo } from 'react';
import type { DynamicPeak } from '../../../engine/analyses/dynamics/peaks';
import { nearestIndex } from '../../../model/dynamic-lists';
import type { Unit } from '../../../model/units';
import { Chart, type ChartProps, type ChartSeries } from '../../ui/chart/Chart';

/** In SI, with a value for each state, in the states' own order. */
export interface StateLines {
  x: number[];
  series: ChartSeries[];
  /** The true peak of each line, which it is led through. */
  peaks?: DynamicPeak[];
}

interface Props extends Pick<ChartProps, 'label' | 'height' | 'xAxis' | 'yAxis'> {
  lines: StateLines;
  units?: { x?: Unit; y?: Unit };
  chosen: number;
  format(value: number, state: number): string;
  onPick(state: number): void;
}

/** A chart over the times, frequencies or steps of an analysis, from which one is picked. */
export function StateChart({ lines, units = {}, chosen, format, onPick, ...chart }: Props): ReactElement {
  const [across, up] = [units.x?.size ?? 1, units.y?.size ?? 1];
  const { states, ...plotted } = useMemo(() => {
    const { x, series, peaks = [] } = lines;
    const between = peaks
      .slice(0, series.length)
      .filter(({ when, value }) => Number.isFinite(value) && !x.includes(when));
    const places = [...x, ...new Set(between.map(({ when }) => when))].map((at, state) => ({ at, state }));
    places.sort((a, b) => a.at - b.at);
    const peakAt = (at: number, line: number): number => (peaks[line].when === at ? peaks[line].value : Number.NaN);
    return {
      states: places.map(({ at, state }) => (state < x.length ? state : nearestIndex(x, at))),
      x: places.map(({ at }) => at / across),
      series: series.map((own, line) => ({
        ...own,
        joined: peaks.length > 0,
        values: places.map(({ at, state }) => (own.values[state] ?? peakAt(at, line)) / up),
      })),
    };
  }, [lines, across, up]);
  return (
    <Chart
      {...chart}
      {...plotted}
      marker={lines.x[chosen] / across}
      format={(value, index) => format(value * up, states[index])}
      onPick={(index) => onPick(states[index])}
    />
  );
}
