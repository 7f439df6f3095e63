/** Moves and reshapes the place where an item lies, whatever its type. */

import { distance } from '../../geometry/plane';
import { polygon } from '../../geometry/templates/shapes';
import type { Footprint } from '../../model/items';
import type { Loop, Point } from '../../model/types';
import { tidy } from '../../model/units';
import { shapeFault } from '../edits/fault';
import { axisEnds, loopCentre, moveLoopTo } from '../edits/loops';

/** The loop between two opposite corners. */
export function box([left, bottom]: Point, [right, top]: Point): Loop {
  const corners: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return polygon(corners);
}

/** Whether the loop is a rectangle along the axes. */
export function isBox(loop: Loop): boolean {
  if (loop.type !== 'path' || loop.edges.length !== 4 || loop.edges.some(({ curve }) => curve)) return false;
  const [a, b, c, d] = loop.edges.map(({ from }) => from);
  const square = (u: number, v: number): boolean => a[u] === b[u] && b[v] === c[v] && c[u] === d[u] && d[v] === a[v];
  return square(0, 1) || square(1, 0);
}

/** The point that snaps when the whole is dragged. */
export function anchorOf(footprint: Footprint): Point | undefined {
  if (footprint.form === 'point') return footprint.at;
  if (footprint.form === 'line') return footprint.from;
  if (footprint.form !== 'area') return undefined;
  return footprint.loop.type === 'path' ? footprint.loop.edges[0].from : footprint.loop.center;
}

export function movedTo(footprint: Footprint, anchor: Point): Footprint {
  const from = anchorOf(footprint) ?? anchor;
  const carry = ([x, y]: Point): Point => [tidy(x - from[0] + anchor[0]), tidy(y - from[1] + anchor[1])];
  if (footprint.form === 'point') return { ...footprint, at: anchor };
  if (footprint.form === 'line') return { ...footprint, from: anchor, to: carry(footprint.to) };
  if (footprint.form !== 'area') return footprint;
  const loop = structuredClone(footprint.loop);
  moveLoopTo(loop, carry(loopCentre(loop)));
  return { ...footprint, loop };
}

/** The ends of a line, the corners of a patch, or a point on its rim. */
export function handlesOf(footprint: Footprint): Point[] {
  if (footprint.form === 'line') return [footprint.from, footprint.to];
  if (footprint.form !== 'area') return [];
  const { loop } = footprint;
  return loop.type === 'path' ? loop.edges.map(({ from }) => from) : axisEnds(loop);
}

function reshapedLoop(loop: Loop, handle: number, to: Point): Loop | undefined {
  if (loop.type !== 'path') {
    const radius = tidy(distance(loop.center, to));
    if (radius === 0) return undefined;
    if (loop.type === 'circle') return { ...loop, radius };
    return { ...loop, radii: handle === 0 ? [radius, loop.radii[1]] : [loop.radii[0], radius] };
  }
  if (!isBox(loop)) {
    const edges = loop.edges.map((edge, index) => (index === handle ? { ...edge, from: to } : edge));
    const sound = edges.some(({ curve }) => curve) || isSimplePolygon(edges.map(({ from }) => from));
    return sound ? { ...loop, edges } : undefined;
  }
  const [own, opposite] = [loop.edges[handle].from, loop.edges[(handle + 2) % 4].from];
  if (to[0] === opposite[0] || to[1] === opposite[1]) return undefined;
  const follow = ([x, y]: Point): Point => [x === own[0] ? to[0] : x, y === own[1] ? to[1] : y];
  return { ...loop, edges: loop.edges.map((edge) => ({ ...edge, from: follow(edge.from) })) };
}

/** A rectangle stays a rectangle. Gives nothing where no length or no area would be left. */
export function reshaped(footprint: Footprint, handle: number, to: Point): Footprint | undefined {
  if (footprint.form === 'line') {
    const line = { ...footprint, [handle === 0 ? 'from' : 'to']: to };
    return distance(line.from, line.to) > 0 ? line : undefined;
  }
  const loop = footprint.form === 'area' ? reshapedLoop(footprint.loop, handle, to) : undefined;
  return loop && { form: 'area', loop };
}

export function boxAbout([x, y]: Point, [width, height]: Point): Loop {
  return box([tidy(x - width / 2), tidy(y - height / 2)], [tidy(x + width / 2), tidy(y + height / 2)]);
}

/** Whether the corners enclose an area, with no side that crosses or touches another. */
export function isSimplePolygon(corners: Point[]): boolean {
  return corners.length > 2 && !shapeFault({ outline: polygon(corners) });
}
