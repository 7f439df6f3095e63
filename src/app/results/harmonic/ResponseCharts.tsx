import { type ReactElement, useMemo } from 'react';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Chart } from '../../ui/chart/Chart';
import { CHARTED_PROBES } from '../dynamics/Peak';
import { throughPeaks } from '../dynamics/peak-lines';
import { risingOrder } from '../dynamics/settings';
import { formatField } from '../fields/format';
import { chartedResponse } from './charted-response';

/** A sweep wider than this ratio has a logarithmic axis. */
const WIDE_SWEEP = 30;

export const formatLag = (degrees: number): string => (Number.isNaN(degrees) ? '–' : `${Math.round(degrees) % 360}°`);

export function ResponseCharts({ answer: { result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('deflection');
  const { order, x, amplitudes, lags } = useMemo(() => {
    const { response, peaks } = chartedResponse(result);
    const order = risingOrder(response.map(({ frequency }) => frequency));
    const lines = (key: 'amplitude' | 'phase', size: number): { label: string; values: number[] }[] =>
      response[0].probes.slice(0, CHARTED_PROBES).map((_, probe) => ({
        label: `P${probe + 1}`,
        values: order.map((index) => response[index].probes[probe][key] / size),
      }));
    const x = order.map((index) => response[index].frequency);
    const amplitudes = throughPeaks({ x, series: lines('amplitude', unit.size) }, peaks, [1, unit.size]);
    return { order, x, amplitudes, lags: lines('phase', 1) };
  }, [result, unit.size]);
  const show = (index: number): void => useView.setState({ state: 2 * order[index] });
  const shared = {
    xAxis: { label: 'Frequency, Hz', log: x[0] > 0 && x[x.length - 1] > WIDE_SWEEP * x[0] },
    marker: result.response?.[picture.state >> 1].frequency,
  };
  const largestAt = (index: number): number =>
    Math.max(...amplitudes.series.map(({ values }) => values[index] || 0)) * unit.size;
  return (
    <>
      <Chart
        {...shared}
        label="Frequency response"
        x={amplitudes.x}
        series={amplitudes.series}
        onPick={(index) => show(amplitudes.listed(index))}
        yAxis={{ label: `Amplitude, ${unit.symbol}`, log: true }}
        format={(value, index) => formatField(value * unit.size, result.error, unit, largestAt(index))}
      />
      <Chart
        {...shared}
        label="Phase lag"
        height={90}
        x={x}
        series={lags}
        onPick={show}
        yAxis={{ label: 'Lag, °', ticks: [0, 180, 360] }}
        format={formatLag}
      />
    </>
  );
}
