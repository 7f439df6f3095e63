/** Removes the free vertices that a mesh can do without, and moves the rest by smart smoothing (Freitag, 1997). */
import type { Point } from '../../model/types';
import { distance, mix } from '../plane';
import type { Draft } from './draft';
import { SIDE_SLACK, type SizeField } from './sizes';
import { NONE, next, previous, type Triangulation } from './triangulation';

/** A vertex goes if no angle then falls below 25°. */
const GOOD = Math.sin((25 * Math.PI) / 180);

/** The far sides of the triangles around a place, anticlockwise. */
type Rim = [Point, Point][];

/** The sine of the smallest angle; negative if the triangle is upside down. */
function quality(a: Point, b: Point, c: Point): number {
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const ab = (b[0] - a[0]) ** 2 + (b[1] - a[1]) ** 2;
  const bc = (c[0] - b[0]) ** 2 + (c[1] - b[1]) ** 2;
  const ca = (a[0] - c[0]) ** 2 + (a[1] - c[1]) ** 2;
  return area / Math.sqrt(Math.max(ab * bc, bc * ca, ca * ab));
}

function worstQuality(rim: Rim, hub: Point): number {
  let worst = 1;
  for (const side of rim) worst = Math.min(worst, quality(hub, side[0], side[1]));
  return worst;
}

function fitsSizes(rim: Rim, hub: Point, sizes: SizeField): boolean {
  return rim.every(([a, b]) => {
    const longest = Math.max(distance(hub, a), distance(hub, b), distance(a, b));
    return !sizes.fallsBelow(longest / SIDE_SLACK, [hub, a, b]);
  });
}

/** Leaves out the triangles that touch the vertex `except`. */
function rimOf(mesh: Triangulation, spokes: number[], except = NONE): Rim {
  const rim: Rim = [];
  for (const spoke of spokes) {
    if (mesh.origin[next(spoke)] === except || mesh.origin[previous(spoke)] === except) continue;
    rim.push([mesh.start(next(spoke)), mesh.start(previous(spoke))]);
  }
  return rim;
}

/** The mean of the apexes of equilateral triangles on the rim, in which short sides count more if `graded`. */
function idealHub(rim: Rim, graded: boolean): Point {
  let [x, y, total] = [0, 0, 0];
  for (const [a, b] of rim) {
    const weight = graded ? 1 / distance(a, b) : 1;
    x += weight * ((a[0] + b[0]) / 2 - 0.866 * (b[1] - a[1]));
    y += weight * ((a[1] + b[1]) / 2 + 0.866 * (b[0] - a[0]));
    total += weight;
  }
  return [x / total, y / total];
}

/** The best of a few places for the hub, if any is better than `floor`. */
function betterHub(rim: Rim, hub: Point, floor: number, sizes: SizeField): Point | undefined {
  let best: Point | undefined;
  let bestQuality = floor;
  for (const graded of [false, true]) {
    const ideal = idealHub(rim, graded);
    for (const share of [1, 0.4]) {
      const place: Point = [mix(hub[0], ideal[0], share), mix(hub[1], ideal[1], share)];
      const worst = worstQuality(rim, place);
      if (!(worst > bestQuality && fitsSizes(rim, place, sizes))) continue;
      best = place;
      bestQuality = worst;
    }
  }
  return best;
}

function smooth(mesh: Triangulation, vertex: number, sizes: SizeField): void {
  const spokes = mesh.spokes(vertex);
  const rim = rimOf(mesh, spokes);
  const hub = mesh.points[vertex];
  const place = betterHub(rim, hub, worstQuality(rim, hub) + 1e-3, sizes);
  if (!place) return;
  mesh.points[vertex] = place;
  mesh.restore(spokes.concat(spokes.map(next)));
}

/** Merges the vertex into a neighbour; a free neighbour moves to suit. */
function remove(mesh: Triangulation, vertex: number, free: Set<number>, sizes: SizeField): boolean {
  const spokes = mesh.spokes(vertex);
  for (const spoke of spokes) {
    const target = mesh.origin[next(spoke)];
    const [from, to] = [mesh.points[vertex], mesh.points[target]];
    let rim = rimOf(mesh, spokes, target);
    let place: Point | undefined;
    if (!free.has(target)) place = worstQuality(rim, to) > GOOD && fitsSizes(rim, to, sizes) ? to : undefined;
    else if (target > vertex) {
      rim = rim.concat(rimOf(mesh, mesh.spokes(target), vertex));
      place = betterHub(rim, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], GOOD, sizes);
    }
    if (!place) continue;
    const changed: number[] = [];
    mesh.changed = changed;
    mesh.collapse(spoke);
    mesh.changed = undefined;
    mesh.points[target] = place;
    const moved = free.has(target) ? mesh.spokes(target) : changed.map((triangle) => 3 * triangle);
    mesh.restore(moved.flatMap((edge) => [edge, next(edge), previous(edge)]));
    return true;
  }
  return false;
}

export function improve(draft: Draft, sizes: SizeField): void {
  const { mesh } = draft;
  const free = new Set(draft.free);
  for (let round = 0; round < 2; round++) {
    for (const vertex of free) smooth(mesh, vertex, sizes);
    for (const vertex of free) {
      if (!remove(mesh, vertex, free, sizes)) continue;
      free.delete(vertex);
      draft.triangleCount -= 2;
    }
  }
  for (const vertex of free) smooth(mesh, vertex, sizes);
}
