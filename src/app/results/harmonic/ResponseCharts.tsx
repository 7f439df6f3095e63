import { type ReactElement, useMemo } from 'react';
import type { AnyResult } from '../../../engine/analyses/tables';
import { sizeOf } from '../../../engine/table';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { CHARTED_PROBES } from '../dynamics/Peak';
import { formatField } from '../fields/format';
import { StateChart, type StateLines } from '../parts/StateChart';
import { chartedResponse, isWide } from './charted-response';

export const formatLag = (degrees: number): string => (Number.isNaN(degrees) ? '–' : `${Math.round(degrees) % 360}°`);

/** `name` goes before the number of a probe. */
export function responseLines(result: AnyResult, key: 'amplitude' | 'phase', name = 'P'): StateLines {
  const { response, peaks } = chartedResponse(result);
  const series = response[0].probes.slice(0, CHARTED_PROBES).map((_, probe) => ({
    label: `${name}${probe + 1}`,
    values: response.map(({ probes }) => probes[probe][key]),
  }));
  return { x: response.map(({ frequency }) => frequency), series, peaks: key === 'amplitude' ? peaks : [] };
}

export function ResponseCharts({ answer: { result, picture } }: { answer: Answer }): ReactElement {
  const unit = useUnit('deflection');
  const [sizes, lags] = useMemo(() => [responseLines(result, 'amplitude'), responseLines(result, 'phase')], [result]);
  const shared = {
    xAxis: { label: 'Frequency, Hz', log: isWide(sizes.x) },
    chosen: picture.state >> 1,
    onPick: (frequency: number): void => useView.setState({ state: 2 * frequency }),
  };
  const largestAt = (state: number): number => sizeOf(sizes.series.map(({ values }) => values[state]));
  return (
    <>
      <StateChart
        {...shared}
        label="Frequency response"
        lines={sizes}
        units={{ y: unit }}
        yAxis={{ label: `Amplitude, ${unit.symbol}`, log: true }}
        format={(value, state) => formatField(value, result.error, unit, largestAt(state))}
      />
      <StateChart
        {...shared}
        label="Phase lag"
        height={90}
        lines={lags}
        yAxis={{ label: 'Lag, °', ticks: [0, 180, 360] }}
        format={formatLag}
      />
    </>
  );
}
