import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { orthonormalLegendre } from '../../../numerics/polynomials';
import { gaussLegendre } from '../../../numerics/quadrature';
import { freeMotions, HOLDS_BOTH_SLOPES, holdsPoint, holdsSlope } from '../../mechanics/rigid-motion';
import type { Vector3 } from '../../mechanics/symmetric3';
import { fromModel, type Problem } from '../../problem/problem';
import { sampleEdge } from '../element/edge-samples';
import { edgeVelocity } from '../element/lifting';
import type { FineMesh } from '../mesh/fine-mesh';
import { determinant } from '../mesh/shape';
import { firstBubble } from '../reference/shape-functions';
import type { FunctionTable } from './functions';

export interface RigidBody {
  /** Indices into the model's supports. */
  columns: number[];
  elements: number[];
  vertices: number[];
  /** The largest element, whose vertices tell the plane best. */
  gauge: number;
  /** The coefficients of its functions in the planes w = 1, w = x and w = y, unless all three are zero. */
  planes: Map<number, Vector3>;
}

export function findBodies(problem: Problem, mesh: FineMesh): RigidBody[] {
  const covered = new Map<number, number[]>();
  mesh.elements.forEach(({ triangle }, element) => {
    for (const column of problem.zone(mesh.plan.topology.triangles[triangle].areas).heads) {
      if (!covered.has(column)) covered.set(column, []);
      covered.get(column)?.push(element);
    }
  });
  const bodyAt = new Map<number, RigidBody>();
  for (const [column, own] of covered) {
    const corners = own.flatMap((element) => mesh.elements[element].nodes.map(({ id }) => id));
    const touching = [...new Set(corners.flatMap((vertex) => bodyAt.get(vertex) ?? []))];
    const elements = [...new Set([...own, ...touching.flatMap((body) => body.elements)])];
    const area = (element: number): number => Math.abs(determinant(mesh.elements[element].jacobian));
    const body = {
      columns: [column, ...touching.flatMap(({ columns }) => columns)],
      elements,
      planes: new Map(),
      vertices: [...new Set([...corners, ...touching.flatMap(({ vertices }) => vertices)])],
      gauge: elements.reduce((best, element) => (area(element) > area(best) ? element : best)),
    };
    for (const vertex of body.vertices) bodyAt.set(vertex, body);
  }
  return [...new Set(bodyAt.values())];
}

/** The coefficients of α for the slopes (1, 0) and (0, 1), weighted as the lifting weights them. */
export function rotationsOfPlane(mesh: FineMesh, edge: number): Point[] {
  const { highestDegree: count, bulge, element, side, length } = mesh.edges[edge];
  const coefficients: Point[] = [];
  while (coefficients.length < count) coefficients.push([0, 0]);
  if (!bulge) {
    const [x, y] = edgeVelocity(mesh.elements[element].jacobian, side);
    coefficients[0] = [y / length, -x / length];
    return coefficients;
  }
  const samples = sampleEdge(mesh, mesh.edges[edge]);
  const { points, weights } = gaussLegendre(samples.length);
  samples.forEach(({ normal, rotations }, i) => {
    orthonormalLegendre(count - 1, points[i]).forEach((legendre, k) => {
      for (const axis of [0, 1]) coefficients[k][axis] += (weights[i] * legendre * normal[axis]) / rotations[0];
    });
  });
  return coefficients;
}

/** Whatever is already held under the head holds its plane. */
export function tieBody(problem: Problem, mesh: FineMesh, table: FunctionTable, body: RigidBody): void {
  const columns = body.columns.map((column) => problem.supports[column]);
  const centre = fromModel(problem, columns[0].ends[0]);
  const scale = Math.max(...body.vertices.map((vertex) => distance(mesh.vertices[vertex], centre)));
  const local = ([x, y]: Point): Point => [(x - centre[0]) / scale, (y - centre[1]) / scale];
  const edges = [...new Set(body.elements.flatMap((element) => mesh.elements[element].edges))];

  const held = body.vertices
    .filter((vertex) => table.isHeld(vertex))
    .map((vertex) => holdsPoint(local(mesh.vertices[vertex])));
  for (const { ends, stiffness, bending } of columns) {
    if (stiffness === Infinity) held.push(holdsPoint(local(fromModel(problem, ends[0]))));
    if (bending === Infinity) held.push(...HOLDS_BOTH_SLOPES);
  }
  for (const edge of edges) {
    if (mesh.edges[edge].segment < 0) continue;
    const [deflection, rotation] = [table.edge(edge)[0], table.edge(edge, 'rotation')[0]].map((f) => table.isHeld(f));
    for (const { at, normal } of deflection || rotation ? sampleEdge(mesh, mesh.edges[edge]) : []) {
      if (deflection) held.push(holdsPoint(local(at)));
      if (rotation) held.push(holdsSlope(normal));
    }
  }

  const motions = freeMotions(held).map((motion) => ({ motion, unknown: table.addUnknown() }));
  const tie = (f: number, [a, b, c]: Vector3): void => {
    body.planes.set(f, [a, a * centre[0] + b * scale, a * centre[1] + c * scale]);
    if (!table.isHeld(f))
      table.tie(
        f,
        motions.map(({ motion, unknown }) => ({
          index: unknown,
          weight: a * motion[0] + b * motion[1] + c * motion[2],
        })),
      );
  };
  const flat: number[] = [];
  const tieSlope = (f: number, x = 0, y = 0): unknown =>
    x === 0 && y === 0 ? flat.push(f) : tie(f, [0, x / scale, y / scale]);
  for (const vertex of body.vertices) tie(vertex, holdsPoint(local(mesh.vertices[vertex])));
  for (const edge of edges) {
    const [{ bulge }, rotations] = [mesh.edges[edge], rotationsOfPlane(mesh, edge)];
    const [deflections, turns] = [table.edge(edge), table.edge(edge, 'rotation')];
    for (let k = 0; k < deflections.length; k++) tieSlope(deflections[k], bulge?.[2 * k], bulge?.[2 * k + 1]);
    for (let k = 0; k < turns.length; k++) tieSlope(turns[k], rotations[k][0], rotations[k][1]);
    table.hold(table.edge(edge, 'shear'));
  }
  for (const element of body.elements) {
    const { curved, degree } = mesh.elements[element];
    const first = firstBubble(degree);
    for (const [k, f] of table.interior(element).entries())
      tieSlope(f, curved?.[first + k], curved?.[curved.length / 2 + first + k]);
    table.hold(table.interior(element, 'shear'));
  }
  table.hold(flat);
}
