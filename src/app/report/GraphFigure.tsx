// biome-ignore-all lint/suspicious/noArrayIndexKey: lines and marks never move
/** The app's charts are canvases that size themselves later. This one is vector, and whole as soon as it renders. */
import type { ReactElement } from 'react';
import { clamp } from '../../geometry/plane';
import { toDecimals } from '../../model/rounding';
import type { Point } from '../../model/types';
import { seriesToken, tickText } from '../ui/chart/plot-options';
import type { Graph, Line } from './content';
import styles from './figures.module.css';
import { scaleOf } from './graph-scale';

/** In pixels. */
const SIZES = { full: [680, 220], strip: [680, 150], tile: [330, 116] };
const [LEFT, RIGHT, TOP, BOTTOM] = [62, 18, 16, 34];
const MARK_ROOM = 26;

/** The runs of a line between its breaks. */
function runsOf(points: Point[]): Point[][] {
  const runs: Point[][] = [[]];
  for (const point of points) {
    if (point.every(Number.isFinite)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length > 0);
}

const pathOf = (run: Point[]): string => `M${run.map(([x, y]) => `${toDecimals(x, 2)} ${toDecimals(y, 2)}`).join('L')}`;
const colourOf = ({ look }: Line, index: number): { color: string } => ({
  color: `var(${seriesToken(look ?? index)})`,
});

export function GraphFigure({ title, x, y, lines, marks = [], form, downwards }: Graph): ReactElement {
  const [width, height] = SIZES[form ?? 'full'];
  const [right, bottom] = [width - RIGHT, height - BOTTOM];
  const along = (axis: number): number[] => lines.flatMap(({ points }) => points.map((point) => point[axis]));
  const across = scaleOf(along(0), x, (right - LEFT) / 55, false);
  const up = scaleOf(along(1), y, (bottom - TOP) / 22, true);
  const toX = (value: number): number => LEFT + across.share(value) * (right - LEFT);
  const toY = (value: number): number => TOP + (downwards ? up.share(value) : 1 - up.share(value)) * (bottom - TOP);
  const zero = y.log ? bottom : toY(0);
  const grid = [
    ...across.ticks.map((tick) => `M${toX(tick)} ${TOP}V${bottom}`),
    ...up.ticks.map((tick) => `M${LEFT} ${toY(tick)}H${right}`),
  ];
  return (
    <figure className={styles.graph} data-form={form}>
      <figcaption>
        <b>{title}</b>
        {lines.map(
          (line, index) =>
            line.label && (
              <span key={index}>
                <i style={colourOf(line, index)} data-dashed={line.dashed} /> {line.label}
              </span>
            ),
        )}
      </figcaption>
      <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label={title}>
        <path className={styles.grid} d={grid.join('')} />
        <path className={styles.axis} d={`M${LEFT} ${TOP}V${bottom}M${LEFT} ${zero}H${right}`} />
        {across.ticks.map((tick) => (
          <text key={tick} x={toX(tick)} y={bottom + 15}>
            {tickText(tick)}
          </text>
        ))}
        {up.ticks.map((tick) => (
          <text key={tick} x={LEFT - 6} y={toY(tick) + 3} textAnchor="end">
            {tickText(tick)}
          </text>
        ))}
        <text x={(LEFT + right) / 2} y={height - 4}>
          {x.label}
        </text>
        <text transform={`translate(10 ${(TOP + bottom) / 2}) rotate(-90)`}>{y.label}</text>
        {lines.map((line, index) => {
          const runs = runsOf(line.points.map(([own, value]) => [toX(own), toY(value)]));
          const dots = runs.flatMap((run) => (line.dots || run.length === 1 ? run : []));
          const area = (run: Point[]): string => `${pathOf(run)}V${zero}H${run[0][0]}z`;
          return (
            <g key={index} style={colourOf(line, index)}>
              {line.filled && <path className={styles.area} d={runs.map(area).join('')} />}
              <path className={styles.line} data-dashed={line.dashed} d={runs.map(pathOf).join('')} />
              <path className={styles.dots} d={dots.map((at) => `M${at}h0`).join('')} />
            </g>
          );
        })}
        {marks.map(({ at, text }, index) => {
          const [left, top] = [toX(at[0]), toY(at[1])];
          const below = top > zero && top < bottom - 12;
          return (
            <g key={index} className={styles.mark}>
              <circle cx={left} cy={top} r={2.5} />
              <text x={clamp(left, LEFT + MARK_ROOM, right - MARK_ROOM)} y={top + (below ? 13 : -6)}>
                {text}
              </text>
            </g>
          );
        })}
      </svg>
    </figure>
  );
}
