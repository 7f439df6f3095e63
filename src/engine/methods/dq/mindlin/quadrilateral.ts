/** The bilinear map from the unit square to a convex quadrilateral, with ξ along the outline's first edge. */
import { clamp, cross, minus } from '../../../../geometry/plane';
import type { Model, Point } from '../../../../model/types';

/** A corner whose sine is smaller than this is flat, and the map is singular there. */
const FLAT = 1e-4;

export interface Quadrilateral {
  corners: Point[];
  /** The outward unit normal of each edge, whichever way the outline is drawn. */
  normals: Point[];
  /** The longer diagonal or side. */
  size: number;
  /** The derivative of the place by ξ and η, which is the same everywhere. */
  twist: Point;
  place(xi: number, eta: number): Point;
  /** The gradients of ξ and of η. */
  gradients(xi: number, eta: number): [Point, Point];
  /** The inverse of `place`, which takes a point just off the plate to its edge. */
  locate(x: number, y: number): Point;
}

/** Null unless the outline is convex and has four straight edges. */
export function quadrilateralOf({ outline }: Pick<Model, 'outline'>): Quadrilateral | null {
  if (outline.type !== 'path' || outline.edges.length !== 4 || outline.edges.some(({ curve }) => curve)) return null;
  const corners = outline.edges.map(({ from }) => from);
  const sides = corners.map((corner, k) => minus(corners[(k + 1) % 4], corner));
  const tangents = sides.map(([x, y]): Point => [x / Math.hypot(x, y), y / Math.hypot(x, y)]);
  const turns = tangents.map((tangent, k) => cross(tangent, tangents[(k + 1) % 4]));
  const sense = Math.sign(turns[0]);
  if (!turns.every((turn) => sense * turn > FLAT)) return null;

  const [origin, first, last] = [corners[0], sides[0], minus(corners[3], corners[0])];
  const twist = minus(sides[1], last);
  const offset = (xi: number, eta: number): Point => [
    xi * first[0] + eta * (last[0] + xi * twist[0]),
    xi * first[1] + eta * (last[1] + xi * twist[1]),
  ];
  const gradients = (xi: number, eta: number): [Point, Point] => {
    const along: Point = [first[0] + eta * twist[0], first[1] + eta * twist[1]];
    const across: Point = [last[0] + xi * twist[0], last[1] + xi * twist[1]];
    const area = cross(along, across);
    return [
      [across[1] / area, -across[0] / area],
      [-along[1] / area, along[0] / area],
    ];
  };
  return {
    corners,
    normals: tangents.map(([x, y]) => [sense * y, -sense * x]),
    size: Math.max(...corners.flatMap((a) => corners.map((b) => Math.hypot(...minus(a, b))))),
    twist,
    gradients,
    place(xi, eta) {
      const [x, y] = offset(xi, eta);
      return [origin[0] + x, origin[1] + y];
    },
    locate(x, y) {
      const target = minus([x, y], origin);
      let [xi, eta] = [0.5, 0.5];
      for (let pass = 0, moved = 1; pass < 40 && moved > 1e-13; pass++) {
        const [dx, dy] = minus(target, offset(xi, eta));
        const [ofXi, ofEta] = gradients(xi, eta);
        const next = [clamp(xi + ofXi[0] * dx + ofXi[1] * dy, 0, 1), clamp(eta + ofEta[0] * dx + ofEta[1] * dy, 0, 1)];
        moved = Math.abs(next[0] - xi) + Math.abs(next[1] - eta);
        [xi, eta] = next;
      }
      return [xi, eta];
    },
  };
}
