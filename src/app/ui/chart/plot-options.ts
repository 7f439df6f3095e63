import type uPlot from 'uplot';
import { formatNumber, formatScientific, withMinus } from '../../../model/format';
import type { ChartAxis, ChartSeries } from './chart-types';
import { gapsOf } from './doubts';
import { snapToDot } from './snap';

const TOKENS = ['--accent', '--load', '--good', '--ink', '--danger', '--warning'];
const FONT = '10px Inter, system-ui, sans-serif';
const LOG = 3;
const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5].flatMap((decade) => [decade, 2 * decade, 5 * decade]);

export interface PlotLook {
  series: Omit<ChartSeries, 'values'>[];
  logX?: boolean;
  wholeX?: boolean;
  logY?: boolean;
  ticksY?: number[];
}

export function seriesToken(index: number): string {
  return TOKENS[index % TOKENS.length];
}

export function isDashed(index: number): boolean {
  return Math.floor(index / TOKENS.length) % 2 === 1;
}

export function tickText(value: number | null): string {
  return value === null ? '' : withMinus(formatNumber(value, 5));
}

/** The last label of an x axis has room for six digits, and a seventh that was cut off would misread. */
function shortTicks(ticks: (number | null)[]): string[] {
  if (ticks.every((tick) => Math.abs(tick ?? 0) < 1e6)) return ticks.map(tickText);
  return ticks.map((tick) => (tick === null ? '' : withMinus(formatNumber(tick, 5, 1e3))));
}

export function plotted(values: ArrayLike<number>, { log }: ChartAxis): (number | null)[] {
  return Array.from(values, (value) => (Number.isFinite(value) && !(log && value <= 0) ? value : null));
}

/** A canvas knows no CSS variables, so colours are looked up at each draw and follow the theme. */
export function plotOptions(
  host: Element,
  { series, logX, wholeX, logY, ticksY }: PlotLook,
): Omit<uPlot.Options, 'width' | 'height'> {
  const colour = (token: string) => (): string => getComputedStyle(host).getPropertyValue(token).trim();
  const axis: uPlot.Axis = {
    font: FONT,
    stroke: colour('--muted'),
    grid: { stroke: colour('--border'), width: 1 },
    ticks: { show: false },
    gap: 4,
    values: (_, ticks) => ticks.map(tickText),
  };
  // Nine lines to a decade would hide the curves of a small chart.
  const decades: uPlot.Axis.Grid = {
    ...axis.grid,
    filter: (_, ticks) => ticks.map((tick) => (formatScientific(tick, 4).startsWith('1.000') ? tick : null)),
  };
  const widest = (_: uPlot, texts: string[] | null): number =>
    8 + 6.2 * Math.max(2, ...(texts ?? []).map((text) => text.length));
  const scattered = series.map(({ scatter }) => Boolean(scatter));
  return {
    legend: { show: false },
    padding: [6, 22, 0, 0],
    cursor: {
      y: false,
      // uPlot would take a snapped cursor for a drag, and swallow the click.
      drag: { x: false, y: false, click: () => undefined },
      points: { size: 6 },
      ...(scattered.includes(true) && { move: (plot, left, top) => snapToDot(plot, scattered, left, top) }),
    },
    scales: {
      x: { time: false, distr: logX ? LOG : 1 },
      y: { distr: logY ? LOG : 1, ...(ticksY && { range: [ticksY[0], ticksY[ticksY.length - 1]] }) },
    },
    axes: [
      {
        ...axis,
        size: 18,
        space: 44,
        values: (_, ticks) => shortTicks(ticks),
        ...(wholeX && { incrs: WHOLE_STEPS }),
        ...(logX && { grid: decades }),
      },
      { ...axis, size: widest, space: 26, ...(ticksY && { splits: ticksY }), ...(logY && { grid: decades }) },
    ],
    series: [
      {},
      ...series.map(({ label, faint, rule, filled, dots, scatter, joined, look, ...doubts }, index): uPlot.Series => {
        const stroke = colour(rule ? '--muted' : seriesToken(look ?? index));
        return {
          label,
          stroke,
          width: faint || rule ? 1 : 2,
          dash: !rule && isDashed(look ?? index) ? [5 * devicePixelRatio, 4 * devicePixelRatio] : undefined,
          spanGaps: joined,
          ...((doubts.breaks || doubts.doubtful) && { gaps: gapsOf(doubts) }),
          alpha: faint ? 0.7 : 1,
          fill: filled ? () => `color-mix(in srgb, ${stroke()} 14%, transparent)` : undefined,
          points: { show: Boolean(dots || scatter), size: scatter ? 4 : 5, fill: stroke },
          ...(scatter && { paths: () => null }),
        };
      }),
    ],
  };
}
