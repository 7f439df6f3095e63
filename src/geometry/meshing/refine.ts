/**
 * Delaunay refinement (Ruppert, 1995) with off-centres (Üngör, 2004), diametral lenses and concentric shells
 * (Shewchuk, 2002). Links are also divided opposite vertices close to them, and where a curved triangle would fold.
 */
import type { Point } from '../../model/types';
import { distance, dot, minus, mix } from '../plane';
import { makeSpan } from '../spans';
import type { Draft } from './draft';
import { endsHorn, linesGap } from './gaps';
import { SIDE_SLACK, type SizeField } from './sizes';
import { facingParameter, LINK_SLACK, tooManyTriangles } from './skeleton';
import { insideCircle, NONE, next, orientation, previous, triangleOf } from './triangulation';

const cosine = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);

/** A new vertex may not see a link under a wider angle than this, nor an old one than the next. */
const ENCROACHING = cosine(112);
const FACING = cosine(124);

/** An off-centre stands this many times the shortest side away from it, and sees it under 27°. */
const OFF_CENTRE = 2.08;

/** A triangle with a node at its blunt end is at most this many times as long as it is wide. */
const LONGEST_AT_NODE = 6;

function cosineAt(apex: Point, a: Point, b: Point): number {
  const dots = (a[0] - apex[0]) * (b[0] - apex[0]) + (a[1] - apex[1]) * (b[1] - apex[1]);
  return dots / (distance(apex, a) * distance(apex, b));
}

class Refiner {
  private readonly draft: Draft;
  private readonly sizes: SizeField;
  private readonly sharpest: number;

  constructor(draft: Draft, sizes: SizeField, degrees: number) {
    this.draft = draft;
    this.sizes = sizes;
    this.sharpest = cosine(degrees);
  }

  length(edge: number): number {
    return distance(this.draft.mesh.start(edge), this.draft.mesh.start(next(edge)));
  }

  shortestSide(triangle: number): number {
    const edge = 3 * triangle;
    const shorter = this.length(edge + 1) < this.length(edge) ? edge + 1 : edge;
    return this.length(edge + 2) < this.length(shorter) ? edge + 2 : shorter;
  }

  /** Mends the triangle's first fault, and tells whether the mesh changed. */
  mend(triangle: number): boolean {
    const { deferrals } = this.draft;
    if (this.mendLinks(triangle) || this.mendShape(triangle) || this.mendNeedle(triangle)) return true;
    // A fault whose cure waits for the next draft would outlast any halving in this one.
    return this.draft.deferrals === deferrals && this.mendFold(triangle);
  }

  private mendLinks(triangle: number): boolean {
    const { draft } = this;
    const { mesh } = draft;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.link[edge] === NONE) continue;
      const [from, to, apex] = [mesh.start(edge), mesh.start(next(edge)), mesh.start(previous(edge))];
      const free = draft.linksAt[mesh.origin[previous(edge)]].length === 0;
      if (cosineAt(apex, from, to) < FACING && !(free && endsHorn(draft, edge))) {
        // Vertices that face each other across a gap give right-angled triangles, which stay accurate when stretched.
        const link = draft.linkOf(edge);
        if (draft.divide(edge, facingParameter(makeSpan(draft.curveOf(link), link.t0, link.t1), apex))) return true;
      }
      if (this.sizes.fallsBelow(distance(from, to) / LINK_SLACK, [from, to]) && this.halve(edge)) return true;
    }
    return false;
  }

  private mendShape(triangle: number): boolean {
    const { draft } = this;
    const { mesh } = draft;
    const base = this.shortestSide(triangle);
    const [a, b, apex] = [mesh.start(base), mesh.start(next(base)), mesh.start(previous(base))];
    const longest = Math.max(distance(a, apex), distance(b, apex));
    const large = this.sizes.fallsBelow(longest / SIDE_SLACK, [a, b, apex]);
    const given = mesh.link[next(base)] !== NONE && mesh.link[previous(base)] !== NONE;
    if (!large && (given || cosineAt(apex, a, b) <= this.sharpest)) return false;

    const circumcentre = dot(minus(a, apex), minus(b, apex)) / (2 * orientation(a, b, apex));
    const height = Math.min(circumcentre, OFF_CENTRE);
    const point: Point = [(a[0] + b[0]) / 2 - height * (b[1] - a[1]), (a[1] + b[1]) / 2 + height * (b[0] - a[0])];
    const { holder, obstacles } = this.approach(base, point);
    if (obstacles.length === 0) {
      if (holder !== NONE) draft.addFreeVertex(holder, point);
      return holder !== NONE;
    }
    // An ear on a smooth curve stays folded however its own sides are halved, so room must be made inside it.
    const ear = !given && [base, next(base), previous(base)].filter((edge) => mesh.link[edge] !== NONE).length === 2;
    const urgent = ear && draft.isFolded(triangle);
    const worthHalving = (edge: number): boolean => {
      if (large && this.length(edge) > 0.6 * longest) return true;
      // Halving a link that is no longer than the triangle's own detail would start an endless descent.
      if (this.length(edge) <= 1.4 * distance(a, b)) return false;
      return urgent || !(linesGap(draft, edge, [a, b]) || endsHorn(draft, edge));
    };
    return obstacles.some((edge) => worthHalving(edge) && this.halve(edge));
  }

  /** The fields change within a width of a node, and layers cut from a needle's blunt end would be flat and obtuse. */
  private mendNeedle(triangle: number): boolean {
    const { mesh, domain } = this.draft;
    const base = this.shortestSide(triangle);
    if (Math.min(mesh.origin[base], mesh.origin[next(base)]) >= domain.nodes.length) return false;
    return [next(base), previous(base)].some(
      (edge) => mesh.link[edge] !== NONE && this.length(edge) > LONGEST_AT_NODE * this.length(base) && this.halve(edge),
    );
  }

  private mendFold(triangle: number): boolean {
    const { draft } = this;
    if (!draft.isFolded(triangle)) return false;
    const bulge = (edge: number): number => {
      const link = draft.linkOf(edge);
      return makeSpan(draft.curveOf(link), link.t0, link.t1).width;
    };
    const curved = [3 * triangle, 3 * triangle + 1, 3 * triangle + 2].filter((edge) => draft.isCurved(edge));
    return this.halve(curved.sort((first, second) => bulge(second) - bulge(first))[0]);
  }

  /** Walks from the middle of `base` to the point. Obstacles are links that bar the way or that it comes too near. */
  private approach(base: number, point: Point): { holder: number; obstacles: number[] } {
    const { mesh } = this.draft;
    const [a, b] = [mesh.start(base), mesh.start(next(base))];
    const start: Point = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    let entry = base;
    for (;;) {
      const exit = orientation(start, point, mesh.start(previous(entry))) > 0 ? next(entry) : previous(entry);
      if (orientation(mesh.start(exit), mesh.start(next(exit)), point) >= 0) break;
      if (mesh.link[exit] !== NONE) return { holder: NONE, obstacles: [exit] };
      entry = mesh.twin[exit];
    }
    const obstacles: number[] = [];
    const cavity = [triangleOf(entry)];
    for (const triangle of cavity) {
      for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (distance(mesh.start(edge), point) < 0.25 * distance(a, b)) return { holder: NONE, obstacles: [] };
        if (mesh.link[edge] !== NONE) {
          if (cosineAt(point, mesh.start(edge), mesh.start(next(edge))) < ENCROACHING) obstacles.push(edge);
          continue;
        }
        const neighbour = triangleOf(mesh.twin[edge]);
        if (!cavity.includes(neighbour) && insideCircle(...mesh.corners(neighbour), point)) cavity.push(neighbour);
      }
    }
    return { holder: cavity[0], obstacles };
  }

  /** Next to a sharp corner the cut is at a power of two from it, so that the cuts on its two sides line up. */
  private halve(edge: number): boolean {
    const { draft } = this;
    const link = draft.linkOf(edge);
    const [sharpStart, sharpEnd] = [link.from, link.to].map(
      (vertex) =>
        vertex < draft.domain.nodes.length &&
        draft.linksAt[vertex].some((index) => {
          const other = draft.links[index];
          return other !== link && dot(draft.heading(link, vertex), draft.heading(other, vertex)) > 0.55;
        }),
    );
    const length = this.length(edge);
    const shell = 2 ** Math.round(Math.log2(length / 2)) / length;
    return draft.divide(edge, mix(link.t0, link.t1, sharpStart === sharpEnd ? 0.5 : sharpStart ? shell : 1 - shell));
  }
}

/** Refines until triangles are small enough, unfolded and, where the domain allows, no sharper than `degrees`. */
export function refine(draft: Draft, sizes: SizeField, degrees: number, mostTriangles: number): void {
  const { mesh } = draft;
  const refiner = new Refiner(draft, sizes, degrees);
  for (let waiting = draft.triangles(); waiting.length > 0; ) {
    const changed: number[] = [];
    mesh.changed = changed;
    // Working outward from the smallest details needs the fewest vertices.
    const queue = waiting.map((triangle) => ({ triangle, detail: refiner.length(refiner.shortestSide(triangle)) }));
    const postponed = new Set<number>();
    for (const { triangle } of queue.sort((a, b) => a.detail - b.detail)) {
      if (postponed.has(triangle) || !refiner.mend(triangle)) continue;
      if (draft.triangleCount > mostTriangles) throw tooManyTriangles(mostTriangles);
      postponed.add(triangle);
      while (changed.length > 0) postponed.add(changed.pop() as number);
    }
    waiting = [...postponed];
  }
  mesh.changed = undefined;
}
