import type { ReactNode } from 'react';
import { Arc, curvatureAt } from '../../../geometry/curves';
import { curveLength } from '../../../geometry/loops';
import { formatNumber, formatQuantity } from '../../../model/format';
import type { Model, Point } from '../../../model/types';
import type { Unit } from '../../../model/units';
import { loopAt } from '../../edits/loops';
import type { Target } from '../../edits/target';
import { useDocument } from '../../store/document';
import { useUnit } from '../../store/preferences';
import { useSelection } from '../../store/selection';
import { useTool } from '../active-tool';
import { toScreen } from '../camera';
import styles from '../editing.module.css';
import { loopView } from '../loop-view';
import { controlAt } from '../parts/control';
import { vertexAt } from '../parts/vertex';
import { polyline } from '../paths';
import type { LayerProps } from './layer';

/** In pixels: a longer arc has its radius written beside it already. */
const DIMENSIONED = 70;

function readingOf(model: Model, target: Target, unit: Unit, pixel: number): { at: Point; text: string } | undefined {
  if (target.kind === 'vertex' || target.kind === 'control') {
    const at = target.kind === 'vertex' ? vertexAt(model, target) : controlAt(model, target);
    return at && { at, text: `${formatNumber(at[0] / unit.size)}, ${formatQuantity(at[1], unit)}` };
  }
  if (target.kind !== 'edge') return undefined;
  const loop = loopAt(model, target.loop);
  const curve = loop && loopView(loop).edges[target.edge]?.curve;
  if (curve?.straight) return { at: curve.point(0.5), text: 'Straight' };
  if (!(curve instanceof Arc) || curveLength(curve) > DIMENSIONED * pixel) return undefined;
  return { at: curve.point(0.5), text: `R ${formatQuantity(1 / Math.abs(curvatureAt(curve, 0)), unit, 4)}` };
}

/** The number that a drag is changing, beside the part, and the guides that it has snapped to. */
export function DragReading({ model, camera }: LayerProps): ReactNode {
  const dragging = useDocument(({ gestureStart }) => gestureStart !== null);
  const selected = useSelection((state) => state.selected);
  const unit = useUnit('length');
  const guides = useTool(({ state }) => state.guides) ?? [];
  const reading = dragging && selected && readingOf(model, selected, unit, camera.pixel);
  if (!reading) return null;
  const [x, y] = toScreen(camera, reading.at);
  return (
    <>
      <path className={styles.leg} d={guides.map((from) => polyline([toScreen(camera, from), [x, y]])).join('')} />
      <text className={styles.reading} x={x} y={y - 18}>
        {reading.text}
      </text>
    </>
  );
}
