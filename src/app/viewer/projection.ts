/**
 * Parallel projection of the scene, which keeps the sketch's x and y in the unit coordinates of the surface and has
 * z up. So it is not mirrored, and a deflection w lies at z = −w.
 */
import type { Point } from '../../model/types';
import type { Surface } from '../../worker/protocol';
import type { Viewpoint } from '../store/view';

export type Vector = [x: number, y: number, z: number];

export interface Size {
  width: number;
  height: number;
}

export interface Projection {
  /** Unit vectors of the screen in the scene. */
  right: Vector;
  up: Vector;
  towards: Vector;
  /** Pixels to a unit. */
  scale: number;
  /** The pixel that shows the scene's origin. */
  origin: Point;
}

/** Azimuth from the front towards the right, and elevation, in radians. */
const ANGLES: Record<Viewpoint, [number, number]> = {
  home: [-0.34, 0.76],
  top: [0, Math.PI / 2],
  front: [0, 0],
  side: [Math.PI / 2, 0],
  isometric: [Math.PI / 4, Math.atan(Math.SQRT1_2)],
};

/** Room for the caption and the legend, in pixels. */
const MARGINS = { side: 28, above: 68, below: 76 };

function dot(axis: Vector, x: number, y: number, z: number): number {
  return axis[0] * x + axis[1] * y + axis[2] * z;
}

/** Gives the pixel and the nearness to the eye. */
export function project({ right, up, towards, scale, origin }: Projection, x: number, y: number, z: number): Vector {
  return [origin[0] + scale * dot(right, x, y, z), origin[1] - scale * dot(up, x, y, z), dot(towards, x, y, z)];
}

/** The largest view that holds the whole plate while it stays within `height` of its plane. */
export function framed(
  surface: Surface,
  height: number,
  viewpoint: Viewpoint,
  pane: Size,
  margins = MARGINS,
): Projection {
  const [turn, tilt] = ANGLES[viewpoint];
  const right: Vector = [Math.cos(turn), Math.sin(turn), 0];
  const up: Vector = [-Math.sin(turn) * Math.sin(tilt), Math.cos(turn) * Math.sin(tilt), Math.cos(tilt)];
  const towards: Vector = [Math.sin(turn) * Math.cos(tilt), -Math.cos(turn) * Math.cos(tilt), Math.sin(tilt)];
  const [across, along] = [right, up].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (const vertex of surface.boundaries[0]) {
      const place = dot(axis, surface.points[2 * vertex], surface.points[2 * vertex + 1], 0);
      [low, high] = [Math.min(low, place), Math.max(high, place)];
    }
    return { middle: (low + high) / 2, extent: high - low + 2 * height * axis[2] };
  });
  // A very small pane gives up its margins before its picture.
  const side = Math.min(margins.side, pane.width / 8);
  const [above, below] = [margins.above, margins.below].map((margin) => Math.min(margin, pane.height / 4));
  const scale = Math.min((pane.width - 2 * side) / across.extent, (pane.height - above - below) / along.extent);
  const origin: Point = [
    pane.width / 2 - scale * across.middle,
    (pane.height + above - below) / 2 + scale * along.middle,
  ];
  return { right, up, towards, scale, origin };
}
