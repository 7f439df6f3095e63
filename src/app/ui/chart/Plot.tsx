import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { clamp } from '../../../geometry/plane';
import { formatNumber } from '../../../model/format';
import { usePreferences } from '../../store/preferences';
import styles from './chart.module.css';
import type { ChartProps } from './chart-types';
import { drawDoubts } from './doubts';
import { type PlotLook, plotOptions, plotted } from './plot-options';
import { Swatch } from './Swatch';

const fourDigits = (value: number): string => (Number.isFinite(value) ? formatNumber(value, 4) : '–');

function drawMarker(plot: uPlot, marker: number | undefined): void {
  if (marker === undefined) return;
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.fillStyle = getComputedStyle(plot.root).getPropertyValue('--ink');
  ctx.fillRect(Math.round(plot.valToPos(marker, 'x', true)), bbox.top, uPlot.pxRatio, bbox.height);
  ctx.restore();
}

export default function Plot(props: ChartProps & { height: number }): ReactElement {
  const { label, x, series, xAxis, yAxis, height, format = fourDigits, onPick } = props;
  const host = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const latest = useRef(props);
  const [cursor, setCursor] = useState<number | null>(null);
  const theme = usePreferences((preferences) => preferences.theme);
  const look = JSON.stringify({
    series: series.map(({ values: _, ...rest }) => rest),
    logX: xAxis.log,
    wholeX: xAxis.whole,
    logY: yAxis.log,
    ticksY: yAxis.ticks,
  } satisfies PlotLook);

  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const follow = ({ cursor: { idx = null } }: uPlot): void => {
      setCursor(idx);
      latest.current.onCursor?.(idx);
    };
    const parsed: PlotLook = JSON.parse(look);
    const made = new uPlot(
      {
        ...plotOptions(element, parsed),
        width: element.clientWidth,
        height,
        hooks: {
          setCursor: [follow],
          draw: [(drawn) => drawMarker(drawn, latest.current.marker), (drawn) => drawDoubts(drawn, parsed.series)],
        },
      },
      [[], ...parsed.series.map(() => [])],
      element,
    );
    plot.current = made;
    const observer = new ResizeObserver(() => made.setSize({ width: element.clientWidth, height }));
    observer.observe(element);
    return () => {
      observer.disconnect();
      made.destroy();
      latest.current.onCursor?.(null);
    };
  }, [look, height]);

  // biome-ignore lint/correctness/useExhaustiveDependencies: a new plot, theme or marker needs a new drawing too
  useEffect(() => {
    const kept = Array.from(x, (_, index) => index).filter((index) => !xAxis.log || x[index] > 0);
    const first = kept[0] ?? 0;
    // Values left of a logarithmic axis keep their places, so that indices stay those of the caller.
    const xs = Array.from(x, (_, index) => x[Math.max(index, first)]);
    const lines = series.map(({ values }) => plotted(values, yAxis).fill(null, 0, first));
    plot.current?.setData([xs, ...lines]);
  }, [x, series, look, height, theme, props.marker]);

  function onKeyDown(event: KeyboardEvent): void {
    const stride = Math.ceil(x.length / (event.shiftKey ? 10 : 60));
    const steps: Record<string, number> = { ArrowLeft: -stride, ArrowRight: stride, Home: -x.length, End: x.length };
    if (event.key === 'Enter' && cursor !== null && onPick) onPick(cursor);
    else if (event.key in steps && plot.current) {
      const next = clamp((cursor ?? 0) + steps[event.key], 0, x.length - 1);
      plot.current.setCursor({ left: Math.max(0, plot.current.valToPos(x[next], 'x')), top: 1 });
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const index = cursor !== null && cursor < x.length ? cursor : null;
  const place = index === null ? '' : fourDigits(x[index]);
  const texts = series.map(({ values }) => (index === null ? '' : format(values[index], index)));
  return (
    <figure className={styles.chart} aria-label={label}>
      <span className={styles.axis}>{yAxis.label}</span>
      <div
        ref={host}
        className={styles.plot}
        style={{ height, cursor: onPick && 'pointer' }}
        role="slider"
        tabIndex={0}
        aria-label={`Cursor of ${label}`}
        aria-valuemin={x[0]}
        aria-valuemax={x[x.length - 1]}
        aria-valuenow={x[index ?? 0]}
        aria-valuetext={[`${xAxis.label} ${place}`, ...series.map((line, i) => `${line.label} ${texts[i]}`)].join(', ')}
        onKeyDown={onKeyDown}
        onBlur={() => plot.current?.setCursor({ left: -10, top: -10 })}
        onClick={() => index !== null && onPick?.(index)}
      />
      <span className={styles.axis} data-side="x">
        {xAxis.label} <b>{place}</b>
      </span>
      <figcaption className={styles.legend}>
        {series.map((line, i) => (
          <span key={line.label}>
            <Swatch look={line.look ?? i} rule={line.rule} />
            {line.label} <b>{texts[i]}</b>
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
