/** The edge length wanted at each place: one size overall, and smaller ones that grow away from their sources. */
import type { Point } from '../../model/types';
import { boxAround, distanceToChord } from '../plane';
import { indexPoints, type PointsNear } from '../point-index';
import { orientation } from './triangulation';

export interface SizeSource {
  at: Point;
  size: number;
}

const GROWTH = 0.7;
const SMALLEST = 1e-8;

/** A triangle's longest side may exceed the size by this factor, which lets a square be cut along its diagonal. */
export const SIDE_SLACK = 1.5;

function distanceTo(corners: Point[], point: Point): number {
  const [a, b, c] = corners;
  if (!c) return distanceToChord(a, b, point);
  if (orientation(a, b, point) > 0 && orientation(b, c, point) > 0 && orientation(c, a, point) > 0) return 0;
  return Math.min(distanceToChord(a, b, point), distanceToChord(b, c, point), distanceToChord(c, a, point));
}

export class SizeField {
  private readonly size: number;
  private readonly sources: SizeSource[];
  private readonly pointsNear: PointsNear;
  private readonly smallest: number;

  constructor(size: number, sources: SizeSource[]) {
    this.size = size;
    this.sources = sources
      .filter((source) => source.size < size)
      .map((source) => ({ at: source.at, size: Math.max(source.size, SMALLEST) }));
    this.pointsNear = indexPoints(this.sources.map(({ at }) => at));
    this.smallest = this.sources.reduce((least, source) => Math.min(least, source.size), size);
  }

  /** Whether the size falls below `length` anywhere on an edge or an anticlockwise triangle. */
  fallsBelow(length: number, corners: Point[]): boolean {
    if (length <= this.smallest * (1 + 1e-6)) return false;
    if (length > this.size * (1 + 1e-6)) return true;
    return this.pointsNear(boxAround(corners), (length - this.smallest) / GROWTH).some((i) => {
      const { at, size } = this.sources[i];
      return size < length && size + GROWTH * distanceTo(corners, at) < length;
    });
  }
}
