import type { ReactElement } from 'react';
import { withUnitLabel } from '../../../model/format';
import type { Cell } from '../../../studies/sweep/view/view';
import { cellText } from '../../../studies/sweep/view/wording';
import { Chart, type ChartSeries } from '../../ui/chart/Chart';
import type { Shown } from './curves';
import { useUnits } from './units';

export const CHART_HEIGHT = 320;
/** Positive values that span this ratio are drawn on a logarithmic axis. */
const WIDE = { x: 100, y: 1000 };

function isWide(values: number[], ratio: number): boolean {
  const finite = values.filter(Number.isFinite);
  return Math.min(...finite) > 0 && Math.max(...finite) >= ratio * Math.min(...finite);
}

/** Only steps that grow: an even range that merely starts near zero keeps an even axis. */
function isLogarithmic(values: number[]): boolean {
  return isWide(values, WIDE.x) && values[Math.floor(values.length / 2)] < 0.35 * values[values.length - 1];
}

const indicesOf = (cells: Cell[], test: (cell: Cell) => boolean): number[] =>
  cells.flatMap((cell, index) => (test(cell) ? index : []));

export function SweepChart({ findings, curves, unit, title }: Shown): ReactElement {
  const units = useUnits();
  const [first] = findings.parameters;
  const along = units.of(first.measure);
  const texts = curves.map(({ cells }) => cells.map((cell) => cellText(cell, unit.size)));
  const series = curves.map(
    ({ label, look, cells }, line): ChartSeries => ({
      label,
      look,
      dots: true,
      // Round-off about zero would otherwise fill the chart as though it were a result.
      values: cells.map(({ value }, index) => (texts[line][index] === '0' ? 0 : value / unit.size)),
      breaks: indicesOf(cells, ({ poorMatch }) => poorMatch !== undefined),
      doubtful: indicesOf(cells, ({ point }) => point.status === 'unconverged'),
    }),
  );
  const format = (value: number, index: number): string => {
    const line = series.findIndex(({ values }) => values[index] === value);
    return texts[line]?.[index] ?? '–';
  };
  return (
    <Chart
      label={`${title} against ${first.label}`}
      x={first.values.map((value) => value / along.size)}
      series={series}
      xAxis={{ label: withUnitLabel(first.label, along), log: isLogarithmic(first.values) }}
      yAxis={{
        label: title,
        log: isWide(
          series.flatMap(({ values }) => Array.from(values)),
          WIDE.y,
        ),
      }}
      height={CHART_HEIGHT}
      format={format}
    />
  );
}
