/** The low-order mesh that the special elements share. */
import { sliceCurve } from '../../../geometry/curves';
import type { Curve, Frame } from '../../../geometry/domain-types';
import { fromUnit } from '../../../geometry/loops';
import { meanOf, times } from '../../../geometry/plane';
import type { Model } from '../../../model/types';
import { defineProblem } from '../../problem/problem';
import type { Overlay } from '../../solution';
import { automaticCells, sideKey } from './automatic';
import type { Mesh, MeshElement, MeshRequest, MeshSide } from './mesh-types';
import { structuredCells } from './structured';

function inModel(curve: Curve, frame: Frame): Curve {
  return {
    straight: curve.straight,
    point: (t) => fromUnit(frame, curve.point(t)),
    velocity: (t) => times(curve.velocity(t), frame.size),
    acceleration: (t) => times(curve.acceleration(t), frame.size),
  };
}

/** Point loads and supports lie on nodes. Walls, line loads and the borders of regions and patches lie on sides. */
export function buildMesh(model: Model, request: MeshRequest): Mesh {
  // In Kirchhoff theory no disc is marked around a point force.
  const problem = { ...defineProblem({ ...model, theory: 'kirchhoff' }), model, mindlin: model.theory === 'mindlin' };
  const { domain } = problem;
  const grid = structuredCells(problem, request);
  const { points, cells, areas, links, domainNodes } = grid ?? automaticCells(domain, request);
  const nodes = points.map((point) => fromUnit(domain.frame, point));

  const sides = links.map(({ from, to, segment, t0, t1 }): MeshSide => {
    const { curve, boundary } = domain.segments[segment];
    const own = inModel(sliceCurve(curve, t0, t1), domain.frame);
    return { from, to, elements: [], line: { curve: own, edge: boundary, condition: problem.segments[segment] } };
  });
  const numbers = new Map(sides.map(({ from, to }, side) => [sideKey(from, to), side]));
  const elements = cells.map((cell, element): MeshElement => {
    const own = cell.map((from, k) => {
      const to = cell[(k + 1) % cell.length];
      const side = numbers.get(sideKey(from, to)) ?? sides.push({ from, to, elements: [] }) - 1;
      numbers.set(sideKey(from, to), side);
      sides[side].elements.push(element);
      return side;
    });
    const corners = cell.map((node) => nodes[node]);
    const zone = problem.zone(areas[element]);
    return { nodes: cell, corners, centre: meanOf(corners), sides: own, areas: areas[element], zone };
  });
  return {
    problem,
    nodes,
    elements,
    sides,
    points: problem.points.map(({ term, node }) => ({ term, node: domainNodes[node] })),
    structured: grid !== null,
  };
}

/** The elements at each node. */
export function elementsAround({ nodes, elements }: Pick<Mesh, 'nodes' | 'elements'>): number[][] {
  const around = nodes.map((): number[] => []);
  for (const [e, element] of elements.entries()) for (const node of element.nodes) around[node].push(e);
  return around;
}

export function meshOverlay({ nodes, sides }: Pick<Mesh, 'nodes' | 'sides'>): Overlay {
  return {
    strokes: Float64Array.from(sides.flatMap(({ from, to }) => [...nodes[from], ...nodes[to]])),
    nodes: new Float64Array(0),
  };
}
