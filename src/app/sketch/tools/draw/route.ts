/** The points of a loop being drawn, and the edges that they make. */
import { distance, minus, times } from '../../../../geometry/plane';
import type { Edge, PathLoop, Point } from '../../../../model/types';
import { bearing, direction, stepFrom } from '../../snap-guides';

export type Stroke = 'line' | 'arc' | 'spline';

/** A point, and how the loop gets there. An arc has its `through` once it is bent. */
export interface Stop {
  at: Point;
  by: Stroke;
  through?: Point;
}

/** The edges from the first stop to the last. Spline stops in a row make one edge. */
export function routeEdges(stops: Stop[]): Edge[] {
  const edges: Edge[] = [];
  for (let index = 1; index < stops.length; index++) {
    const [before, { by, through }] = [stops[index - 1], stops[index]];
    const open = edges.at(-1);
    if (open && by === 'spline' && before.by === 'spline') {
      const passed = open.curve?.type === 'spline' ? open.curve.through : [];
      open.curve = { type: 'spline', through: [...passed, before.at] };
    } else edges.push({ from: before.at, ...(through && { curve: { type: 'arc', through } }) });
  }
  return edges;
}

/**
 * The periodic cubic spline with chord-length parameter, as one Bézier edge a span. A spline edge would leave a kink
 * where its ends meet. Each sweep over the cyclic system for the slopes at least halves their error.
 */
function closedSpline(points: Point[]): Edge[] {
  const count = points.length;
  const chords = points.map((point, index) => minus(points[(index + 1) % count], point));
  const steps = chords.map((chord) => Math.hypot(...chord));
  const slopes = points.map((): Point => [0, 0]);
  for (let sweep = 0; sweep < 60; sweep++) {
    slopes.forEach((slope, own) => {
      const [last, next] = [(own + count - 1) % count, (own + 1) % count];
      for (const axis of [0, 1]) {
        const behind = ((3 * chords[last][axis]) / steps[last] - slopes[last][axis]) / steps[last];
        const ahead = ((3 * chords[own][axis]) / steps[own] - slopes[next][axis]) / steps[own];
        slope[axis] = (behind + ahead) / (2 / steps[last] + 2 / steps[own]);
      }
    });
  }
  return points.map((from, own) => {
    const next = (own + 1) % count;
    const third = steps[own] / 3;
    const controls = [stepFrom(from, slopes[own], third), stepFrom(points[next], slopes[next], -third)];
    return { from, curve: { type: 'bezier', controls } };
  });
}

/** The last stop is the first again. */
export function routeLoop(stops: Stop[]): PathLoop {
  const smooth = stops.length > 3 && stops.slice(1).every(({ by }) => by === 'spline');
  return { type: 'path', edges: smooth ? closedSpline(stops.slice(0, -1).map(({ at }) => at)) : routeEdges(stops) };
}

/** The middle of the shorter arc of this radius, on the left of the chord or on its right. */
export function arcMiddle(from: Point, to: Point, radius: number, left: boolean): Point {
  const half = distance(from, to) / 2;
  // Rounding must not keep a semicircle from being one: the root would magnify it.
  const depth = radius <= half * (1 + 1e-12) ? 0 : Math.sqrt(radius ** 2 - half ** 2);
  const middle = stepFrom(from, times(minus(to, from), 0.5));
  return stepFrom(middle, direction(bearing(from, to) + (left ? 90 : -90)), half ** 2 / (radius + depth));
}
