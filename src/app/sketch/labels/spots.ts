/** The places that a label may take, the best first. All is in pixels. */

import { unitTangent } from '../../../geometry/curves';
import type { Curve } from '../../../geometry/domain-types';
import type { Loop, Point } from '../../../model/types';
import { loopCentre, loopSize } from '../../edits/loops';
import { isBox } from '../../placed/footprint';
import { type Camera, toScreen } from '../camera';
import type { Station } from '../paths';
import { beside, labelWidth } from '../paths';
import { type Spot, upright } from './room';

const HEIGHT = 13;
const SHARES = [0.5, 0.38, 0.62, 0.26, 0.74, 0.14, 0.86];

export const labelSize = (text: string): Point => [labelWidth(text), HEIGHT];

export const ABOVE: Point = [0, -1];
export const BELOW: Point = [0, 1];
const SIDES: Point[] = [ABOVE, BELOW, [1, 0], [-1, 0], [1, -1], [-1, -1], [1, 1], [-1, 1]];

/** Around a symbol that reaches `half` from `at` along each axis. */
export function around(at: Point, half: Point, text: string, first = ABOVE): Spot[] {
  const size = labelSize(text);
  return [first, ...SIDES].map((side) => {
    const pull = side[0] && side[1] ? 0.7 : 1;
    const place = at.map((own, axis) => own + side[axis] * (pull * half[axis] + size[axis] / 2 + 2));
    return { at: place as Point, turn: 0 };
  });
}

export function stationsOn(curve: Curve, camera: Camera): Station[] {
  return SHARES.map((t) => {
    const [x, y] = unitTangent(curve, t);
    return { at: toScreen(camera, curve.point(t)), along: [x, -y] };
  });
}

/** Lying along a curve, at each of the offsets to its left as the screen shows it. */
export function alongside(curve: Curve, camera: Camera, offsets: number[]): Spot[] {
  return stationsOn(curve, camera).flatMap((station) =>
    offsets.map((offset) => ({ at: beside(station, offset), turn: upright(station.along) })),
  );
}

/** Along the top or the bottom of an area, if that has room. */
export function inside(loop: Loop, text: string, camera: Camera): Spot[] {
  const [x, y] = toScreen(camera, loopCentre(loop));
  const [width, height] = loopSize(loop).map((length) => length / camera.pixel);
  if (width <= labelWidth(text) || height <= 44) return [];
  const offsets = isBox(loop) ? [9 - height / 2, height / 2 - 9, 0] : [0, -height / 4, height / 4];
  return offsets.map((down) => ({ at: [x, y + down], turn: 0 }));
}
