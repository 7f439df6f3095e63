/** The chart over the whole of an analysis: its times, frequencies, load steps or amplitudes. */
import type { ReactNode } from 'react';
import { probePeaks } from '../../engine/analyses/dynamics/peaks';
import { formatResult, withUnitLabel } from '../../model/format';
import { CHARTED_PROBES } from '../results/dynamics/Peak';
import { responseLines } from '../results/harmonic/ResponseCharts';
import { loadLines } from '../results/large-deflection/LoadCurve';
import { StateChart } from '../results/parts/StateChart';
import type { BeamAnswer } from '../store/results';
import { Note } from '../ui/layout';
import { ForcedCurve } from './ForcedCurve';
import { choose, HERTZ, responseScale, useChoice, useFieldUnits, writeValue } from './shown';

/** The linear line stops at this multiple of the true deflection. */
const MOST_LINEAR = 5;

export function Curves({ answer }: { answer: BeamAnswer }): ReactNode {
  const { w: unit } = useFieldUnits();
  const { model, result } = answer;
  const { history, response, steps, backbone, forcedResponse } = result;
  const shared = {
    height: 190,
    units: { y: unit },
    yAxis: { label: withUnitLabel('Deflection', unit) },
    chosen: useChoice(answer),
    onPick: (state: number): void => choose(state < answer.shapes.length ? state : 0),
    format: (value: number, state: number): string =>
      writeValue(answer, 'w', value, unit, response ? responseScale(answer, state) : undefined),
  };

  if ((history || response) && !model.probes?.length) return <Note>Add a probe to chart its motion.</Note>;
  if (forcedResponse) return <ForcedCurve answer={answer} points={forcedResponse} />;
  if (history) {
    const series = history[0].probes.slice(0, CHARTED_PROBES).map((_, probe) => ({
      label: `Probe ${probe + 1}`,
      values: history.map(({ probes }) => probes[probe].w),
    }));
    const lines = { x: history.map(({ time }) => time), series, peaks: probePeaks(result) };
    return <StateChart {...shared} label="History" lines={lines} xAxis={{ label: 'Time (s)' }} />;
  }
  if (response) {
    const axes = { xAxis: { label: 'Frequency (Hz)' }, yAxis: { label: withUnitLabel('Amplitude', unit), log: true } };
    return (
      <StateChart
        {...shared}
        {...axes}
        label="Frequency response"
        lines={responseLines(result, 'amplitude', 'Probe ')}
      />
    );
  }
  if (steps?.length) {
    const lines = loadLines(result, ['Largest deflection', 'Linear theory'], MOST_LINEAR * answer.peaks.w);
    return <StateChart {...shared} label="Load and deflection" lines={lines} xAxis={{ label: 'Load factor' }} />;
  }
  if (!backbone?.length) return null;
  const series = [{ label: 'Frequency', dots: true, values: backbone.map(({ omega }) => omega / (2 * Math.PI)) }];
  return (
    <StateChart
      {...shared}
      label="Backbone curve"
      lines={{ x: backbone.map(({ amplitude }) => amplitude), series }}
      units={{ x: unit }}
      xAxis={{ label: withUnitLabel('Amplitude at probe 1', unit) }}
      yAxis={{ label: 'Frequency (Hz)' }}
      format={(value) => formatResult(value, result.error, HERTZ)}
    />
  );
}
