/** How a series shows where it is not to be trusted. */
import uPlot from 'uplot';
import type { ChartSeries } from './chart-types';

type Doubts = Pick<ChartSeries, 'breaks' | 'doubtful'>;

const HOLLOW_RADIUS = 3.5;

/** Leaves the line out before each break, and to both sides of each doubtful value. */
export function gapsOf({ breaks = [], doubtful = [] }: Doubts): uPlot.Series.GapsRefiner {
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

/** A dotted line across each break, and a ring in place of each doubtful dot. */
export function drawDoubts(plot: uPlot, series: Doubts[]): void {
  const { ctx, data } = plot;
  ctx.save();
  ctx.lineWidth = uPlot.pxRatio;
  ctx.fillStyle = getComputedStyle(plot.root).getPropertyValue('--surface');
  series.forEach(({ breaks = [], doubtful = [] }, line) => {
    const placeOf = (index: number): [x: number, y: number] | undefined => {
      const value = data[line + 1]?.[index];
      if (typeof value !== 'number') return undefined;
      return [plot.valToPos(data[0][index], 'x', true), plot.valToPos(value, 'y', true)];
    };
    ctx.strokeStyle = (plot.series[line + 1].stroke as () => string)();
    ctx.setLineDash([uPlot.pxRatio, 3 * uPlot.pxRatio]);
    for (const [from, to] of breaks.map((index) => [placeOf(index - 1), placeOf(index)])) {
      if (!from || !to) continue;
      ctx.beginPath();
      ctx.moveTo(...from);
      ctx.lineTo(...to);
      ctx.stroke();
    }
    ctx.setLineDash([]);
    for (const place of doubtful.map(placeOf)) {
      if (!place) continue;
      ctx.beginPath();
      ctx.arc(...place, HOLLOW_RADIUS * uPlot.pxRatio, 0, 2 * Math.PI);
      ctx.fill();
      ctx.stroke();
    }
  });
  ctx.restore();
}
