import { type ReactElement, useMemo } from 'react';
import { errorOf } from '../../../engine/analyses/columns';
import { probePeaks } from '../../../engine/analyses/dynamics/peaks';
import { FIELDS } from '../../../engine/field-names';
import { sizeOf } from '../../../engine/table';
import type { Answer } from '../../store/results';
import { CHARTED_PROBES } from '../dynamics/Peak';
import { durationOf, timeUnit } from '../dynamics/time-unit';
import { formatField } from '../fields/format';
import { useFieldUnit } from '../fields/use-field-unit';
import { StateChart } from '../parts/StateChart';
import { useAsked } from '../parts/use-asked';
import { goTo } from './playback';

/** The field on show, at the probes and against time. */
export function HistoryChart({ answer }: { answer: Answer }): ReactElement | null {
  const { result, picture } = answer;
  const { reply } = useAsked(answer, 'histories', [picture.field, CHARTED_PROBES]);
  const unit = useFieldUnit(reply?.field ?? 'w');
  const lines = useMemo(() => {
    if (!reply) return null;
    const series = reply.values.map((values, probe) => ({ label: `P${probe + 1}`, values }));
    const peaks = reply.field === 'w' ? probePeaks(result) : [];
    const scale = sizeOf(reply.values.flat());
    return { x: reply.times, series, peaks: peaks.length < series.length ? [] : peaks, scale };
  }, [reply, result]);
  if (!reply || !lines) return null;
  const { symbol, quantity } = FIELDS[reply.field];
  const clock = timeUnit(durationOf(reply.times));
  return (
    <StateChart
      label="History at the probes"
      lines={lines}
      units={{ x: clock, y: unit }}
      xAxis={{ label: `t, ${clock.symbol}` }}
      yAxis={{ label: `${symbol}, ${unit.symbol}` }}
      chosen={picture.state}
      format={(value) => formatField(value, errorOf(result, quantity), unit, lines.scale)}
      onPick={goTo}
    />
  );
}
