import { Fragment, type ReactNode, useEffect, useState } from 'react';
import type { Point } from '../../model/types';
import { useMarks } from './marks';
import { LABEL_HEIGHT, placePins } from './pin-layout';
import { pixelOf, pointAt, useStage } from './stage';
import styles from './viewer.module.css';

/** Keeps `pointer` on the point of the plate under the cursor, and gives the cursor's pixel while it is on the plate. */
function useCursor(canvas: HTMLCanvasElement | undefined): Point | null {
  const [cursor, setCursor] = useState<Point | null>(null);
  useEffect(() => {
    if (!canvas) return;
    const leave = (): void => {
      setCursor(null);
      useMarks.setState({ pointer: null });
    };
    const follow = ({ offsetX, offsetY }: MouseEvent): void => {
      const { pose } = useStage.getState();
      const pointer = pose && pointAt(pose, [offsetX, offsetY]);
      setCursor(pointer && [offsetX, offsetY]);
      useMarks.setState({ pointer });
    };
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    canvas.addEventListener('pointermove', (event) => (event.buttons ? leave() : follow(event)), options);
    // A finger cannot hover, so its tap stays.
    canvas.addEventListener('pointerup', (event) => event.pointerType === 'touch' && follow(event), options);
    canvas.addEventListener('pointerleave', (event) => event.pointerType !== 'touch' && leave(), options);
    canvas.addEventListener('wheel', leave, options);
    return () => listening.abort();
  }, [canvas]);
  return cursor;
}

/** The labelled pins, and the value at the pointer. */
export function Pins(): ReactNode {
  const { marks, pointer, readout } = useMarks();
  const canvas = useStage((state) => state.stage?.canvas);
  const cursor = useCursor(canvas);
  const needed = pointer !== null || Object.values(marks).some((list) => list.some(({ kind }) => kind === 'pin'));
  // With nothing to place, the frames of an animation cause no work here.
  const pose = useStage((state) => (needed ? state.pose : null));
  if (!pose || !canvas) return null;
  const pane = { width: canvas.clientWidth, height: canvas.clientHeight };
  const spot = pointer && pixelOf(pose, pointer);
  const beside = spot && (cursor ?? pixelOf({ ...pose, lift: pose.shown.amplitude.note ? pose.lift : 0 }, pointer));
  return (
    <div className={styles.pins}>
      {placePins(pose, marks, pane).map(({ label, dot, left, top, width }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: pins have no identity and hold no state
        <Fragment key={index}>
          <i style={{ left: dot[0], top: dot[1] }} />
          {label && <b style={{ left, top, width, height: LABEL_HEIGHT }}>{label}</b>}
        </Fragment>
      ))}
      {spot && <i data-pointer={pointer.join(' ')} style={{ left: spot[0], top: spot[1] }} />}
      {beside && readout && (
        <p style={{ left: beside[0], top: beside[1] + 18, translate: `${(-100 * beside[0]) / pane.width}%` }}>
          {readout}
        </p>
      )}
    </div>
  );
}
