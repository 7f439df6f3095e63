import { toModel, useCamera } from '../sketch/camera';
import type { Pointer } from '../sketch/tools/tool';

type MouseLike = Pick<MouseEvent, 'clientX' | 'clientY' | 'shiftKey' | 'altKey'>;

/** An event on the sketch's canvas, in the model's coordinates. */
export function sketchPointer(canvas: Element, event: MouseLike): Pointer {
  const { left, top } = canvas.getBoundingClientRect();
  const camera = useCamera.getState();
  const at = toModel(camera, [event.clientX - left, event.clientY - top]);
  return { at, pixel: camera.pixel, shift: event.shiftKey, alt: event.altKey };
}
