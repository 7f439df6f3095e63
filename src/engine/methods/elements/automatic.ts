/** Triangles on any plate, and quadrilaterals made by pairing triangles of twice the size and then cutting every cell. */

import type { Domain } from '../../../geometry/domain-types';
import { type MeshOptions, meshDomain } from '../../../geometry/mesh';
import { cross, dot, meanOf, minus, norm } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Cells, MeshRequest } from './mesh-types';

/** The cosine of the sharpest or bluntest corner that a pair of triangles may have. */
const WORST_CORNER = 0.75;

/** The same number for both directions of a side. */
export const sideKey = (a: number, b: number): number => Math.min(a, b) * 2 ** 24 + Math.max(a, b);

export function triangles(domain: Domain, options: MeshOptions): Cells {
  const mesh = meshDomain(domain, options);
  return {
    points: Array.from({ length: mesh.vertices.length / 2 }, (_, i) => [
      mesh.vertices[2 * i],
      mesh.vertices[2 * i + 1],
    ]),
    cells: mesh.triangleAreas.map((_, t) => [...mesh.triangles.subarray(3 * t, 3 * t + 3)]),
    areas: mesh.triangleAreas,
    links: mesh.segmentEdges,
    domainNodes: domain.nodes.map((_, node) => node),
  };
}

/** 0 for a rectangle, and 1 or more for a cell that is not convex. */
function skewness(points: Point[], cell: number[]): number {
  return Math.max(
    ...cell.map((node, k) => {
      const [ahead, behind] = [1, 3].map((step) => minus(points[cell[(k + step) % 4]], points[node]));
      const cosine = Math.abs(dot(ahead, behind)) / (norm(ahead) * norm(behind));
      return cross(ahead, behind) > 0 ? cosine : 2 - cosine;
    }),
  );
}

function paired(mesh: Cells): Cells {
  const kept = new Set(mesh.links.map(({ from, to }) => sideKey(from, to)));
  const seen = new Map<number, { triangle: number; apex: number }>();
  const pairs: { first: number; second: number; cell: number[]; skew: number }[] = [];
  mesh.cells.forEach((nodes, triangle) => {
    for (let k = 0; k < 3; k++) {
      const [a, b, apex] = [nodes[k], nodes[(k + 1) % 3], nodes[(k + 2) % 3]];
      const other = seen.get(sideKey(a, b));
      seen.set(sideKey(a, b), { triangle, apex });
      if (!other || kept.has(sideKey(a, b))) continue;
      const cell = [a, other.apex, b, apex];
      pairs.push({ first: triangle, second: other.triangle, cell, skew: skewness(mesh.points, cell) });
    }
  });
  const cells: (number[] | null)[] = [...mesh.cells];
  for (const { first, second, cell, skew } of pairs.sort((a, b) => a.skew - b.skew)) {
    if (skew > WORST_CORNER || cells[first]?.length !== 3 || cells[second]?.length !== 3) continue;
    [cells[first], cells[second]] = [cell, null];
  }
  return { ...mesh, cells: cells.filter((cell) => cell !== null), areas: mesh.areas.filter((_, k) => cells[k]) };
}

function cutUp(domain: Domain, mesh: Cells): Cells {
  const points = [...mesh.points];
  const middles = new Map<number, number>();
  const links = mesh.links.flatMap((link) => {
    const t = (link.t0 + link.t1) / 2;
    const middle = points.push(domain.segments[link.segment].curve.point(t)) - 1;
    middles.set(sideKey(link.from, link.to), middle);
    return [
      { ...link, to: middle, t1: t },
      { ...link, from: middle, t0: t },
    ];
  });
  const middleOf = (a: number, b: number): number => {
    const middle = middles.get(sideKey(a, b)) ?? points.push(meanOf([points[a], points[b]])) - 1;
    middles.set(sideKey(a, b), middle);
    return middle;
  };
  const cells = mesh.cells.flatMap((cell) => {
    const around = cell.map((node, k) => middleOf(node, cell[(k + 1) % cell.length]));
    const centre = points.push(meanOf(around.map((node) => points[node]))) - 1;
    return cell.map((node, k) => [node, around[k], centre, around[(k + cell.length - 1) % cell.length]]);
  });
  return { ...mesh, points, cells, links, areas: mesh.cells.flatMap((cell, k) => cell.map(() => mesh.areas[k])) };
}

/** Moves each free node to the mean of its neighbours, where that makes its worst cell better. */
function smooth({ points, cells, links, domainNodes }: Cells): void {
  const fixed = new Set([...domainNodes, ...links.flatMap(({ from, to }) => [from, to])]);
  const around = points.map((): number[][] => []);
  for (const cell of cells) for (const node of cell) around[node].push(cell);
  for (let sweep = 0; sweep < 2; sweep++) {
    around.forEach((own, node) => {
      if (fixed.has(node)) return;
      const worst = (): number => Math.max(...own.map((cell) => skewness(points, cell)));
      const [start, before] = [points[node], worst()];
      points[node] = meanOf(own.map((cell) => points[cell[(cell.indexOf(node) + 1) % 4]]));
      if (!(worst() <= before)) points[node] = start;
    });
  }
}

export function automaticCells(domain: Domain, { shape, divisions }: MeshRequest): Cells {
  const count = Math.max(...[divisions].flat());
  // Curves are cut finer as the mesh is, so that small holes converge too.
  const curvature = Math.min(0.6, 6 / count);
  if (shape === 'triangles') return triangles(domain, { size: 1 / count, curvature });
  const mesh = cutUp(domain, paired(triangles(domain, { size: 2 / count, curvature })));
  smooth(mesh);
  return mesh;
}
