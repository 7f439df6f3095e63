/** A mesh in the making: a triangulation whose links follow the domain's segments. */
import type { Point } from '../../model/types';
import { unitTangent } from '../curves';
import type { Curve, Domain, SegmentEdge } from '../domain-types';
import { distance, times, turn } from '../plane';
import { triangulate } from './constrained';
import { type Bulge, type CurvedSide, leastJacobian, sampleBulge } from './jacobian';
import { type Divisions, SHORTEST_LINK, separatedSkeleton } from './skeleton';
import { NONE, next, previous, type Triangulation } from './triangulation';

/** Curves that meet at a smaller angle, in radians, are tangent. */
const CUSP_ANGLE = 2e-3;

/** Between osculating curves the tip triangle folds slightly at every scale, so one this narrow is left as it is. */
const NARROWEST_TIP = 1e-6;

/** A little above the 0.3 that elements need, because it is only sampled. */
const LEAST_JACOBIAN = 0.33;

export class Draft {
  readonly domain: Domain;
  readonly mesh: Triangulation;
  readonly links: SegmentEdge[];
  /** The links that end at each vertex. */
  readonly linksAt: number[][];
  /** The vertices inside faces, which may move or go. */
  readonly free: number[] = [];
  /** How often a division was asked for that this triangulation could not follow. Any calls for a new draft. */
  deferrals = 0;
  triangleCount: number;
  private readonly deferredLinks = new Set<number>();
  private readonly divisions: Divisions;
  private readonly bulges = new Map<SegmentEdge, Bulge>();

  /** Every division that is made is also added to `divisions`. */
  constructor(domain: Domain, divisions: Divisions, mostTriangles: number) {
    const skeleton = separatedSkeleton(domain, divisions, mostTriangles);
    this.domain = domain;
    this.divisions = divisions;
    this.links = skeleton.links;
    this.mesh = triangulate(domain, skeleton);
    this.linksAt = this.mesh.points.map(() => []);
    this.links.forEach(({ from, to }, link) => {
      this.linksAt[from].push(link);
      this.linksAt[to].push(link);
    });
    this.triangleCount = this.triangles().length;
  }

  triangles(): number[] {
    const { face } = this.mesh;
    const triangles: number[] = [];
    for (let triangle = 0; triangle < face.length; triangle++) if (face[triangle] !== NONE) triangles.push(triangle);
    return triangles;
  }

  linkOf(edge: number): SegmentEdge {
    return this.links[this.mesh.link[edge]];
  }

  curveOf({ segment }: SegmentEdge): Curve {
    return this.domain.segments[segment].curve;
  }

  isCurved(edge: number): boolean {
    return this.mesh.link[edge] !== NONE && !this.curveOf(this.linkOf(edge)).straight;
  }

  /** The direction in which a link leaves one of its vertices. */
  heading(link: SegmentEdge, vertex: number): Point {
    const curve = this.curveOf(link);
    return vertex === link.from ? unitTangent(curve, link.t0) : times(unitTangent(curve, link.t1), -1);
  }

  addFreeVertex(triangle: number, point: Point): void {
    this.free.push(this.mesh.addVertex(point));
    this.linksAt.push([]);
    this.mesh.insert(triangle, this.mesh.points.length - 1);
    this.triangleCount += 2;
  }

  /** Divides the link along `edge` at a parameter of its curve, and tells whether the triangulation changed. */
  divide(edge: number, t: number): boolean {
    const { mesh, links, linksAt } = this;
    const first = mesh.link[edge];
    const link = links[first];
    const point = this.curveOf(link).point(t);
    const stub = Math.min(distance(point, mesh.points[link.from]), distance(point, mesh.points[link.to]));
    if (stub < SHORTEST_LINK) return false;
    const deferred = this.deferredLinks.has(first);
    if (!deferred) this.divisions[link.segment].push(t);
    if (deferred || !mesh.canSplit(edge, point)) {
      this.deferredLinks.add(first);
      this.deferrals++;
      return false;
    }
    const vertex = mesh.addVertex(point);
    const second = links.push({ ...link, from: vertex, t0: t }) - 1;
    links[first] = { ...link, to: vertex, t1: t };
    linksAt.push([first, second]);
    linksAt[link.to][linksAt[link.to].indexOf(first)] = second;
    this.triangleCount += mesh.twin[edge] === NONE ? 1 : 2;
    if (mesh.origin[edge] === link.from) mesh.split(edge, vertex, first, second);
    else mesh.split(edge, vertex, second, first);
    return true;
  }

  /** Whether its curved sides squeeze the triangle's Jacobian too far below the straight one's. */
  isFolded(triangle: number): boolean {
    const { mesh } = this;
    const sides: CurvedSide[] = [];
    const cusps: number[] = [];
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (!this.isCurved(edge)) continue;
      const link = this.linkOf(edge);
      const bulge = this.bulges.get(link) ?? sampleBulge(this.curveOf(link), link.t0, link.t1);
      this.bulges.set(link, bulge);
      const [from, to] = mesh.origin[edge] === link.from ? [edge, next(edge)] : [next(edge), edge];
      sides.push({ from: from % 3, to: to % 3, bulge });
    }
    if (sides.length === 0) return false;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      if (mesh.link[edge] === NONE || mesh.link[previous(edge)] === NONE) continue;
      const vertex = mesh.origin[edge];
      const angle = turn(this.heading(this.linkOf(edge), vertex), this.heading(this.linkOf(previous(edge)), vertex));
      if (Math.abs(angle) >= CUSP_ANGLE) continue;
      if (distance(mesh.start(next(edge)), mesh.start(previous(edge))) < NARROWEST_TIP) return false;
      cusps.push(edge % 3);
    }
    return !(leastJacobian(mesh.corners(triangle), sides, cusps) >= LEAST_JACOBIAN);
  }
}
