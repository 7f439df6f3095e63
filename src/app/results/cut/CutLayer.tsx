import type { PointerEvent, ReactNode } from 'react';
import { distance } from '../../../geometry/plane';
import { toScreen } from '../../sketch/camera';
import type { LayerProps } from '../../sketch/layers/layer';
import { placeOf, pointerAt } from '../../sketch/pointer';
import styles from '../overlay/layers.module.css';
import { useOverlays } from '../overlay/overlays';
import { Raised } from '../overlay/Raised';
import { cutEnd } from './cut-tool';

const ENDS = [
  { end: 'from', other: 'to', name: 'A' },
  { end: 'to', other: 'from', name: 'B' },
] as const;

/** In pixels. The grips stand this far beyond the ends, clear of the corners and edges on which the ends often lie. */
const GRIP_OFFSET = 18;

/** The cut is no part of the model, so its grips take the pointer themselves, in any tool. */
export function CutLayer({ camera }: LayerProps): ReactNode {
  const cut = useOverlays((overlays) => overlays.cut);
  const cursor = useOverlays(({ cutCursor }) => cutCursor);
  if (!cut) return null;
  const length = distance(cut.from, cut.to) || 1;
  const grips = ENDS.map((grip) => {
    const [x, y] = toScreen(camera, cut[grip.end]);
    const [dx, dy] = [0, 1].map((axis) => (GRIP_OFFSET * (cut[grip.end][axis] - cut[grip.other][axis])) / length);
    return { ...grip, x, y, gripX: x + dx, gripY: y - dy };
  });

  function grab(event: PointerEvent<SVGGElement>, { end, other }: (typeof ENDS)[number]): void {
    const grip = event.currentTarget;
    const canvas = grip.ownerSVGElement;
    if (event.button !== 0 || !canvas || !cut) return;
    event.stopPropagation();
    grip.setPointerCapture(event.pointerId);
    const start = pointerAt(placeOf(canvas, event), event).at;
    const dragging = new AbortController();
    const follow = (move: globalThis.PointerEvent): void => {
      move.stopPropagation();
      const pointer = pointerAt(placeOf(canvas, move), move);
      const shifted = (axis: 0 | 1): number => cut[end][axis] + pointer.at[axis] - start[axis];
      const at = cutEnd(cut[other], { ...pointer, at: [shifted(0), shifted(1)] });
      if (distance(at, cut[other]) >= pointer.radius) useOverlays.setState({ cut: { ...cut, [end]: at } });
    };
    grip.addEventListener('pointermove', follow, { signal: dragging.signal });
    grip.addEventListener('lostpointercapture', () => dragging.abort(), { signal: dragging.signal });
  }

  const [first, second] = grips;
  const dot = cursor && toScreen(camera, cursor);
  return (
    <>
      <line className={styles.cutLine} x1={first.gripX} y1={first.gripY} x2={second.gripX} y2={second.gripY} />
      <Raised name="cut">
        <g className={styles.cut}>
          {dot && <circle cx={dot[0]} cy={dot[1]} r={4.5} />}
          {grips.map((grip) => (
            <g key={grip.name}>
              <circle cx={grip.x} cy={grip.y} r={2.5} />
              <g
                className={styles.grip}
                data-cut-end={grip.name}
                transform={`translate(${grip.gripX} ${grip.gripY})`}
                onPointerDown={(event) => grab(event, grip)}
                onPointerUp={(event) => event.stopPropagation()}
              >
                <circle r={9} />
                <text>{grip.name}</text>
              </g>
            </g>
          ))}
        </g>
      </Raised>
    </>
  );
}
