/** Fingers on the sketch. One works the tool; two pan and pinch, and take back what the first had begun. */

import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { abandonPress, sendPointer } from './active-tool';
import { pan, toModel, useCamera, zoom } from './camera';
import { pointerAt } from './pointer';

/** A finger rolls this many pixels during a tap. */
const ROLL = 8;

/** In pixels from the canvas's corner. */
const fingers = new Map<number, Point>();

/** The tool hears of a press only once it is known to be a tap or a drag, and not the start of a pinch. */
let phase: 'waiting' | 'dragging' | 'pinching' = 'waiting';

function press(at: Point): void {
  sendPointer('move', pointerAt(at));
  sendPointer('down', pointerAt(at));
}

function stopDragging(): void {
  if (phase === 'dragging') abandonPress();
  phase = 'pinching';
}

export function touchDown(finger: number, at: Point): void {
  fingers.set(finger, at);
  if (fingers.size === 1) phase = 'waiting';
  else stopDragging();
}

export function touchMove(finger: number, at: Point): void {
  const before = fingers.get(finger);
  if (!before || (phase === 'waiting' && distance(before, at) <= ROLL)) return;
  fingers.set(finger, at);
  if (phase === 'waiting') {
    press(before);
    phase = 'dragging';
  }
  const other = [...fingers].find(([id]) => id !== finger)?.[1];
  if (phase === 'dragging') sendPointer('move', pointerAt(at));
  else if (other) {
    const middle: Point = [(at[0] + other[0]) / 2, (at[1] + other[1]) / 2];
    pan((at[0] - before[0]) / 2, (at[1] - before[1]) / 2);
    const spread = Math.max(distance(at, other), 1) / Math.max(distance(before, other), 1);
    zoom(spread, toModel(useCamera.getState(), middle));
  }
}

export function touchUp(finger: number): void {
  const at = fingers.get(finger);
  fingers.delete(finger);
  if (!at || phase === 'pinching') return;
  if (phase === 'waiting') press(at);
  sendPointer('up', pointerAt(at));
}

export function touchCancel(finger: number): void {
  if (fingers.delete(finger)) stopDragging();
}
