/** Filled contours in plain pixels, for thumbnails and for browsers without WebGL. */
import type { Surface } from '../../../worker/protocol';
import { type ColourScale, colourTable, SHADES } from '../colour-scale';
import { type Projection, project, type Size } from '../projection';
import { zeroCrossings } from '../zero-crossings';

export interface Painting {
  surface: Surface;
  /** In SI, at the vertices. */
  values: Float32Array;
  scale: ColourScale;
  /** The widths of the lines in pixels; 0 leaves them out. */
  lines: { contour: number; nodal: number };
}

const INK = [26, 28, 43];

/** Red, green, blue and alpha bytes, which are clear off the plate. */
export function contourPixels(painting: Painting, projection: Projection, size: Size): Uint8ClampedArray<ArrayBuffer> {
  const { surface, values, scale, lines } = painting;
  const { points, triangles } = surface;
  const { domain, range, step, unit } = scale;
  const table = colourTable(scale.map);
  const pixels = new Uint8ClampedArray(4 * size.width * size.height);
  const crossing = zeroCrossings(surface, values, (range[1] - range[0]) * unit.size);
  const seen = Array.from(values, (_, vertex) => project(projection, points[2 * vertex], points[2 * vertex + 1], 0));
  const cover = (distance: number, width: number): number =>
    width && Math.max(0, Math.min(1, width / 2 + 0.5 - distance));

  for (let first = 0; first < triangles.length; first += 3) {
    const [a, b, c] = triangles.subarray(first, first + 3);
    const [[ax, ay], [bx, by], [cx, cy]] = [seen[a], seen[b], seen[c]];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (area === 0) continue;
    // The gradients of the weights of b and c.
    const [bAcross, bDown, cAcross, cDown] = [(cy - ay) / area, (ax - cx) / area, (ay - by) / area, (bx - ax) / area];
    const [base, riseB, riseC] = [values[a], values[b] - values[a], values[c] - values[a]].map((si) => si / unit.size);
    const slope = Math.hypot(riseB * bAcross + riseC * cAcross, riseB * bDown + riseC * cDown);
    const lined = slope > 3e-4 * step;
    const right = Math.min(size.width, Math.max(ax, bx, cx));
    const bottom = Math.min(size.height, Math.max(ay, by, cy));
    for (let y = Math.max(0, Math.floor(Math.min(ay, by, cy))); y < bottom; y++) {
      for (let x = Math.max(0, Math.floor(Math.min(ax, bx, cx))); x < right; x++) {
        const forB = (x + 0.5 - ax) * bAcross + (y + 0.5 - ay) * bDown;
        const forC = (x + 0.5 - ax) * cAcross + (y + 0.5 - ay) * cDown;
        if (Math.min(forB, forC, 1 - forB - forC) < -1e-6) continue;
        const value = base + forB * riseB + forC * riseC;
        const shown = Math.max(range[0], Math.min(range[1], value));
        const shade = 4 * Math.round(((SHADES - 1) * (shown - domain[0])) / (domain[1] - domain[0]));
        let ink = 0;
        const level = Math.round(value / step);
        const crosses = (1 - forB - forC) * crossing[a] + forB * crossing[b] + forC * crossing[c] > 0.6;
        if (lined && shown === value && (level !== 0 || crosses)) {
          const distance = Math.abs(value - step * level) / slope;
          if (slope < 0.3 * step) ink = 0.24 * cover(distance, lines.contour);
        }
        if (crosses && slope > 0) ink = Math.max(ink, 0.85 * cover(Math.abs(value) / slope, lines.nodal));
        const at = 4 * (y * size.width + x);
        for (let channel = 0; channel < 3; channel++) {
          pixels[at + channel] = table[shade + channel] * (1 - ink) + INK[channel] * ink;
        }
        pixels[at + 3] = 255;
      }
    }
  }
  return pixels;
}
