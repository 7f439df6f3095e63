/** Which dimensions are written on the plate, where, and what typing into each one does. */

import { unitTangent } from '../../geometry/curves';
import type { Curve } from '../../geometry/domain-types';
import { loopBounds, loopCurves } from '../../geometry/loops';
import { cross, distance, dot, minus, times } from '../../geometry/plane';
import { rangeOf } from '../../geometry/templates/parameters';
import { formatNumber, formatQuantity } from '../../model/format';
import type { Loop, Model, PathLoop } from '../../model/types';
import type { Unit } from '../../model/units';
import { edgeName, loopAt, loopsOf, resizeLoop } from '../edits/loops';
import { extentParameter, setExtent } from '../edits/shape';
import { templateOf } from '../panels/TemplateFields';
import { type Camera, toScreen } from './camera';
import type { Spot } from './labels/room';
import { upright } from './labels/room';
import { alongside, around } from './labels/spots';
import { outerSide } from './loop-view';
import { moveVertex } from './parts/vertex';
import { stepFrom } from './snap-guides';
import { arcRadius } from './tools/draw/measures';
import { arcMiddle } from './tools/draw/route';

/** In pixels. The offsets clear the support symbols. */
export const OVERALL_OFFSET = 38;
const EDGE_OFFSET = 22;
const SHORTEST_LABELLED = 44;
const DIGITS = 5;

export interface DimensionLabel {
  name: string;
  text: string;
  /** Where it may stand, the best first. */
  spots: Spot[];
  value: number;
  /** Why this value will not do. */
  refusal?(value: number): string | undefined;
  change(model: Model, value: number): void;
}

function extentRefusal(unit: Unit, model: Model, axis: 0 | 1, length: number): string | undefined {
  const template = templateOf(model);
  const parameter = template && extentParameter(template, axis);
  const [above] = parameter ? rangeOf(parameter, template.values) : [0];
  return length > above
    ? undefined
    : `The shape’s other dimensions need more than ${formatQuantity(above, unit, DIGITS)}.`;
}

export function overallLabels(model: Model, camera: Camera, unit: Unit): DimensionLabel[] {
  const { outline } = model;
  const { min, max } = loopBounds(outline);
  const [[left, bottom], [right, top]] = [toScreen(camera, min), toScreen(camera, max)];
  const offset = OVERALL_OFFSET + 10;
  return ([0, 1] as const).map((axis) => ({
    name: axis === 0 ? 'Overall width' : 'Overall height',
    text: formatQuantity(max[axis] - min[axis], unit, DIGITS),
    spots: [
      {
        at: axis === 0 ? [(left + right) / 2, bottom + offset] : [right + offset, (top + bottom) / 2],
        turn: -90 * axis,
      },
    ],
    value: max[axis] - min[axis],
    refusal: (value) => extentRefusal(unit, model, axis, value),
    change: (draft, value) => setExtent(draft, templateOf(model), axis, value),
  }));
}

/** Moves the edge's upper or right end, with every corner of the loop level with it or beyond: right angles survive. */
function stretchEdge(model: Model, loop: number, curve: Curve, length: number): void {
  const [fixed, moving] = [curve.point(0), curve.point(1)].sort((a, b) => a[0] - b[0] + a[1] - b[1]);
  const before = distance(fixed, moving);
  const along = times(minus(moving, fixed), 1 / before);
  (loopAt(model, loop) as PathLoop).edges.forEach(({ from }, index) => {
    if (dot(minus(from, moving), along) < -1e-9 * before) return;
    moveVertex(model, { kind: 'vertex', loop, index }, stepFrom(from, along, length - before));
  });
}

/** Keeps the arc's ends, its side, and whether it is more than half a circle. */
function setRadius(model: Model, loop: number, edge: number, curve: Curve, radius: number): void {
  const [from, middle, to] = [0, 0.5, 1].map((t) => curve.point(t));
  const left = cross(minus(to, from), minus(middle, from)) > 0;
  const major = dot(minus(from, middle), minus(to, middle)) > 1e-9 * distance(from, to) ** 2;
  const near = arcMiddle(from, to, radius, left !== major);
  const inward = minus(stepFrom(from, minus(to, from), 0.5), near);
  const through = major ? stepFrom(near, inward, (2 * radius) / Math.hypot(...inward)) : near;
  (loopAt(model, loop) as PathLoop).edges[edge].curve = { type: 'arc', through };
}

function loopLabels(model: Model, each: Loop, loop: number, camera: Camera, unit: Unit): DimensionLabel[] {
  const number = (length: number): string => formatNumber(length / unit.size, DIGITS);
  if (each.type === 'ellipse') return [];
  if (each.type === 'circle') {
    if (loop === 0 || each.radius < 6 * camera.pixel) return [];
    const value = 2 * each.radius;
    const [text, half] = [`Ø ${number(value)}`, each.radius / camera.pixel + 4];
    const spots = around(toScreen(camera, each.center), [half, half], text);
    const change = (draft: Model, to: number): void => resizeLoop(loopAt(draft, loop) as Loop, 0, to);
    return [{ name: `Hole ${loop}, diameter`, text, spots, value, change }];
  }
  const { min, max } = loopBounds(each);
  // A hole's labels go on the plate, where there is room and they do not hide the hole.
  const offsets = (loop === 0 ? [-1, -1.25] : [0.6]).map((share) => share * EDGE_OFFSET * outerSide(each, loop));
  const written = new Set(loop === 0 ? [`${number(max[0] - min[0])} 0`, `${number(max[1] - min[1])} -90`] : []);
  return loopCurves(each).flatMap((curve, edge): DimensionLabel[] => {
    const radius = arcRadius(curve);
    const chord = distance(curve.point(0), curve.point(1));
    if ((!curve.straight && !radius) || chord < SHORTEST_LABELLED * camera.pixel * (radius ? 0.4 : 1)) return [];
    const [alongX, alongY] = unitTangent(curve, 0.5);
    const turn = Math.round(upright([alongX, -alongY]));
    const text = radius ? `R ${number(radius)}` : number(chord);
    // An edge as long as the whole plate, or the opposite side of a hole, would only say the same again.
    if (written.has(`${text} ${turn}`)) return [];
    if (loop > 0) written.add(`${text} ${turn}`);
    return [
      {
        name: `${edgeName(model, { loop, edge })}, ${radius ? 'radius' : 'length'}`,
        ...{ text, spots: alongside(curve, camera, offsets), value: radius ?? chord },
        refusal: (to) =>
          radius && to < (chord / 2) * (1 - 1e-12)
            ? `These ends need a radius of ${formatQuantity(chord / 2, unit, DIGITS)} or more.`
            : undefined,
        change: (draft, to) => (radius ? setRadius(draft, loop, edge, curve, to) : stretchEdge(draft, loop, curve, to)),
      },
    ];
  });
}

/** Those of edges and holes, the largest first. */
export function detailLabels(model: Model, camera: Camera, unit: Unit): DimensionLabel[] {
  const labels = loopsOf(model).flatMap((each, loop) => loopLabels(model, each, loop, camera, unit));
  return labels.sort((a, b) => b.value - a.value);
}
