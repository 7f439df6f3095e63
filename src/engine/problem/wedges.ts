/** The wedges into which edges, walls and column heads divide the plate around a node. */
import { unitTangent } from '../../geometry/curves';
import type { Point } from '../../model/types';
import type { IsotropicImage } from '../mechanics/anisotropy';
import type { Problem } from './problem';
import type { CoarseEdge, Topology } from './topology';

export interface Wedge {
  /** Its two coarse edges, anticlockwise. */
  sides: [CoarseEdge, CoarseEdge];
  /** On the isotropic image of the plate. */
  angle: number;
}

/** Typed coordinates miss a right or straight angle by less than this many radians. */
export const ANGLE_SNAP = 1e-4;

export function directionFrom({ domain }: Problem, { vertices }: Topology, node: number, edge: CoarseEdge): Point {
  const sign = edge.from === node ? 1 : -1;
  const [x, y] = edge.curved
    ? unitTangent(domain.segments[edge.segment].curve, sign > 0 ? edge.t0 : edge.t1)
    : [0, 1].map((axis) => (vertices[edge.to][axis] - vertices[edge.from][axis]) / edge.length);
  return [sign * x, sign * y];
}

/** Positive where the edge, leaving the node, turns left; in unit coordinates. */
export function curvatureFrom({ domain }: Problem, node: number, edge: CoarseEdge): number {
  if (!edge.curved) return 0;
  const { curve } = domain.segments[edge.segment];
  const t = edge.from === node ? edge.t0 : edge.t1;
  const [v, a] = [curve.velocity(t), curve.acceleration(t)];
  return ((edge.from === node ? 1 : -1) * (v[0] * a[1] - v[1] * a[0])) / Math.hypot(...v) ** 3;
}

export function wedgesAt(
  problem: Problem,
  topology: Topology,
  node: number,
  divides: (edge: CoarseEdge) => boolean,
  image: IsotropicImage,
  withHeads = false,
): Wedge[] {
  const sectors = topology.vertexTriangles[node].map((t) => {
    const { vertices, edges, areas } = topology.triangles[t];
    const corner = vertices.indexOf(node);
    const [from, to] = [topology.edges[edges[(corner + 2) % 3]], topology.edges[edges[(corner + 1) % 3]]];
    const [a, b] = [from, to].map((edge) => image.stretch(directionFrom(problem, topology, node, edge)));
    const angle = Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);
    return {
      from,
      to,
      angle: angle < -Math.PI / 2 ? angle + 2 * Math.PI : angle,
      rigid: problem.zone(areas).heads.length > 0,
    };
  });
  return sectors
    .filter(({ from, rigid }) => divides(from) && (withHeads || !rigid))
    .map((first) => {
      let [last, angle] = [first, first.angle];
      while (!divides(last.to)) {
        const shared = last.to;
        last = sectors.find(({ from }) => from === shared) as typeof first;
        angle += last.angle;
      }
      const nearest = (Math.round(angle / (Math.PI / 2)) * Math.PI) / 2;
      return { sides: [first.from, last.to], angle: Math.abs(angle - nearest) < ANGLE_SNAP ? nearest : angle };
    });
}
