/** The symbols that engineers draw for supports, repeated along an edge on the side away from the plate. */

import { distance } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { stepped } from '../edits/loops';
import type { SupportKind } from '../edits/supports';
import { beside, polyline, polylineLength, stations } from './paths';

/** Places a point given in pixels along the edge and out from it. */
type Place = (along: number, out: number) => Point;

interface SupportSymbol {
  spacing: number;
  edgeWidth: number;
  filled?: boolean;
  draw(place: Place, spacing: number): string;
}

const MOST_SYMBOLS = 2000;

const ground = (place: Place, out: number, half: number): string => polyline([place(-half, out), place(half, out)]);
const triangle = (place: Place): string => `${polyline([place(0, 1), place(4.5, 9), place(-4.5, 9)])}Z`;

function roller(place: Place): string {
  const [x, y] = place(0, 4.5);
  return `M${x - 3} ${y}a3 3 0 1 0 6 0a3 3 0 1 0 -6 0`;
}

function spring(place: Place): string {
  const coils = [
    place(0, 0),
    place(0, 2),
    place(3.5, 3.5),
    place(-3.5, 6),
    place(3.5, 8.5),
    place(0, 10),
    place(0, 12),
  ];
  return polyline(coils) + ground(place, 12, 4.5);
}

export const SUPPORT_SYMBOLS: Record<SupportKind, SupportSymbol> = {
  free: { spacing: Infinity, edgeWidth: 1.25, draw: () => '' },
  simple: { spacing: 22, edgeWidth: 1.75, filled: true, draw: triangle },
  'simple-soft': { spacing: 22, edgeWidth: 1.75, draw: triangle },
  clamped: { spacing: 6.5, edgeWidth: 3, draw: (place) => polyline([place(3, 0), place(-5, 10)]) },
  guided: { spacing: 13, edgeWidth: 1.75, draw: (place, spacing) => roller(place) + ground(place, 8, spacing / 2) },
  spring: { spacing: 20, edgeWidth: 1.75, draw: spring },
};

/** In pixels. */
const COURSE_STEP = 20;

/** The points without the detail that is smaller than a symbol. */
export function course(points: Point[]): Point[] {
  const kept = points.slice(0, 1);
  for (const point of points) if (distance(point, kept[kept.length - 1]) >= COURSE_STEP) kept.push(point);
  return kept.length > 2 ? [...kept.slice(0, -1), points[points.length - 1]] : points;
}

/** `points` are on screen. `side` is 1 where the outside is to the right of the edge's direction, else −1. */
export function symbolsAlong(kind: SupportKind, points: Point[], side: number): string {
  const symbol = SUPPORT_SYMBOLS[kind];
  const total = polylineLength(points);
  if (total < symbol.spacing / 2) return '';
  const all = stations(points, symbol.spacing, MOST_SYMBOLS);
  const drawn = all.map(({ at, along }) =>
    symbol.draw((ahead, out) => beside({ at: stepped(at, along, ahead), along }, -side * out), total / all.length),
  );
  return drawn.join('');
}
