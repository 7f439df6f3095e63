import { type ReactElement, useMemo } from 'react';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Chart } from '../../ui/chart/Chart';
import { formatField } from '../format';
import { CHARTED_PROBES } from './Peak';
import { risingOrder } from './settings';

/** A sweep wider than this ratio has a logarithmic axis. */
const WIDE_SWEEP = 30;

export const formatLag = (degrees: number): string => `${Math.round(degrees) % 360}°`;

export function ResponseCharts({ answer: { result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('deflection');
  const { order, x, amplitudes, lags } = useMemo(() => {
    const { response = [] } = result;
    const order = risingOrder(response.map(({ frequency }) => frequency));
    const lines = (key: 'amplitude' | 'phase', size: number): { label: string; values: number[] }[] =>
      response[0].probes.slice(0, CHARTED_PROBES).map((_, probe) => ({
        label: `P${probe + 1}`,
        values: order.map((index) => response[index].probes[probe][key] / size),
      }));
    const x = order.map((index) => response[index].frequency);
    return { order, x, amplitudes: lines('amplitude', unit.size), lags: lines('phase', 1) };
  }, [result, unit.size]);
  const shared = {
    x,
    xAxis: { label: 'Frequency, Hz', log: x[0] > 0 && x[x.length - 1] > WIDE_SWEEP * x[0] },
    marker: result.response?.[picture.state >> 1].frequency,
    onPick: (index: number): void => useView.setState({ state: 2 * order[index] }),
  };
  const largestAt = (index: number): number => Math.max(...amplitudes.map(({ values }) => values[index])) * unit.size;
  return (
    <>
      <Chart
        {...shared}
        label="Frequency response"
        series={amplitudes}
        yAxis={{ label: `Amplitude, ${unit.symbol}`, log: true }}
        format={(value, index) => formatField(value * unit.size, result.error, unit, largestAt(index))}
      />
      <Chart
        {...shared}
        label="Phase lag"
        height={90}
        series={lags}
        yAxis={{ label: 'Lag, °', ticks: [0, 180, 360] }}
        format={formatLag}
      />
    </>
  );
}
