/** Cuts coarse triangles at the rungs of their graded vertices and along the strips of their layered edges. */

import type { CoarseTriangle, Topology } from '../../problem/topology';
import type { Barycentric } from './coarse-map';
import type { Ladders } from './ladders';
import { type Node, splitPolygon, triangulate } from './polygons';

/** A part of the mesh with one degree: a coarse triangle's core, or one layer around a graded vertex. */
export interface Cell {
  /** The graded vertex, or −1 in a core. */
  vertex: number;
  /** 1 for the outermost layer; the deepest is the tip. */
  layer: number;
}

export interface Piece extends Cell {
  /** Sorted by number. */
  nodes: Node[];
  triangle: number;
}

export interface Subdivision {
  vertexCount: number;
  pieces: Piece[];
}

interface Polygon extends Cell {
  nodes: Node[];
}

function sortedByNumber(a: Node, b: Node, c: Node): Node[] {
  if (a.id > b.id) return sortedByNumber(b, a, c);
  return b.id < c.id ? [a, b, c] : a.id < c.id ? [a, c, b] : [c, a, b];
}

/** `depths` is the number of layers at each vertex. */
export function subdivide(topology: Topology, ladders: Ladders, depths: (vertex: number) => number): Subdivision {
  const { edges, triangles } = topology;
  let vertexCount = topology.vertices.length;

  const sidesAt = (triangle: CoarseTriangle, vertex: number): number[] => {
    const corner = triangle.vertices.indexOf(vertex);
    return [triangle.edges[(corner + 1) % 3], triangle.edges[(corner + 2) % 3]];
  };

  /** For each end of each edge, the vertex number of each rung, the innermost last. */
  const cuts = edges.map((edge, e) =>
    [edge.from, edge.to].map((vertex) => {
      const graded = Array.from({ length: depths(vertex) }, (_, layer) => layer + 1);
      const strips = ladders.stripRungs(vertex).filter((rung) => rung >= 1 && !graded.includes(rung));
      // Strips run beside a layered edge, and cut it only where they come from a second one.
      const crossed = (t: number): boolean => sidesAt(triangles[t], vertex).every(ladders.layered);
      const cut = strips.length > 0 && (!ladders.layered(e) || edge.triangles.some(crossed) || ladders.turns(vertex));
      const rungs = cut ? [...graded, ...strips].sort((a, b) => a - b) : graded;
      return new Map(rungs.map((rung) => [rung, vertexCount++]));
    }),
  );

  const cutTriangle = (triangle: CoarseTriangle): Polygon[] => {
    const cutNodes = (corner: number, toward: number): Map<number, Node> => {
      const [vertex, edge] = [triangle.vertices[corner], triangle.edges[3 - corner - toward]];
      const nodes = new Map<number, Node>();
      for (const [rung, id] of cuts[edge][edges[edge].from === vertex ? 0 : 1]) {
        const at: Barycentric = [0, 0, 0];
        at[toward] = ladders.fraction(vertex, edge, rung);
        at[corner] = 1 - at[toward];
        nodes.set(rung, { id, at });
      }
      return nodes;
    };
    const ahead = [0, 1, 2].map((corner) => cutNodes(corner, (corner + 1) % 3));
    const behind = [0, 1, 2].map((corner) => cutNodes(corner, (corner + 2) % 3));
    const outline = triangle.vertices.flatMap((id, corner): Node[] => [
      ...behind[corner].values(),
      { id, at: [Number(corner === 0), Number(corner === 1), Number(corner === 2)] },
      ...[...ahead[corner].values()].reverse(),
    ]);
    const core: Polygon = { vertex: -1, layer: 0, nodes: outline };
    const polygons = [core];
    if (outline.length === 3) return polygons;

    const crossings = new Map<string, Node>();
    const crossing = (a: Node, b: Node, at: Barycentric): Node => {
      const key = a.id < b.id ? `${a.id},${b.id}` : `${b.id},${a.id}`;
      const node = crossings.get(key) ?? { id: vertexCount++, at };
      crossings.set(key, node);
      return node;
    };

    triangle.vertices.forEach((vertex, corner) => {
      const layered = sidesAt(triangle, vertex).filter(ladders.layered).length;
      const besideStrip = layered === 2 || (layered === 1 && !ladders.turns(vertex));
      let outer = core;
      for (const [rung, end] of ahead[corner]) {
        const start = behind[corner].get(rung);
        const graded = Number.isInteger(rung) && rung <= depths(vertex);
        if (!start || (!graded && besideStrip)) continue;
        const [from, to] = [outer.nodes.indexOf(start), outer.nodes.indexOf(end)];
        const nodes = outer.nodes.splice(from, to - from + 1, start, end);
        outer = graded ? { vertex, layer: rung, nodes } : { ...outer, nodes };
        polygons.push(outer);
      }
    });

    triangle.edges.forEach((edge, opposite) => {
      if (!ladders.layered(edge)) return;
      const [first, second] = [(opposite + 1) % 3, (opposite + 2) % 3];
      const [starts, ends] = [first, second].map((corner) => ladders.stripRungs(triangle.vertices[corner], edge));
      for (const [strip, rung] of starts.entries()) {
        const [start, end] = [behind[first].get(rung), ahead[second].get(ends[strip])];
        if (!start || !end) continue;
        for (const polygon of [...polygons]) {
          const parts = splitPolygon(polygon.nodes, start, end, crossing);
          if (!parts) continue;
          polygon.nodes = parts[0];
          polygons.push({ ...polygon, nodes: parts[1] });
        }
      }
    });
    return polygons;
  };

  const pieces: Piece[] = [];
  triangles.forEach((triangle, t) => {
    const corners = triangle.vertices.map((vertex) => topology.vertices[vertex]);
    for (const { vertex, layer, nodes } of cutTriangle(triangle)) {
      for (const three of triangulate(nodes, corners)) {
        pieces.push({ vertex, layer, triangle: t, nodes: sortedByNumber(three[0], three[1], three[2]) });
      }
    }
  });
  return { vertexCount, pieces };
}
