/**
 * The constrained Delaunay triangulation of a skeleton: points are inserted in rounds of doubling density (after
 * Amenta, Choi and Rote, 2003), and missing links are recovered by flips (Sloan, 1993).
 */
import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import type { Point } from '../../model/types';
import { chordLength } from '../curves';
import type { Domain } from '../domain-types';
import { fromUnit } from '../loops';
import type { Skeleton } from './skeleton';
import { NONE, next, orientation, previous, Triangulation, triangleOf } from './triangulation';

export function meshingFailure({ frame }: Domain, point: Point): PlateError {
  const at = fromUnit(frame, point);
  const message = `Edges pass too close to each other near ${describePoint(at)} to be meshed. Make them meet exactly, or move them apart.`;
  return new PlateError('invalid-geometry', message, { at });
}

/** Walks to the triangle that holds the point. Varying the side tried first keeps the walk from circling. */
function locate(mesh: Triangulation, start: number, point: Point): number {
  let triangle = start;
  for (let step = 0, tried = 0, side = 0; tried < 3; step++) {
    const edge = 3 * triangle + ((side + tried) % 3);
    if (orientation(mesh.start(edge), mesh.start(next(edge)), point) >= 0) tried++;
    else {
      triangle = triangleOf(mesh.twin[edge]);
      tried = 0;
      side = (Math.imul(step, 0x9e3779b1) >>> 16) % 3;
    }
  }
  return triangle;
}

/** Four far corners follow the given points, so that each of those is surrounded. */
function delaunay(points: Point[], domain: Domain): Triangulation {
  const count = points.length;
  const mesh = new Triangulation([...points, [-4, -4], [4, -4], [4, 4], [-4, 4]]);
  mesh.write(mesh.addTriangle(NONE), count, count + 1, count + 2);
  mesh.write(mesh.addTriangle(NONE), count + 2, count + 3, count);
  mesh.join(2, 5, NONE);
  let triangle = 0;
  for (let stride = 2 ** Math.floor(Math.log2(count)); stride >= 1; stride /= 2) {
    for (let vertex = stride - 1; vertex < count; vertex += 2 * stride) {
      const point = points[vertex];
      triangle = locate(mesh, triangle, point);
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (mesh.start(edge)[0] === point[0] && mesh.start(edge)[1] === point[1]) throw meshingFailure(domain, point);
      }
      mesh.insert(triangle, vertex);
    }
  }
  return mesh;
}

/** The half-edge between two vertices, of which at least one is surrounded. */
function findEdge(mesh: Triangulation, from: number, to: number): number {
  const first = mesh.leaving[from];
  let edge = first;
  do {
    if (mesh.origin[next(edge)] === to) return edge;
    edge = mesh.twin[previous(edge)];
  } while (edge !== first && edge !== NONE);
  return edge === NONE ? mesh.twin[findEdge(mesh, to, from)] : NONE;
}

/** Flips away the edges that cross the way between two vertices, unless a link or a vertex is in it. */
function clearWay(mesh: Triangulation, from: number, to: number): [number, number][] | undefined {
  const { origin, twin, points } = mesh;
  const side = (vertex: number): number => Math.sign(orientation(points[from], points[to], points[vertex]));
  const spoke = mesh.spokes(from).find((edge) => side(origin[next(edge)]) < 0 && side(origin[previous(edge)]) > 0);
  if (spoke === undefined) return undefined;
  const crossing: [number, number][] = [];
  for (let edge = next(spoke); ; ) {
    if (mesh.link[edge] !== NONE) return undefined;
    crossing.push([origin[edge], origin[next(edge)]]);
    const apex = origin[previous(twin[edge])];
    if (apex === to) break;
    if (side(apex) === 0) return undefined;
    edge = side(apex) > 0 ? next(twin[edge]) : previous(twin[edge]);
  }
  const made: [number, number][] = [];
  for (const ends of crossing) {
    const edge = findEdge(mesh, ...ends);
    if (!mesh.canFlip(edge)) crossing.push(ends);
    else {
      const flipped: [number, number] = [origin[previous(edge)], origin[previous(twin[edge])]];
      mesh.flip(edge);
      (side(flipped[0]) * side(flipped[1]) < 0 ? crossing : made).push(flipped);
    }
  }
  return made;
}

/**
 * A triangle's face is 2s if it is reached from the left of segment s and 2s + 1 if from the right. The longest
 * segment around a face names it, as a tiny one may lie within the tolerance of an area's border.
 * Triangles off the plate are cut loose.
 */
function markFaces(mesh: Triangulation, domain: Domain, { links }: Skeleton): void {
  const { face, twin, link, origin } = mesh;
  const lengths = domain.segments.map(({ curve }) => chordLength(curve));
  const sideOf = (edge: number): number =>
    2 * links[link[edge]].segment + Number(origin[edge] !== links[link[edge]].from);
  const fill = (edge: number): void => {
    const reached = [triangleOf(edge)];
    let name = sideOf(edge);
    face[reached[0]] = name;
    for (const triangle of reached) {
      for (let side = 3 * triangle; side < 3 * triangle + 3; side++) {
        if (twin[side] === NONE) throw meshingFailure(domain, mesh.start(edge));
        if (link[side] !== NONE) {
          if (lengths[links[link[side]].segment] > lengths[name >> 1]) name = sideOf(side);
        } else if (face[triangleOf(twin[side])] === NONE) {
          face[triangleOf(twin[side])] = name;
          reached.push(triangleOf(twin[side]));
        }
      }
    }
    for (const triangle of reached) face[triangle] = name;
  };
  const outward: number[] = [];
  for (let edge = 0; edge < link.length; edge++) {
    if (link[edge] === NONE) continue;
    if (sideOf(edge) % 2 === 1 && domain.segments[sideOf(edge) >> 1].boundary) outward.push(edge);
    else if (face[triangleOf(edge)] === NONE) fill(edge);
  }
  for (const edge of outward) {
    if (face[triangleOf(edge)] !== NONE) throw meshingFailure(domain, mesh.start(edge));
    twin[twin[edge]] = NONE;
  }
}

/** The skeleton's points keep their numbers, and `inner` follow them. */
export function triangulate(domain: Domain, skeleton: Skeleton, inner: Point[] = []): Triangulation {
  const mesh = delaunay(skeleton.points.concat(inner), domain);
  skeleton.links.forEach(({ from, to }, link) => {
    const made = findEdge(mesh, from, to) === NONE ? clearWay(mesh, from, to) : [];
    const edge = findEdge(mesh, from, to);
    if (!made || mesh.link[edge] !== NONE) throw meshingFailure(domain, mesh.points[from]);
    mesh.join(edge, mesh.twin[edge], link);
    mesh.restore(made.map((ends) => findEdge(mesh, ...ends)));
  });
  markFaces(mesh, domain, skeleton);
  return mesh;
}
