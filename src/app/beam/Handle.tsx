import { type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { clamp } from '../../geometry/plane';
import { formatQuantity } from '../../model/format';
import { roundStep, tidy } from '../../model/units';
import { beginGesture, cancelGesture, commitGesture } from '../store/document';
import { useUnit } from '../store/preferences';
import styles from './elevation.module.css';

/** The least distance between two places that a drag snaps to. */
const SNAP_PIXELS = 4;
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -1e9, End: 1e9 };

interface Props {
  label: string;
  x: number;
  length: number;
  /** The beam's length in pixels. */
  span: number;
  onMove(x: number): void;
  onRemove(): void;
  children: ReactNode;
}

/** Something that slides along the beam, by pointer or by keys. A drag is one undo step. */
export function Handle({ label, x, length, span, onMove, onRemove, children }: Props): ReactElement {
  const unit = useUnit('length');
  const grip = useRef<{ x: number; pointer: number }>(null);
  const step = unit.size * roundStep((SNAP_PIXELS * length) / span / unit.size);

  useEffect(() => () => void (grip.current && commitGesture()), []);

  function moveTo(place: number): void {
    const next = clamp(tidy(Math.round(place / step) * step), 0, length);
    if (next !== x) onMove(next);
  }

  function grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x, pointer: event.clientX };
    beginGesture();
  }

  function release(end: () => void): void {
    grip.current = null;
    end();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape') release(cancelGesture);
    else if (event.key === 'Delete' || event.key === 'Backspace') {
      release(commitGesture);
      onRemove();
    } else if (event.key in KEY_STEPS) moveTo(x + KEY_STEPS[event.key] * step * (event.shiftKey ? 10 : 1));
    else return;
    event.preventDefault();
  }

  return (
    <g
      className={styles.handle}
      transform={`translate(${(x / length) * span})`}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={length / unit.size}
      aria-valuenow={x / unit.size}
      aria-valuetext={formatQuantity(x, unit)}
      onPointerDown={grab}
      onPointerMove={({ clientX }) =>
        grip.current && moveTo(grip.current.x + ((clientX - grip.current.pointer) / span) * length)
      }
      onPointerUp={() => release(commitGesture)}
      onPointerCancel={() => release(cancelGesture)}
      onKeyDown={onKeyDown}
    >
      {children}
    </g>
  );
}
