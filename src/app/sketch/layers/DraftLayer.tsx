import type { ReactElement, ReactNode } from 'react';
import { clamp } from '../../../geometry/plane';
import { formatNumber } from '../../../model/format';
import type { Point } from '../../../model/types';
import { useUnit } from '../../store/preferences';
import { type Camera, toScreen } from '../camera';
import drawing from '../drawing.module.css';
import editing from '../editing.module.css';
import { curvePoints, labelWidth, loopPath, polyline } from '../paths';
import styles from '../sketch.module.css';
import type { Landmark, Snapped } from '../snap-guides';
import type { Measure } from '../tools/tool';
import { useDraft } from '../typing';
import type { LayerProps } from './layer';

const TARGET = 'm-7 0a7 7 0 1 0 14 0a7 7 0 1 0 -14 0';

/** As CAD programs mark them. Each path starts at the point. */
const SNAP_MARKS: Record<Landmark['kind'], string> = {
  point: 'm-6.5 -6.5h13v13h-13z',
  midpoint: 'm0 -9l8 14h-16z',
  centre: TARGET,
  origin: TARGET,
};

function Guides({ tip, camera }: { tip: Snapped; camera: Camera }): ReactElement {
  const at = toScreen(camera, tip.at);
  const sources = (tip.guides ?? []).map((point) => toScreen(camera, point));
  // Each runs on past the point, or the new edge would hide the guide of its own angle.
  const beyond = ([x, y]: Point): Point => {
    const stretch = 48 / (Math.hypot(at[0] - x, at[1] - y) || 1);
    return [at[0] + (at[0] - x) * stretch, at[1] + (at[1] - y) * stretch];
  };
  const crosses = sources.map(([x, y]) => `M${x - 3} ${y - 3}l6 6m0 -6l-6 6`).join('');
  return (
    <g data-snap={tip.on ?? (sources.length > 0 ? 'guide' : 'grid')}>
      <path className={drawing.guide} d={sources.map((source) => polyline([source, beyond(source)])).join('')} />
      <path className={drawing.snapMark} d={crosses + (tip.on ? polyline([at]) + SNAP_MARKS[tip.on] : '')} />
    </g>
  );
}

function MeasureTag({ measure, camera }: { measure: Measure; camera: Camera }): ReactElement {
  const { at, text, side = [0, 1] } = measure;
  const [x, y] = toScreen(camera, at);
  const half = labelWidth(text) / 2 + 3;
  const centre = [clamp(x + side[0] * (half + 14), half, camera.width - half), y - side[1] * 26];
  return (
    <g className={drawing.measure} transform={`translate(${centre.join(' ')})`}>
      <rect x={-half} y={-9} width={2 * half} height={18} rx={5} />
      <text>{text}</text>
    </g>
  );
}

export function DraftLayer({ camera }: LayerProps): ReactNode {
  const unit = useUnit('length');
  const draft = useDraft();
  if (!draft) return null;
  const { points = [], curves, loop, closing, tip } = draft;
  const dots = points.map((point) => toScreen(camera, point));
  const line = curves ? curves.flatMap((curve) => curvePoints(camera, curve)) : dots;
  const marked = tip ? [...dots, toScreen(camera, tip.at)] : dots;
  const position = (at: Point): Measure => ({
    at,
    text: at.map((value) => formatNumber(value / unit.size, 6)).join(', '),
  });
  const measures = draft.measures ?? points.slice(-1).map(position);
  return (
    <>
      {tip && <Guides tip={tip} camera={camera} />}
      <path className={styles.draft} d={polyline(line) + (loop ? loopPath(camera, loop) : '')} />
      <path
        className={editing.handle}
        d={marked.map(([x, y]) => `M${x - 3.5} ${y}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`).join('')}
      />
      {closing && dots[0] && <circle className={editing.handle} data-selected cx={dots[0][0]} cy={dots[0][1]} r={5} />}
      {measures.map((measure) => (
        <MeasureTag key={measure.text} measure={measure} camera={camera} />
      ))}
    </>
  );
}
