/** Which point of a template, with other values, corresponds to a given one. */

import type { PointMap } from '../../../geometry/images';
import { cross, dot, minus, mix, turn } from '../../../geometry/plane';
import { PATH_FAMILIES, type Values } from '../../../geometry/templates/parameters';
import type { Recognised } from '../../../geometry/templates/recognise';
import type { Shape, TemplateName } from '../../../geometry/templates/shapes';
import type { Point } from '../../../model/types';

const DEGREE = Math.PI / 180;

/** In the template's own axes. */
type LocalMap = (point: Point, from: Values, to: Values) => Point;

function rotated([x, y]: Point, angle: number): Point {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
}

/** Piecewise linear through 0, a knee and an end. */
function bent(value: number, [knee, end]: number[], [newKnee, newEnd]: number[]): number {
  return value <= knee ? (value * newKnee) / knee : mix(newKnee, newEnd, (value - knee) / (end - knee));
}

const stretch: LocalMap = ([x, y], from, to) => [(x * to.width) / from.width, (y * to.height) / from.height];
const enlarge: LocalMap = ([x, y], from, to) => [(x * to.diameter) / from.diameter, (y * to.diameter) / from.diameter];

const LOCAL_MAPS: Record<TemplateName, LocalMap> = {
  rectangle: stretch,
  circle: enlarge,
  polygon: enlarge,
  ellipse: (point, from, to) => rotated(stretch(rotated(point, -from.angle * DEGREE), from, to), to.angle * DEGREE),
  skew([x, y], from, to) {
    const up = y / (from.side * Math.sin(from.angle * DEGREE));
    const along = (x - up * from.side * Math.cos(from.angle * DEGREE)) / from.base;
    const [lean, rise] = rotated([up * to.side, 0], to.angle * DEGREE);
    return [along * to.base + lean, rise];
  },
  triangle([x, y], from, to) {
    const up = y / from.height;
    const along = (x - up * (from.base / 2 + from.offset)) / from.base;
    return [along * to.base + up * (to.base / 2 + to.offset), up * to.height];
  },
  trapezoid([x, y], from, to) {
    const up = y / from.height;
    // Beyond the plate, where a region may reach, the sloping sides would meet.
    const width = ({ base, top }: Values): number => mix(base, top, Math.min(Math.max(up, 0), 1));
    const across = (x - from.base / 2 - up * from.offset) / width(from);
    return [to.base / 2 + up * to.offset + across * width(to), up * to.height];
  },
  ell: ([x, y], from, to) => [
    bent(x, [from.leg, from.width], [to.leg, to.width]),
    bent(y, [from.foot, from.height], [to.foot, to.height]),
  ],
  sector(point, from, to) {
    const fromBisector = turn(rotated([1, 0], (from.angle * DEGREE) / 2), point);
    const radius = (Math.hypot(...point) * to.radius) / from.radius;
    return rotated([radius, 0], to.angle * (DEGREE / 2 + fromBisector / from.angle));
  },
  annulus(point, from, to) {
    const across = 2 * Math.hypot(...point);
    const factor = across && bent(across, [from.bore, from.diameter], [to.bore, to.diameter]) / across;
    return [point[0] * factor, point[1] * factor];
  },
};

const BENDING: TemplateName[] = ['trapezoid', 'ell', 'sector', 'annulus'];

/** Whether every change of the template keeps straight lines straight. */
export function isAffine({ name }: Recognised): boolean {
  return !BENDING.includes(name);
}

function middle(edges: { from: Point }[]): Point {
  return [0, 1].map((axis) => edges.reduce((sum, { from }) => sum + from[axis], 0) / edges.length) as Point;
}

export function templateMap({ outline }: Shape, template: Recognised, values: Values): PointMap {
  const along = template.base ?? [1, 0];
  const turned = ([x, y]: Point): Point => [x * along[0] - y * along[1], x * along[1] + y * along[0]];
  const family = PATH_FAMILIES[template.name as keyof typeof PATH_FAMILIES];
  const origin =
    outline.type === 'path'
      ? minus(middle(outline.edges), turned(middle(family.edges(template.values))))
      : outline.center;
  return (point) => {
    const arm = minus(point, origin);
    const [x, y] = turned(LOCAL_MAPS[template.name]([dot(along, arm), cross(along, arm)], template.values, values));
    return [origin[0] + x, origin[1] + y];
  };
}
