/** Elements as polygons with curved sides, made by joining a mesher's cells. All in unit coordinates. */

import { Line, pinCurve, sliceCurve } from '../../../geometry/curves';
import type { Curve, Domain } from '../../../geometry/domain-types';
import { closestOnCurve } from '../../../geometry/loops';
import type { Point } from '../../../model/types';
import { sideKey } from '../elements/automatic';
import { polygonLocator } from '../elements/locate';
import type { Cells } from '../elements/mesh-types';
import type { Landmark } from './features';
import type { Wedge } from './interiors';

export interface Side {
  from: number;
  to: number;
  curve: Curve;
  /** The domain's segment that it follows, in the same direction. */
  segment?: number;
}

export interface Cell {
  /** Anticlockwise. `forward` says whether the side runs that way. */
  sides: { side: number; forward: boolean }[];
  areas: readonly number[];
  /** Whether it is the whole of a round plate. */
  whole?: boolean;
  feature?: Landmark;
  corner?: Wedge & { node: number };
}

export interface Tiling {
  points: Point[];
  sides: Side[];
  cells: Cell[];
  /** The node at each node of the domain. */
  domainNodes: number[];
}

export function tile(domain: Domain, { points, cells, areas, links, domainNodes }: Cells): Tiling {
  const sides = links.map(({ from, to, segment, t0, t1 }): Side => {
    const curve = pinCurve(sliceCurve(domain.segments[segment].curve, t0, t1), points[from], points[to]);
    return { from, to, segment, curve };
  });
  const numbers = new Map(sides.map(({ from, to }, side) => [sideKey(from, to), side]));
  const sideOf = (from: number, to: number): Cell['sides'][number] => {
    const side =
      numbers.get(sideKey(from, to)) ?? sides.push({ from, to, curve: new Line(points[from], points[to]) }) - 1;
    numbers.set(sideKey(from, to), side);
    return { side, forward: sides[side].from === from };
  };
  return {
    points,
    sides,
    domainNodes,
    cells: cells.map((nodes, cell) => ({
      sides: nodes.map((from, k) => sideOf(from, nodes[(k + 1) % nodes.length])),
      areas: areas[cell],
    })),
  };
}

/** A round plate as one element. */
export function wholeDisc(rim: Curve, count: number, areas: readonly number[]): Tiling {
  const sides = Array.from({ length: count }, (_, k) => ({
    from: k,
    to: (k + 1) % count,
    curve: sliceCurve(rim, k / count, (k + 1) / count),
    segment: 0,
  }));
  const cell = { sides: sides.map((_, side) => ({ side, forward: true })), areas, whole: true };
  return { points: sides.map(({ curve }) => curve.point(0)), sides, cells: [cell], domainNodes: [] };
}

/** Each is the start of the side with its index. */
export const nodesOf = ({ sides }: Tiling, cell: Cell): number[] =>
  cell.sides.map(({ side, forward }) => sides[side][forward ? 'from' : 'to']);

/** Replaces the cells by one, unless that would swallow a marked side or they are not one piece. */
export function join(tiling: Tiling, parts: Cell[]): Cell | null {
  const all = parts.flatMap(({ sides }) => sides);
  const outer = all.filter(({ side }) => all.filter((other) => other.side === side).length === 1);
  if (all.some((own) => !outer.includes(own) && tiling.sides[own.side].segment !== undefined)) return null;
  const starts = nodesOf(tiling, { sides: outer, areas: [] });
  if (new Set(starts).size < starts.length) return null;
  const sides = outer.slice(0, 1);
  while (sides.length < outer.length) {
    const { side, forward } = sides[sides.length - 1];
    const next = outer[starts.indexOf(tiling.sides[side][forward ? 'to' : 'from'])];
    if (next === sides[0]) return null;
    sides.push(next);
  }
  const cell = { sides, areas: parts[0].areas };
  tiling.cells = [...tiling.cells.filter((other) => !parts.includes(other)), cell];
  return cell;
}

const CHORDS = 32;

export function polygonOf({ sides }: Tiling, cell: Cell): Point[] {
  return cell.sides.flatMap(({ side, forward }) => {
    const { curve } = sides[side];
    const count = curve.straight ? 1 : CHORDS;
    return Array.from({ length: count }, (_, k) => curve.point(forward ? k / count : 1 - k / count));
  });
}

export function gapToSides({ sides }: Tiling, cell: Cell, point: Point): number {
  return Math.min(...cell.sides.map(({ side }) => closestOnCurve(sides[side].curve, point).distance));
}

/** A point this close to a side or a node is on it. */
export const TOUCHING = 1e-7;

/** Finds the cells that touch a point, or the nearest ones to a point off the plate. */
export function cellLocator(tiling: Tiling): (point: Point) => number[] {
  return polygonLocator(
    tiling.cells.map((cell) => polygonOf(tiling, cell)),
    TOUCHING,
  );
}
