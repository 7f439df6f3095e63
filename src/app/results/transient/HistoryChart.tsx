import { type ReactElement, useMemo } from 'react';
import { probePeaks } from '../../../engine/analyses/dynamics/peaks';
import { FIELDS } from '../../../engine/field-names';
import type { Answer } from '../../store/results';
import { Chart } from '../../ui/chart/Chart';
import { CHARTED_PROBES } from '../dynamics/Peak';
import { throughPeaks } from '../dynamics/peak-lines';
import { risingOrder } from '../dynamics/settings';
import { durationOf, timeUnit } from '../dynamics/time-unit';
import { formatField } from '../fields/format';
import { useFieldUnit } from '../fields/use-field-unit';
import { useAsked } from '../parts/use-asked';
import { goTo } from './playback';

/** The field on show, at the probes and against time. */
export function HistoryChart({ answer }: { answer: Answer }): ReactElement | null {
  const { reply } = useAsked(answer, 'histories', [answer.picture.field, CHARTED_PROBES]);
  const { result } = answer;
  const unit = useFieldUnit(reply?.field ?? 'w', false);
  const data = useMemo(() => {
    if (!reply) return null;
    const order = risingOrder(reply.times);
    const clock = timeUnit(durationOf(reply.times));
    const lines = {
      x: order.map((state) => reply.times[state] / clock.size),
      series: reply.values.map((values, probe) => ({
        label: `P${probe + 1}`,
        values: order.map((state) => values[state] / unit.size),
      })),
    };
    const peaks = reply.field === 'w' ? probePeaks(result) : [];
    return {
      order,
      clock,
      ...throughPeaks(lines, peaks.length < lines.series.length ? [] : peaks, [clock.size, unit.size]),
      scale: reply.values.flat().reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0),
    };
  }, [reply, result, unit.size]);
  if (!reply || !data) return null;
  const { symbol, quantity } = FIELDS[reply.field];
  const { error, momentError, shearError, history = [] } = result;
  const own = quantity === 'deflection' ? error : quantity === 'shear' ? shearError : momentError;
  return (
    <Chart
      label="History at the probes"
      x={data.x}
      series={data.series}
      xAxis={{ label: `t, ${data.clock.symbol}` }}
      yAxis={{ label: `${symbol}, ${unit.symbol}` }}
      marker={history[answer.picture.state].time / data.clock.size}
      format={(value) => formatField(value * unit.size, own, unit, data.scale)}
      onPick={(index) => goTo(data.order[data.listed(index)])}
    />
  );
}
