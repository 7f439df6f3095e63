/** Makes the tools' pointer from the view, the units and the device in use. */
import type { Point } from '../../model/types';
import { currentUnit } from '../store/preferences';
import { pageStore } from '../store/scopes';
import { toModel, useCamera } from './camera';
import { gridStep, type Pointer, type Zoom } from './snap';

const PICK_PIXELS = { mouse: 9, finger: 18 };

/** The one last used. */
export const useDevice = pageStore<{ device: keyof typeof PICK_PIXELS }>(() => ({ device: 'mouse' }));

export function zoomAt(pixel: number): Zoom {
  const radius = PICK_PIXELS[useDevice.getState().device] * pixel;
  return { pixel, grid: gridStep(pixel, currentUnit('length')), radius };
}

/** In pixels from the canvas's corner. */
export function placeOf(canvas: Element, { clientX, clientY }: Pick<MouseEvent, 'clientX' | 'clientY'>): Point {
  const { left, top } = canvas.getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export function pointerAt(place: Point, { shiftKey = false, altKey = false } = {}): Pointer {
  const camera = useCamera.getState();
  return { ...zoomAt(camera.pixel), at: toModel(camera, place), shift: shiftKey, alt: altKey };
}
