import { placeOf, pointerAt } from '../../sketch/pointer';
import type { Pointer } from '../../sketch/snap';

type MouseLike = Pick<MouseEvent, 'clientX' | 'clientY' | 'shiftKey' | 'altKey'>;

/** An event on the sketch's canvas, in the model's coordinates. */
export function sketchPointer(canvas: Element, event: MouseLike): Pointer {
  return pointerAt(placeOf(canvas, event), event);
}
