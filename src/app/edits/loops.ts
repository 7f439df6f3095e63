/** Loops are numbered as the engine numbers them: 0 is the outline and k is hole k − 1. */

import { firmHold } from '../../engine/defaults/holds';
import type { Curve, EdgeReference } from '../../geometry/domain-types';
import { mapLoop, type PointMap } from '../../geometry/images';
import { loopBounds, loopCurves } from '../../geometry/loops';
import type { Shape } from '../../geometry/templates/shapes';
import type { Edge, EdgeCurve, EdgeProperties, EdgeSupport, Loop, Model, Point } from '../../model/types';
import { tidy, tidyPoint } from '../../model/units';

export function loopsOf({ outline, holes = [] }: Shape): Loop[] {
  return [outline, ...holes];
}

export function loopAt(shape: Shape, index: number): Loop | undefined {
  return index === 0 ? shape.outline : shape.holes?.[index - 1];
}

/** A circle or an ellipse is its own only edge. */
export function edgesOf(loop: Loop): EdgeProperties[] {
  return loop.type === 'path' ? loop.edges : [loop];
}

/** None for a circle or an ellipse. */
export function pathEdges(shape: Shape, index: number): Edge[] {
  const loop = loopAt(shape, index);
  return loop?.type === 'path' ? loop.edges : [];
}

/** Where an edge ends. */
export function endOf(edges: Edge[], index: number): Point {
  return edges[(index + 1) % edges.length].from;
}

export function curveOf({ from, curve }: Edge, to: Point): Curve {
  return loopCurves({ type: 'path', edges: [{ from, curve }, { from: to }] })[0];
}

/** The points that shape a curve between its ends. */
export function controlsOf(curve: EdgeCurve | undefined): Point[] {
  if (!curve) return [];
  if (curve.type === 'arc') return [curve.through];
  return curve.type === 'spline' ? curve.through : curve.controls;
}

export function mapControls(curve: EdgeCurve | undefined, map: (point: Point, index: number) => Point): void {
  if (curve?.type === 'arc') curve.through = map(curve.through, 0);
  else if (curve?.type === 'spline') curve.through = curve.through.map(map);
  else if (curve) curve.controls = curve.controls.map(map);
}

/** `from` moved by `factor` times `step`. */
export function stepped(from: Point, step: Point, factor = 1): Point {
  return [from[0] + factor * step[0], from[1] + factor * step[1]];
}

export function leftOf([x, y]: Point): Point {
  return [-y, x];
}

export function edgeAt(shape: Shape, { loop, edge }: EdgeReference): EdgeProperties | undefined {
  const found = loopAt(shape, loop);
  return found && edgesOf(found)[edge];
}

export function edgeName(shape: Shape, { loop, edge }: EdgeReference): string {
  const whole = loopAt(shape, loop)?.type !== 'path';
  if (loop === 0) return whole ? 'Outline' : `Edge ${edge + 1}`;
  return whole ? `Hole ${loop}` : `Hole ${loop}, edge ${edge + 1}`;
}

/** The short form of an edge's name: 3, H1 or H1.3. */
export function edgeTag(shape: Shape, { loop, edge }: EdgeReference): string {
  if (loop === 0) return String(edge + 1);
  return loopAt(shape, loop)?.type === 'path' ? `H${loop}.${edge + 1}` : `H${loop}`;
}

export function setSupport(model: Model, reference: EdgeReference, support: EdgeSupport): void {
  const edge = edgeAt(model, reference);
  if (!edge) return;
  // A hold that was chosen for a bearing does not suit a free edge or a line of symmetry.
  if (![firmHold({ support }), 'free'].includes(firmHold(edge))) delete edge.inPlane;
  edge.support = support;
}

export function loopSize(loop: Loop): Point {
  const { min, max } = loopBounds(loop);
  return [max[0] - min[0], max[1] - min[1]];
}

export function loopCentre(loop: Loop): Point {
  if (loop.type !== 'path') return loop.center;
  const { min, max } = loopBounds(loop);
  return [tidy((min[0] + max[0]) / 2), tidy((min[1] + max[1]) / 2)];
}

const moveLoop = (loop: Loop, map: PointMap): Loop =>
  Object.assign(
    loop,
    mapLoop(loop, (point) => tidyPoint(map(point))),
  );

export function shiftLoop(loop: Loop, by: Point): void {
  moveLoop(loop, (point) => stepped(point, by));
}

export function moveLoopTo(loop: Loop, centre: Point): void {
  const from = loopCentre(loop);
  moveLoop(loop, ([x, y]) => [x - from[0] + centre[0], y - from[1] + centre[1]]);
}

/** Stretches a path about its lower left corner, and a round loop about its centre. */
export function resizeLoop(loop: Loop, axis: 0 | 1, length: number): void {
  if (loop.type === 'circle') loop.radius = length / 2;
  else if (loop.type === 'ellipse') loop.radii[axis] = length / 2;
  else {
    const { min, max } = loopBounds(loop);
    const stretch = (value: number): number => min[axis] + ((value - min[axis]) * length) / (max[axis] - min[axis]);
    if (max[axis] > min[axis]) moveLoop(loop, ([x, y]) => (axis === 0 ? [stretch(x), y] : [x, stretch(y)]));
  }
}

/** Where the axes of a circle or an ellipse meet its rim. */
export function axisEnds(loop: Loop): Point[] {
  if (loop.type === 'path') return [];
  const [x, y] = loop.center;
  if (loop.type === 'circle') return [[x + loop.radius, y]];
  const angle = ((loop.angle ?? 0) * Math.PI) / 180;
  const [a, b] = loop.radii;
  return [
    [x + a * Math.cos(angle), y + a * Math.sin(angle)],
    [x - b * Math.sin(angle), y + b * Math.cos(angle)],
  ];
}

export function addHole(model: Model, hole: Loop): void {
  model.holes = [...(model.holes ?? []), hole];
}
