/**
 * Where the edges around a vertex are cut. Each vertex has one ladder of rungs 1, 2, … that close in on it
 * geometrically. Grading uses the first few. In a Mindlin plate two of them also carry the strips that resolve
 * the edge layer, so that strips keep their width right up to a graded corner.
 */
import { chordArea, type Topology } from './topology';

export const GRADING_RATIO = 0.25;

/** The outer strip's width in edge-layer widths ℓ; the inner strip is one rung further in. */
const OUTER_STRIP = 12;

/** Keeps the cuts from the two ends of an edge apart. */
const LONGEST_CUT = 0.36;

export interface Ladders {
  /** The rungs that end the two strips at a vertex, the outer first. A rung below 1 does not exist. */
  stripRungs(vertex: number): number[];
  /** The share of `edge` that lies between `vertex` and a rung. */
  fraction(vertex: number, edge: number, rung: number): number;
  /** Whether a coarse edge has strips beside it. */
  layered(edge: number): boolean;
}

/** `layerWidths` gives ℓ for each coarse edge, and 0 where it has no layer. */
export function buildLadders(topology: Topology, layerWidths: number[]): Ladders {
  const { edges, triangles, vertexEdges, vertexTriangles } = topology;

  /** How much longer a cut along `edge` must be than the strip that ends on it is wide. */
  const slant = (vertex: number, edge: number): number => {
    let longest = 1;
    for (const t of vertexTriangles[vertex]) {
      const triangle = triangles[t];
      const sides = triangle.edges.filter((_, i) => triangle.vertices[i] !== vertex);
      const other = sides[0] === edge ? sides[1] : sides[1] === edge ? sides[0] : -1;
      if (other < 0 || layerWidths[other] === 0) continue;
      longest = Math.max(longest, (edges[edge].length * edges[other].length) / (2 * chordArea(topology, triangle)));
    }
    return Math.min(longest, 3);
  };

  const anchors = vertexEdges.map((around, vertex) => {
    const width = Math.max(...around.map((edge) => layerWidths[edge]));
    if (width === 0) return null;
    const shares = around.map((edge) => (OUTER_STRIP * width * slant(vertex, edge)) / edges[edge].length);
    const meanLog = shares.reduce((sum, share) => sum + Math.log(share), 0) / shares.length;
    return { rung: Math.round(meanLog / Math.log(GRADING_RATIO)), shares };
  });

  return {
    layered: (edge) => layerWidths[edge] > 0,
    stripRungs(vertex) {
      const anchor = anchors[vertex];
      return anchor ? [anchor.rung, anchor.rung + 1] : [];
    },
    fraction(vertex, edge, rung) {
      const anchor = anchors[vertex];
      if (!anchor || anchor.rung < 1) return GRADING_RATIO ** rung;
      const share = Math.min(anchor.shares[vertexEdges[vertex].indexOf(edge)], LONGEST_CUT ** anchor.rung);
      return rung < anchor.rung ? share ** (rung / anchor.rung) : share * GRADING_RATIO ** (rung - anchor.rung);
    },
  };
}
