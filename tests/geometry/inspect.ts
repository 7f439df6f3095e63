/** Checks a coarse mesh against its domain by means that the mesher does not share. */
import type { CoarseMesh, Domain, SegmentEdge } from '../../src/geometry/domain-types';
import { cross, distance, dot, minus, turn } from '../../src/geometry/plane';
import type { Point } from '../../src/model/types';
import { gaussLegendre } from '../../src/numerics/quadrature';

export interface Inspection {
  faults: string[];
  count: number;
  /** Of the curved triangles, in unit coordinates: all of them, and those in each marked area. */
  area: number;
  markedAreas: number[];
  /** Against the straight triangle's, leaving out triangles at cusps. */
  leastJacobian: number;
  /** The smallest and the largest angle of each straight triangle, in degrees. */
  smallestAngles: number[];
  largestAngles: number[];
}

interface Side {
  from: number;
  to: number;
  offset(s: number): Point;
  /** The curve's velocity by s. */
  velocity(s: number): Point;
}

function sideOf(domain: Domain, edge: SegmentEdge, from: number, to: number): Side {
  const { curve } = domain.segments[edge.segment];
  const [start, end, range] = [curve.point(edge.t0), curve.point(edge.t1), edge.t1 - edge.t0];
  return {
    from,
    to,
    offset: (s) =>
      minus(minus(curve.point(edge.t0 + s * range), start), [s * (end[0] - start[0]), s * (end[1] - start[1])]),
    velocity: (s) => curve.velocity(edge.t0 + s * range).map((value) => value * range) as Point,
  };
}

/** By central differences of the blended map, at points that reach almost to the corners. */
function leastJacobian(corners: Point[], sides: Side[]): number {
  const [first, second] = [minus(corners[1], corners[0]), minus(corners[2], corners[0])];
  const map = (u: number, v: number): Point => {
    const shares = [1 - u - v, u, v];
    const at: Point = [u * first[0] + v * second[0], u * first[1] + v * second[1]];
    for (const { from, to, offset } of sides) {
      const s = (1 + shares[to] - shares[from]) / 2;
      const bulge = offset(s);
      for (const axis of [0, 1]) at[axis] += (shares[from] * shares[to] * bulge[axis]) / (s * (1 - s));
    }
    return at;
  };
  const step = 1e-3;
  let least = Infinity;
  for (let i = 0; i <= 5; i++) {
    for (let j = 0; i + j <= 5; j++) {
      const [u, v] = [0.002 + (0.994 * i) / 5, 0.002 + (0.994 * j) / 5];
      const jacobian = cross(minus(map(u + step, v), map(u - step, v)), minus(map(u, v + step), map(u, v - step)));
      least = Math.min(least, jacobian / (4 * step * step * cross(first, second)));
    }
  }
  return least;
}

function hasCusp(sides: Side[]): boolean {
  const leaving = sides.flatMap(({ from, to, velocity }) => [
    { corner: from, direction: velocity(0) },
    { corner: to, direction: minus([0, 0], velocity(1)) },
  ]);
  return leaving.some((a, i) =>
    leaving.slice(0, i).some((b) => a.corner === b.corner && Math.abs(turn(a.direction, b.direction)) < 3e-3),
  );
}

export function inspect(domain: Domain, mesh: CoarseMesh): Inspection {
  const faults = new Set<string>();
  const vertex = (i: number): Point => [mesh.vertices[2 * i], mesh.vertices[2 * i + 1]];
  const key = (from: number, to: number): number => from * mesh.vertices.length + to;
  const count = mesh.triangles.length / 3;
  if (domain.nodes.some(({ at }, i) => distance(at, vertex(i)) > 0)) faults.add('a node is not its vertex');
  if (new Set(mesh.triangles).size !== mesh.vertices.length / 2) faults.add('a vertex is unused');

  const onSegments = new Map<number, SegmentEdge>();
  const reached = domain.segments.map(({ from }) => ({ vertex: from, t: 0 }));
  for (const edge of mesh.segmentEdges) {
    const { from, to, segment, t0, t1 } = edge;
    const { curve } = domain.segments[segment];
    if (onSegments.has(key(from, to))) faults.add('two segment edges share their vertices');
    onSegments.set(key(from, to), edge).set(key(to, from), edge);
    if (reached[segment].vertex !== from || reached[segment].t !== t0 || t1 <= t0) faults.add('a segment is broken');
    reached[segment] = { vertex: to, t: t1 };
    if (distance(curve.point(t0), vertex(from)) + distance(curve.point(t1), vertex(to)) > 1e-13)
      faults.add('a vertex is off its curve');
  }
  if (domain.segments.some(({ from, to }, i) => from === to || reached[i].vertex !== to || reached[i].t !== 1))
    faults.add('a segment is unfinished');

  const result = { count, area: 0, markedAreas: [] as number[], leastJacobian: 1 };
  const smallestAngles: number[] = [];
  const largestAngles: number[] = [];
  const owners = new Map<number, number>();
  const { points, weights } = gaussLegendre(12);
  for (let triangle = 0; triangle < count; triangle++) {
    const vertices = [...mesh.triangles.subarray(3 * triangle, 3 * triangle + 3)];
    const corners = vertices.map(vertex);
    let area = cross(minus(corners[1], corners[0]), minus(corners[2], corners[0])) / 2;
    if (!(area > 0)) faults.add('a triangle is upside down');
    const sides: Side[] = [];
    const curved: Side[] = [];
    const angles = vertices.map((from, i) => {
      const to = vertices[(i + 1) % 3];
      if (owners.has(key(from, to))) faults.add('triangles overlap');
      owners.set(key(from, to), triangle);
      const edge = onSegments.get(key(from, to));
      if (edge) sides.push(sideOf(domain, edge, vertices.indexOf(edge.from), vertices.indexOf(edge.to)));
      if (edge && !domain.segments[edge.segment].curve.straight) curved.push(sides[sides.length - 1]);
      return (turn(minus(vertex(to), corners[i]), minus(corners[(i + 2) % 3], corners[i])) * 180) / Math.PI;
    });
    for (const { from, to, offset, velocity } of curved) {
      const chord = minus(corners[to], corners[from]);
      const sign = to === (from + 1) % 3 ? 1 : -1;
      points.forEach((s, i) => {
        area += (sign * weights[i] * cross(offset(s), chord) * dot(velocity(s), chord)) / dot(chord, chord);
      });
    }
    if (curved.length > 0) {
      const least = leastJacobian(corners, curved);
      if (!hasCusp(sides)) result.leastJacobian = Math.min(result.leastJacobian, least);
      else if (least < -0.05 && area > 1e-6) faults.add('a triangle at a cusp folds');
    }
    result.area += area;
    for (const marked of mesh.triangleAreas[triangle])
      result.markedAreas[marked] = (result.markedAreas[marked] ?? 0) + area;
    smallestAngles.push(Math.min(...angles));
    largestAngles.push(Math.max(...angles));
  }

  for (const [id, triangle] of owners) {
    const [from, to] = [Math.floor(id / mesh.vertices.length), id % mesh.vertices.length];
    const edge = onSegments.get(id);
    const segment = edge && domain.segments[edge.segment];
    const neighbour = owners.get(key(to, from));
    if (segment?.boundary ? edge?.from !== from || neighbour !== undefined : neighbour === undefined)
      faults.add('the mesh does not conform');
    if (neighbour === undefined) continue;
    const [here, there] = [mesh.triangleAreas[triangle], mesh.triangleAreas[neighbour]];
    if (here.some((area) => !there.includes(area) && !segment?.areas.includes(area)))
      faults.add('an area ends off its border');
  }
  if (mesh.segmentEdges.some(({ from, to }) => !owners.has(key(from, to))))
    faults.add('a segment edge is not in the mesh');
  if (!(Math.abs(result.area - domain.area) < 1e-9)) faults.add(`the area is out by ${result.area - domain.area}`);
  if (!(result.leastJacobian >= 0.3)) faults.add(`a Jacobian is ${result.leastJacobian}`);
  return { ...result, faults: [...faults], smallestAngles, largestAngles };
}
