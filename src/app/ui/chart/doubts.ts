/** How a series shows where it is not to be trusted. */
import uPlot from 'uplot';
import type { ChartSeries } from './chart-types';

const HOLLOW_RADIUS = 3.5;

/** Leaves the line out before each break, and to both sides of each doubtful value. */
export function gapsOf({
  breaks = [],
  doubtful = [],
}: Pick<ChartSeries, 'breaks' | 'doubtful'>): uPlot.Series.GapsRefiner {
  const ends = [...new Set([...breaks, ...doubtful, ...doubtful.map((index) => index + 1)])];
  return (plot, _series, _first, _last, missing) => {
    const [xs] = plot.data;
    const place = (index: number): number => Math.round(plot.valToPos(xs[index], 'x', true));
    const own = ends
      .filter((end) => end > 0 && end < xs.length)
      .map((end): [number, number] => [place(end - 1), place(end)]);
    const merged: uPlot.Series.Gaps = [];
    for (const [from, to] of [...missing, ...own].sort((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && from <= last[1]) last[1] = Math.max(last[1], to);
      else merged.push([from, to]);
    }
    return merged;
  };
}

export function drawDoubts(plot: uPlot, series: Pick<ChartSeries, 'doubtful'>[]): void {
  const { ctx, data } = plot;
  ctx.save();
  ctx.setLineDash([]);
  ctx.lineWidth = uPlot.pxRatio;
  ctx.fillStyle = getComputedStyle(plot.root).getPropertyValue('--surface');
  series.forEach(({ doubtful = [] }, line) => {
    for (const index of doubtful) {
      const value = data[line + 1]?.[index];
      if (typeof value !== 'number') continue;
      ctx.strokeStyle = (plot.series[line + 1].stroke as () => string)();
      ctx.beginPath();
      ctx.arc(
        plot.valToPos(data[0][index], 'x', true),
        plot.valToPos(value, 'y', true),
        HOLLOW_RADIUS * uPlot.pxRatio,
        0,
        2 * Math.PI,
      );
      ctx.fill();
      ctx.stroke();
    }
  });
  ctx.restore();
}
