/** A forced response folds back over its frequencies, which a chart of values over a rising x cannot draw. */

import { scaleLinear } from 'd3-scale';
import { type KeyboardEvent, type MouseEvent, type ReactElement, useRef } from 'react';
import type { ForcedPoint } from '../../engine/beam/solution';
import { clamp } from '../../geometry/plane';
import { formatNumber } from '../../model/format';
import { largestMagnitude } from '../../numerics/vectors';
import { CHARTED_PROBES } from '../results/dynamics/Peak';
import type { BeamAnswer } from '../store/results';
import chart from '../ui/chart/chart.module.css';
import { seriesToken, tickText } from '../ui/chart/plot-options';
import { useSize } from '../ui/use-size';
import styles from './forced.module.css';
import { choose, describeForced, useChoice, useFieldUnits, writeValue } from './shown';

const HEIGHT = 230;
const [LEFT, RIGHT, TOP, BOTTOM] = [40, 16, 8, 18];

/** The stable or the unstable parts. A fold belongs to both. */
function pathOf(points: ForcedPoint[], stable: boolean, place: (point: ForcedPoint) => number[]): string {
  let [path, drawing] = ['', false];
  for (let k = 1; k < points.length; k++) {
    const pair = [points[k - 1], points[k]];
    const wanted = pair[0].branch === pair[1].branch && pair.every((point) => point.stable || point.fold) === stable;
    if (wanted) path += `${drawing ? '' : `M${place(pair[0])}`}L${place(pair[1])}`;
    drawing = wanted;
  }
  return path;
}

export function ForcedCurve({ answer, points }: { answer: BeamAnswer; points: ForcedPoint[] }): ReactElement {
  const choice = useChoice(answer);
  const { w: unit } = useFieldUnits();
  const host = useRef<HTMLDivElement>(null);
  const width = Math.max(200, useSize(host).width);

  const shown = points[choice];
  const probes = [...shown.probes.keys()].slice(0, CHARTED_PROBES);
  const frequencies = points.map(({ frequency }) => frequency);
  const [low, high] = [Math.min(...frequencies), Math.max(...frequencies)];
  const peaks = Float64Array.from(points.flatMap((point) => probes.map((probe) => point.probes[probe].peak)));
  const top = (1.05 * Math.max(largestMagnitude(peaks), 1e-3 * answer.peaks.w)) / unit.size;
  const x = scaleLinear([low, high > low ? high : 2 * high], [LEFT, width - RIGHT]);
  const y = scaleLinear([0, top], [HEIGHT - BOTTOM, TOP]);
  const place = (point: ForcedPoint, probe: number): number[] => [
    x(point.frequency),
    y(point.probes[probe].peak / unit.size),
  ];

  function pick({ clientX, clientY, currentTarget }: MouseEvent): void {
    const box = currentTarget.getBoundingClientRect();
    const distance = ([px, py]: number[]): number => Math.hypot(box.left + px - clientX, box.top + py - clientY);
    const distances = points.map((point) => Math.min(...probes.map((probe) => distance(place(point, probe)))));
    choose(distances.indexOf(Math.min(...distances)));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const [stride, all] = [event.shiftKey ? 10 : 1, points.length];
    const steps: Record<string, number> = { ArrowLeft: -stride, ArrowRight: stride, Home: -all, End: all };
    if (!(event.key in steps)) return;
    choose(clamp(choice + steps[event.key], 0, all - 1));
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <figure className={chart.chart} aria-label="Forced response">
      <span>Peak deflection ({unit.symbol})</span>
      <div
        ref={host}
        className={styles.plot}
        role="slider"
        tabIndex={0}
        aria-label="Cursor of Forced response"
        aria-valuemin={0}
        aria-valuemax={points.length - 1}
        aria-valuenow={choice}
        aria-valuetext={describeForced(shown)}
        onClick={pick}
        onKeyDown={onKeyDown}
      >
        <svg width={width} height={HEIGHT} aria-hidden="true">
          {x.ticks(Math.max(3, width / 100)).map((tick) => (
            <g key={tick} transform={`translate(${x(tick)})`}>
              <line y1={TOP} y2={HEIGHT - BOTTOM} />
              <text y={HEIGHT - 4} textAnchor="middle">
                {tickText(tick)}
              </text>
            </g>
          ))}
          {y.ticks(4).map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <line x1={LEFT} x2={width - RIGHT} />
              <text x={LEFT - 4} y={3} textAnchor="end">
                {tickText(tick)}
              </text>
            </g>
          ))}
          {probes.map((probe) => (
            <g key={probe} style={{ color: `var(${seriesToken(probe)})` }}>
              <path d={pathOf(points, true, (point) => place(point, probe))} />
              <path className={styles.unstable} d={pathOf(points, false, (point) => place(point, probe))} />
              <circle r={4.5} transform={`translate(${place(shown, probe)})`} />
            </g>
          ))}
        </svg>
      </div>
      <span className={chart.axis} data-side="x">
        Frequency (Hz) <b>{formatNumber(shown.frequency, 4)}</b>
      </span>
      <figcaption className={chart.legend}>
        {probes.map((probe) => (
          <span key={probe}>
            <i className={chart.swatch} style={{ background: `var(${seriesToken(probe)})` }} />
            Probe {probe + 1} <b>{writeValue(answer, 'w', shown.probes[probe].peak, unit)}</b>
          </span>
        ))}
        <span>
          <i className={chart.swatch} data-dashed="true" />
          Unstable
        </span>
      </figcaption>
    </figure>
  );
}
