/**
 * Where the edges around a vertex are cut. Each vertex has one ladder of rungs 1, 2, … that close in on it
 * geometrically. Grading uses the first few. One to three of them also carry the strips that resolve each
 * boundary layer, so that strips keep their width right up to a graded corner.
 */
import { chordArea, type Topology } from '../../problem/topology';

export const GRADING_RATIO = 0.2;

/** The outer strip's width in edge-layer widths ℓ; the inner strip is one rung further in. */
const OUTER_STRIP = 12;

/** Keeps the cuts from the two ends of an edge apart. */
const LONGEST_CUT = 0.36;

/** The whole number of rungs that is nearest to leading from one width down to another. */
export const rungsBetween = (wide: number, narrow: number): number =>
  Math.round(Math.log(narrow / wide) / Math.log(GRADING_RATIO));

export interface BoundaryLayer {
  /** ℓ, over which it decays by a factor e. */
  width: number;
  /** What changes across it: the shear strain, the slope, or the deflection itself, which takes a third strip. */
  kind: 'shear' | 'bending' | 'sinking';
  /** The width of its strip, if it has only one. It is then the only layer of its edge. */
  single?: number;
}

/** A single strip may fall short of its width by this factor. */
const NARROWEST = 0.8;

/** The cosine of the least turn between two edges that makes a corner of their layers. */
const CORNER = 0.95;

export interface Ladders {
  /** The rungs that end the strips at a vertex, or those of one of its edges, the outermost first. A rung below 1 does not exist. */
  stripRungs(vertex: number, edge?: number): number[];
  /** The share of `edge` that lies between `vertex` and a rung. */
  fraction(vertex: number, edge: number, rung: number): number;
  /** Whether a coarse edge has strips beside it. */
  layered(edge: number): boolean;
  /** Whether they are those of more than a shear layer. */
  bent(edge: number): boolean;
  /** Whether such strips turn or branch at a vertex, so that the layer of one edge runs into the strips of another. */
  turns(vertex: number): boolean;
}

/** `layers` gives those of each coarse edge, the widest first and the others whole rungs below it. */
export function buildLadders(topology: Topology, layers: BoundaryLayer[][]): Ladders {
  const { edges, triangles, vertexEdges, vertexTriangles } = topology;

  /** How much longer a cut along `edge` must be than the strip that ends on it is wide. */
  const slant = (vertex: number, edge: number): number => {
    let longest = 1;
    for (const t of vertexTriangles[vertex]) {
      const triangle = triangles[t];
      const sides = triangle.edges.filter((_, i) => triangle.vertices[i] !== vertex);
      const other = sides[0] === edge ? sides[1] : sides[1] === edge ? sides[0] : -1;
      if (other < 0 || layers[other].length === 0) continue;
      longest = Math.max(longest, (edges[edge].length * edges[other].length) / (2 * chordArea(topology, triangle)));
    }
    return Math.min(longest, 3);
  };

  // The ladder is set by the widest layer whose outer strip fits.
  const anchors = vertexEdges.map((around, vertex) => {
    const candidates = around
      .flatMap((edge) => layers[edge].map(({ width, single }) => ({ width: single ?? OUTER_STRIP * width, single })))
      .sort((a, b) => b.width - a.width)
      .map(({ width, single }) => {
        const shares = around.map((edge) => (width * slant(vertex, edge)) / edges[edge].length);
        const meanLog = shares.reduce((sum, share) => sum + Math.log(share), 0) / shares.length;
        const depth = meanLog / Math.log(GRADING_RATIO);
        // In a small triangle a single strip does better narrower, as the rest can take a part of the layer.
        return { width, rung: single && depth < 1 ? 0 : Math.round(depth), shares };
      });
    return candidates.find(({ rung }) => rung >= 1) ?? candidates.at(0);
  });

  const fraction: Ladders['fraction'] = (vertex, edge, rung) => {
    const anchor = anchors[vertex];
    if (!anchor || anchor.rung < 1) return GRADING_RATIO ** rung;
    const share = Math.min(anchor.shares[vertexEdges[vertex].indexOf(edge)], LONGEST_CUT ** anchor.rung);
    return rung < anchor.rung ? share ** (rung / anchor.rung) : share * GRADING_RATIO ** (rung - anchor.rung);
  };

  /** The innermost rung that leaves the strips of `edge` so wide at this end, or else the first. */
  const rungForWidth = (vertex: number, edge: number, width: number): number => {
    const fits = (rung: number): boolean =>
      edges[edge].triangles.every((t) => {
        const side = triangles[t].edges[triangles[t].vertices.indexOf(edges[edge].from + edges[edge].to - vertex)];
        return fraction(vertex, side, rung) * 2 * chordArea(topology, triangles[t]) >= width * edges[edge].length;
      });
    let rung = 1;
    while (fits(rung + 1)) rung++;
    return rung;
  };

  const rungsOf = (vertex: number, edge: number): number[] => {
    const [anchor, own] = [anchors[vertex], layers[edge]];
    if (!anchor) return [];
    return own.flatMap(({ width, kind, single }) => {
      if (single) return [rungForWidth(vertex, edge, NARROWEST * single)];
      const widest = anchor.rung + rungsBetween(anchor.width, OUTER_STRIP * own[0].width);
      const outer = widest + rungsBetween(own[0].width, width);
      return kind === 'sinking' ? [outer, outer + 0.5, outer + 1] : [outer, outer + 1];
    });
  };

  const bent = (edge: number): boolean => layers[edge].some(({ kind }) => kind !== 'shear');

  return {
    layered: (edge) => layers[edge].length > 0,
    bent,
    turns(vertex) {
      const [x, y] = topology.vertices[vertex];
      const around = vertexEdges[vertex].filter(bent);
      // The chords of one curve turn where the curve does not.
      if (around.every((edge) => edges[edge].segment === edges[around[0]].segment)) return false;
      const headings = around.map((edge) => {
        const far = topology.vertices[edges[edge].from + edges[edge].to - vertex];
        return Math.atan2(far[1] - y, far[0] - x);
      });
      return headings.length > 2 || Math.cos(headings[0] - headings[1]) > -CORNER;
    },
    stripRungs(vertex, edge) {
      const rungs = (edge === undefined ? vertexEdges[vertex] : [edge]).flatMap((own) => rungsOf(vertex, own));
      return [...new Set(rungs)].sort((a, b) => a - b);
    },
    fraction,
  };
}
