import type { DynamicPeak } from '../../../engine/analyses/dynamics/peaks';
import { nearestIndex } from '../../../model/dynamic-lists';
import type { ChartSeries } from '../../ui/chart/Chart';

interface Lines {
  x: number[];
  series: ChartSeries[];
}

/**
 * Leads the line of each probe through its true peak. `sizes` are the units of x and of the values, and `listed` gives
 * the nearest of the given places to one of the new ones.
 */
export function throughPeaks(
  { x, series }: Lines,
  peaks: DynamicPeak[],
  sizes: [x: number, value: number],
): Lines & { listed(index: number): number } {
  const own = peaks
    .slice(0, series.length)
    .map(({ when, value }) => ({ at: when / sizes[0], value: value / sizes[1] }));
  const added = new Set(own.filter(({ at, value }) => Number.isFinite(value) && !x.includes(at)).map(({ at }) => at));
  const places = [...x.map((at, index) => ({ at, index })), ...[...added].map((at) => ({ at, index: -1 }))];
  places.sort((a, b) => a.at - b.at);
  return {
    x: places.map(({ at }) => at),
    series: series.map((line, probe) => ({
      ...line,
      joined: peaks.length > 0,
      values: places.map(({ at, index }) =>
        index >= 0 ? line.values[index] : at === own[probe].at ? own[probe].value : Number.NaN,
      ),
    })),
    listed: (index) => (places[index].index >= 0 ? places[index].index : nearestIndex(x, places[index].at)),
  };
}
