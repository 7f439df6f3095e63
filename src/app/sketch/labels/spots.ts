/** The places that a label may take, the best first. All is in pixels. */
import { unitTangent } from '../../../geometry/curves';
import type { Curve } from '../../../geometry/domain-types';
import type { Point } from '../../../model/types';
import { type Camera, toScreen } from '../camera';
import { beside, type Station } from '../layers/placed/marks';
import { labelWidth } from '../paths';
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
