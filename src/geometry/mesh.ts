/** The coarse mesh: as few well-shaped curved triangles as follow a domain, for elements of high degree. */

import { Arc, chordLength } from './curves';
import type { CoarseMesh, Curve, Domain } from './domain-types';
import { meshingFailure } from './meshing/constrained';
import { Draft } from './meshing/draft';
import { improve } from './meshing/improve';
import { refine } from './meshing/refine';
import { SIDE_SLACK, SizeField, type SizeSource } from './meshing/sizes';
import { divideEvenly, divideForElements, LINK_SLACK, tooManyTriangles } from './meshing/skeleton';
import { NONE } from './meshing/triangulation';
import { norm } from './plane';

/** Lengths are in unit coordinates. */
export interface MeshOptions {
  /** The target edge length; by default half the root of the area. */
  size?: number;
  /** Local sizes, which grow by 0.7 of the distance. */
  sources?: SizeSource[];
  /** The longest curved edge, in radii of curvature; by default 0.6. */
  curvature?: number;
  /** The same on a small hole or fillet, each of whose links starts a column of triangles that grow to the full size. */
  smallArcs?: number;
  /** Past this count, by default 40,000, meshing fails as `too-large`. */
  maxTriangles?: number;
}

/** The smallest angle that refinement aims for, and the one that it still insists on after smoothing. */
const TARGET_ANGLE = 23;
const FINAL_ANGLE = 20;

/** Each new draft at least halves the links that defeated the last, so this many reach the shortest link. */
const MOST_DRAFTS = 40;

const isSmallArc = (curve: Curve, size: number): boolean =>
  curve instanceof Arc && norm(curve.heading) < 0.25 * size * Math.abs(curve.sweep);

function finish(draft: Draft): CoarseMesh {
  const { mesh, domain } = draft;
  const kept = draft.triangles();
  const folded = kept.find((triangle) => draft.isFolded(triangle));
  if (folded !== undefined) throw meshingFailure(domain, mesh.start(3 * folded));

  const numbers = new Int32Array(mesh.points.length).fill(NONE);
  for (const triangle of kept) for (let k = 0; k < 3; k++) numbers[mesh.origin[3 * triangle + k]] = 0;
  const lost = domain.nodes.find((_, node) => numbers[node] === NONE);
  if (lost) throw meshingFailure(domain, lost.at);
  const vertices: number[] = [];
  mesh.points.forEach((point, vertex) => {
    if (numbers[vertex] !== NONE) numbers[vertex] = vertices.push(point[0], point[1]) / 2 - 1;
  });

  const triangles = new Int32Array(3 * kept.length);
  for (let i = 0; i < triangles.length; i++) triangles[i] = numbers[mesh.origin[3 * kept[Math.floor(i / 3)] + (i % 3)]];
  const segmentEdges = draft.links
    .map((link) => ({ ...link, from: numbers[link.from], to: numbers[link.to] }))
    .sort((a, b) => a.segment - b.segment || a.t0 - b.t0);
  const triangleAreas = kept.map((triangle) => {
    const face = mesh.face[triangle];
    return domain.segments[face >> 1][face % 2 ? 'rightAreas' : 'leftAreas'];
  });
  return { vertices: Float64Array.from(vertices), triangles, segmentEdges, triangleAreas };
}

export function meshDomain(domain: Domain, options: MeshOptions = {}): CoarseMesh {
  const {
    size = Math.sqrt(domain.area) / 2,
    sources = [],
    curvature = 0.6,
    smallArcs = curvature,
    maxTriangles = 40000,
  } = options;
  const largestTriangle = (Math.sqrt(3) / 4) * (SIDE_SLACK * size) ** 2;
  const length = domain.segments.reduce((sum, { curve }) => sum + chordLength(curve), 0);
  if (!(Math.max(domain.area / largestTriangle, length / (2 * LINK_SLACK * size)) <= maxTriangles)) {
    throw tooManyTriangles(maxTriangles);
  }

  const sizes = new SizeField(size, sources);
  // A crease that is missed by a hair costs only its square, so it needs no close fit.
  const divisions = domain.segments.map(({ curve, crease }) =>
    (crease ? divideEvenly : divideForElements)(
      curve,
      size,
      Math.min(isSmallArc(curve, size) ? smallArcs : curvature, 1.2),
    ),
  );
  for (let attempt = 1; ; attempt++) {
    const draft = new Draft(domain, divisions, maxTriangles);
    if (draft.triangleCount > maxTriangles) throw tooManyTriangles(maxTriangles);
    refine(draft, sizes, TARGET_ANGLE, maxTriangles);
    if (draft.deferrals === 0) {
      improve(draft, sizes);
      refine(draft, sizes, FINAL_ANGLE, maxTriangles);
    }
    if (draft.deferrals === 0 || attempt === MOST_DRAFTS) return finish(draft);
  }
}
