/** A convex polygon cut into one sector for each edge, and each sector into equal triangles. */
import { loopArea } from '../../../geometry/loops';
import { meanOf } from '../../../geometry/plane';
import { PlateError } from '../../../model/failure';
import type { Model, PathLoop, Point } from '../../../model/types';
import { type EdgeCondition, edgeCondition } from '../../mechanics/edge-conditions';
import { defineProblem } from '../../problem/problem';
import { sideKey } from '../elements/automatic';
import type { Mesh, MeshElement, MeshSide } from '../elements/mesh-types';

const MOST_ELEMENTS = 25000;

export interface SectorMesh extends Mesh {
  /** The sides on the borders of sectors, whose slopes are unknowns. Those on the outline have its condition. */
  seams: Map<number, EdgeCondition | null>;
}

export function sectorMesh(model: Model, divisions: number): SectorMesh {
  const { edges } = model.outline as PathLoop;
  if (edges.length * divisions ** 2 > MOST_ELEMENTS) {
    const message = `${edges.length} sectors of ${divisions} divisions pass the limit of ${MOST_ELEMENTS} triangles. Use fewer "divisions", or "auto".`;
    throw new PlateError('too-large', message, { path: 'method.divisions' });
  }
  const problem = defineProblem(model);
  const centre = meanOf(edges.map(({ from }) => from));
  const clockwise = loopArea(model.outline) < 0;

  // Nodes go ring by ring from the centre. A sector has `ring` of them in each, and shares its last with the next.
  const nodes: Point[] = [centre];
  for (let ring = 1; ring <= divisions; ring++) {
    edges.forEach(({ from }, sector) => {
      const to = edges[(sector + 1) % edges.length].from;
      for (let step = 0; step < ring; step++) {
        const part = (k: number): number =>
          centre[k] + ((ring - step) * (from[k] - centre[k]) + step * (to[k] - centre[k])) / divisions;
        nodes.push([part(0), part(1)]);
      }
    });
  }
  const nodeAt = (sector: number, ring: number, step: number): number =>
    ring && 1 + (edges.length * ring * (ring - 1)) / 2 + ((sector * ring + step) % (edges.length * ring));

  const sides: MeshSide[] = [];
  const numbers = new Map<number, number>();
  const sideOf = (from: number, to: number): number => {
    const side = numbers.get(sideKey(from, to)) ?? sides.push({ from, to, elements: [] }) - 1;
    numbers.set(sideKey(from, to), side);
    return side;
  };
  const elements: MeshElement[] = [];
  const zone = problem.zone([]);
  const addTriangle = (...cell: number[]): void => {
    if (clockwise) cell.reverse();
    const own = cell.map((from, k) => sideOf(from, cell[(k + 1) % 3]));
    for (const side of own) sides[side].elements.push(elements.length);
    const corners = cell.map((node) => nodes[node]);
    elements.push({ nodes: cell, corners, centre: meanOf(corners), sides: own, areas: [], zone });
  };

  const seams: SectorMesh['seams'] = new Map();
  edges.forEach((edge, sector) => {
    const at = (ring: number, step: number): number => nodeAt(sector, ring, step);
    for (let ring = 0; ring < divisions; ring++) {
      for (let step = 0; step <= ring; step++) {
        addTriangle(at(ring, step), at(ring + 1, step), at(ring + 1, step + 1));
        if (step < ring) addTriangle(at(ring, step), at(ring + 1, step + 1), at(ring, step + 1));
      }
    }
    for (let k = 0; k < divisions; k++) {
      seams.set(sideOf(at(k, 0), at(k + 1, 0)), null);
      seams.set(sideOf(at(divisions, k), at(divisions, k + 1)), edgeCondition(edge));
    }
  });
  return { problem, nodes, elements, sides, points: [], structured: true, seams };
}
