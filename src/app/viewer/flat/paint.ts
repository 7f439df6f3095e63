import { type Projection, project } from '../projection';
import { contourPixels, type Painting } from './contours';

/** A mid grey, which shows on both themes. */
const OUTLINE = '#6d7083';

/** Replaces all that the canvas holds. The projection and the widths are in the canvas's own pixels. */
export function paintPlan(
  context: CanvasRenderingContext2D,
  painting: Painting,
  projection: Projection,
  outlineWidth: number,
): void {
  const { width, height } = context.canvas;
  if (width === 0 || height === 0) return;
  context.putImageData(new ImageData(contourPixels(painting, projection, { width, height }), width, height), 0, 0);
  const { points, boundaries } = painting.surface;
  context.beginPath();
  for (const ring of boundaries) {
    ring.forEach((vertex, index) => {
      const [x, y] = project(projection, points[2 * vertex], points[2 * vertex + 1], 0);
      context[index === 0 ? 'moveTo' : 'lineTo'](x, y);
    });
    context.closePath();
  }
  Object.assign(context, { strokeStyle: OUTLINE, lineWidth: outlineWidth, lineJoin: 'round' }).stroke();
}
