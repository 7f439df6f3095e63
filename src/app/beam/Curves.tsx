/** The chart over the whole of an analysis: its times, frequencies, load steps or amplitudes. */
import type { ReactNode } from 'react';
import { probePeaks } from '../../engine/analyses/dynamics/peaks';
import { formatResult } from '../../model/format';
import { throughPeaks } from '../results/dynamics/peak-lines';
import { risingOrder } from '../results/dynamics/settings';
import { chartedResponse } from '../results/harmonic/charted-response';
import type { BeamAnswer } from '../store/results';
import { Chart } from '../ui/chart/Chart';
import { Note } from '../ui/layout';
import { ForcedCurve } from './ForcedCurve';
import { choose, HERTZ, responseScale, useChoice, useFieldUnits, writeValue } from './shown';

const HEIGHT = 190;
const MOST_PROBES = 6;
/** The linear line stops at this multiple of the true deflection, or it would flatten the curve. */
const LINEAR_REACH = 5;

export function Curves({ answer }: { answer: BeamAnswer }): ReactNode {
  const choice = useChoice(answer);
  const { w: unit } = useFieldUnits();
  const { history, response, steps, backbone, forcedResponse, linearDeflection, error } = answer.result;
  const probes = (answer.model.probes ?? [])
    .slice(0, MOST_PROBES)
    .map((_, probe) => ({ probe, label: `Probe ${probe + 1}` }));
  const deflection = { label: `Deflection (${unit.symbol})` };
  const shared = {
    height: HEIGHT,
    onPick: choose,
    format: (value: number): string => writeValue(answer, 'w', value * unit.size, unit),
  };

  if ((history || response) && probes.length === 0) return <Note>Add a probe to chart its motion.</Note>;
  if (forcedResponse) return <ForcedCurve answer={answer} points={forcedResponse} />;
  if (history) {
    const order = risingOrder(history.map(({ time }) => time));
    const series = probes.map(({ probe, label }) => ({
      label,
      values: order.map((index) => history[index].probes[probe].w / unit.size),
    }));
    const x = order.map((index) => history[index].time);
    const { listed, ...lines } = throughPeaks({ x, series }, probePeaks(answer.result), [1, unit.size]);
    return (
      <Chart
        {...shared}
        {...lines}
        label="History"
        marker={history[choice].time}
        xAxis={{ label: 'Time (s)' }}
        yAxis={deflection}
        onPick={(index) => choose(order[listed(index)])}
      />
    );
  }
  if (response) {
    const order = risingOrder(response.map(({ frequency }) => frequency));
    const charted = chartedResponse(answer.result);
    const series = probes.map(({ probe, label }) => ({
      label,
      values: order.map((index) => charted.response[index].probes[probe].amplitude / unit.size),
    }));
    const x = order.map((index) => response[index].frequency);
    const { listed, ...lines } = throughPeaks({ x, series }, charted.peaks, [1, unit.size]);
    return (
      <Chart
        {...shared}
        {...lines}
        label="Frequency response"
        marker={response[choice].frequency}
        xAxis={{ label: 'Frequency (Hz)' }}
        yAxis={{ label: `Amplitude (${unit.symbol})`, log: true }}
        format={(value, index) =>
          writeValue(answer, 'w', value * unit.size, unit, responseScale(answer, order[listed(index)]))
        }
        onPick={(index) => choose(order[listed(index)])}
      />
    );
  }
  if (steps?.length) {
    const points = [
      ...(linearDeflection === undefined ? [] : [{ factor: 0, maxDeflection: 0, index: 0 }]),
      ...steps.map((step, index) => ({ ...step, index })),
    ].sort((a, b) => a.factor - b.factor);
    const series = [
      { label: 'Largest deflection', dots: true, values: points.map((point) => point.maxDeflection / unit.size) },
      ...(linearDeflection === undefined
        ? []
        : [
            {
              label: 'Linear theory',
              faint: true,
              values: points.map(({ factor }) =>
                Math.abs(factor * linearDeflection) > LINEAR_REACH * answer.peaks.w
                  ? Number.NaN
                  : (factor * linearDeflection) / unit.size,
              ),
            },
          ]),
    ];
    return (
      <Chart
        {...shared}
        label="Load and deflection"
        x={points.map(({ factor }) => factor)}
        marker={steps[choice].factor}
        xAxis={{ label: 'Load factor' }}
        yAxis={deflection}
        series={series}
        onPick={(index) => choose(points[index].index)}
      />
    );
  }
  if (!backbone?.length) return null;
  const points = backbone.map((point, index) => ({ ...point, index })).sort((a, b) => a.amplitude - b.amplitude);
  return (
    <Chart
      label="Backbone curve"
      height={HEIGHT}
      x={points.map(({ amplitude }) => amplitude / unit.size)}
      marker={backbone[choice].amplitude / unit.size}
      xAxis={{ label: `Amplitude at probe 1 (${unit.symbol})` }}
      yAxis={{ label: 'Frequency (Hz)' }}
      series={[{ label: 'Frequency', dots: true, values: points.map(({ omega }) => omega / (2 * Math.PI)) }]}
      format={(value) => formatResult(value, error, HERTZ)}
      onPick={(index) => choose(points[index].index)}
    />
  );
}
