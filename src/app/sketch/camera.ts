/** The sketch's view of the model: y runs up in the model and down on screen. */

import { loopBounds } from '../../geometry/loops';
import { boxAround, clamp } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { currentModel } from '../store/document';
import { documentStore } from '../store/scopes';

/** Room in pixels for the support symbols and dimensions, and for the toolbars above and below. */
const MARGIN = { x: 64, y: 92 };
/** The pixels that the tools take at the left. */
const TOOLBAR = 36;
const SMALLEST_SHOWN = 40;
const PIXEL_RANGE = { finest: 1e-10, coarsest: 100 };

export interface Camera {
  centre: Point;
  /** Metres in one pixel. */
  pixel: number;
  width: number;
  height: number;
}

export const useCamera = documentStore<Camera>(() => ({ centre: [0, 0], pixel: 1e-3, width: 0, height: 0 }), {
  shared: ['width', 'height'],
});

let lastFitted: Camera | undefined;

export function toScreen({ centre, pixel, width, height }: Camera, [x, y]: Point): Point {
  return [width / 2 + (x - centre[0]) / pixel, height / 2 - (y - centre[1]) / pixel];
}

export function toModel({ centre, pixel, width, height }: Camera, [x, y]: Point): Point {
  return [centre[0] + (x - width / 2) * pixel, centre[1] - (y - height / 2) * pixel];
}

/** Moves the drawing by this many pixels. */
export function pan(right: number, down: number): void {
  useCamera.setState(({ centre, pixel }) => ({ centre: [centre[0] - right * pixel, centre[1] + down * pixel] }));
}

/** Magnifies while the model's point `about` stays where it is on screen. */
export function zoom(factor: number, about: Point = useCamera.getState().centre): void {
  const { centre, pixel: before } = useCamera.getState();
  const pixel = clamp(before / factor, PIXEL_RANGE.finest, PIXEL_RANGE.coarsest);
  const pull = (axis: 0 | 1): number => about[axis] + ((centre[axis] - about[axis]) * pixel) / before;
  useCamera.setState({ pixel, centre: [pull(0), pull(1)] });
}

export function showBox({ min, max }: { min: Point; max: Point }): void {
  const { width, height } = useCamera.getState();
  const across = Math.max(width - 2 * MARGIN.x - TOOLBAR, width / 2, 1);
  const down = Math.max(height - 2 * MARGIN.y, height / 2, 1);
  const pixel = Math.max((max[0] - min[0]) / across, (max[1] - min[1]) / down, PIXEL_RANGE.finest);
  useCamera.setState({ pixel, centre: [(min[0] + max[0] - TOOLBAR * pixel) / 2, (min[1] + max[1]) / 2] });
}

export function fitCamera(): void {
  showBox(loopBounds(currentModel().outline));
  lastFitted = useCamera.getState();
}

/** Frames the points if typing has put one out of sight, or all of them within a few pixels. */
export function reveal(points: Point[]): void {
  const camera = useCamera.getState();
  if (camera.width === 0 || points.length === 0) return;
  const { left, right, bottom, top } = boxAround(points);
  const size = Math.max(right - left, top - bottom);
  const hidden = points.some((point) => !inView(camera, toScreen(camera, point)));
  if (size === 0 && hidden) useCamera.setState({ centre: points[0] });
  if (size > 0 && (hidden || size < SMALLEST_SHOWN * camera.pixel)) showBox({ min: [left, bottom], max: [right, top] });
}

export function inView({ width, height }: Camera, [x, y]: Point): boolean {
  return x >= 0 && x <= width && y >= 0 && y <= height;
}

/** A view that the user has not moved since it was fitted is fitted again. */
export function resizeCamera(width: number, height: number): void {
  if (width === 0 || height === 0) return;
  const before = useCamera.getState();
  useCamera.setState({ width, height });
  if (before.width === 0 || before === lastFitted) fitCamera();
}
