import type { ReactElement, ReactNode } from 'react';
import { boxHolds } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { endOf, pathEdges } from '../../edits/loops';
import type { Target } from '../../edits/target';
import { sameTarget, targetKey } from '../../edits/target';
import { useDocument } from '../../store/document';
import { useSelection } from '../../store/selection';
import { toScreen } from '../camera';
import styles from '../editing.module.css';
import { visibleBox } from '../loop-view';
import { controlHandles } from '../parts/control';
import { filletHandles } from '../parts/fillet';
import { insertHandles } from '../parts/insert';
import type { Handle } from '../parts/part';
import { radiusHandles } from '../parts/radius';
import { vertexAt, vertexHandles } from '../parts/vertex';
import { polyline } from '../paths';
import { zoomAt } from '../pointer';
import type { LayerProps } from './layer';

const GLYPHS = { insert: 'M-3 0h6M0 -3v6', fillet: 'M-2.5 3v-1.5a4 4 0 0 1 4 -4h1.5' };

/** Ties a Bézier curve's control points to its ends. */
function ControlPolygon({ model, camera }: LayerProps): ReactNode {
  const selected = useSelection((state) => state.selected);
  if (selected?.kind !== 'edge' && selected?.kind !== 'control') return null;
  const edges = pathEdges(model, selected.loop);
  const edge = edges[selected.edge];
  if (edge?.curve?.type !== 'bezier') return null;
  const points = [edge.from, ...edge.curve.controls, endOf(edges, selected.edge)];
  return <path className={styles.leg} d={polyline(points.map((point) => toScreen(camera, point)))} />;
}

export function Handles({ model, camera }: LayerProps): ReactElement {
  const { group, selected, hovered } = useSelection();
  const resting = useDocument(({ gestureStart }) => !gestureStart);
  const chosen = new Set(group.map(targetKey));
  const visible = visibleBox(camera);
  const { pixel } = camera;
  // A selected corner shows even where the others are too crowded to.
  const pinned = group.flatMap((target) => {
    const at = target.kind === 'vertex' && vertexAt(model, target);
    return at ? { target, at } : [];
  });
  const points: Handle<Target>[] = [
    ...vertexHandles(model, pixel),
    ...pinned,
    ...radiusHandles(model, pixel),
    ...controlHandles(model, selected),
  ].filter(({ at }) => boxHolds(visible, at));
  const zoom = zoomAt(pixel);
  const actions = resting ? [...insertHandles(model, selected, zoom), ...filletHandles(model, selected, zoom)] : [];
  const placed = (at: Point, target: Target): string =>
    `translate(${toScreen(camera, at)})${sameTarget(target, hovered) ? ' scale(1.3)' : ''}`;
  return (
    <>
      <ControlPolygon model={model} camera={camera} />
      {[...new Map(points.map((handle) => [targetKey(handle.target), handle]))].map(([key, { target, at }]) => {
        const look = { className: styles.handle, 'data-selected': chosen.has(key), transform: placed(at, target) };
        return target.kind === 'control' ? (
          <path key={key} {...look} d="M0 -5L5 0L0 5L-5 0Z" />
        ) : (
          <circle key={key} {...look} r={4} />
        );
      })}
      {actions.map(({ target, at }) => (
        <g key={target.kind} className={styles.action} transform={placed(at, target)}>
          <circle r={7.5} />
          <path d={GLYPHS[target.kind]} />
        </g>
      ))}
    </>
  );
}
