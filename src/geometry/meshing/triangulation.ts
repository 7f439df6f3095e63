/** A triangulation as half-edges, kept constrained Delaunay by flips (Lawson, 1977). */
import { orient2d } from 'robust-predicates';
import type { Point } from '../../model/types';

export const NONE = -1;

/** Triangle t has the half-edges 3t, 3t + 1 and 3t + 2, anticlockwise. */
export const next = (edge: number): number => (edge % 3 === 2 ? edge - 2 : edge + 1);
export const previous = (edge: number): number => (edge % 3 === 0 ? edge + 2 : edge - 1);
export const triangleOf = (edge: number): number => (edge / 3) | 0;

/** Twice the signed area, with an exact sign. */
export function orientation(a: Point, b: Point, c: Point): number {
  return -orient2d(a[0], a[1], b[0], b[1], c[0], c[1]);
}

/** Whether `point` is inside the circle of an anticlockwise triangle by more than rounding, so ties never flip. */
export function insideCircle(a: Point, b: Point, c: Point, point: Point): boolean {
  const ax = a[0] - c[0];
  const ay = a[1] - c[1];
  const bx = b[0] - c[0];
  const by = b[1] - c[1];
  const px = point[0] - c[0];
  const py = point[1] - c[1];
  const aa = ax * ax + ay * ay;
  const bb = bx * bx + by * by;
  const pp = px * px + py * py;
  const depth = aa * (px * by - py * bx) + bb * (ax * py - ay * px) - pp * (ax * by - ay * bx);
  return depth > 0 && depth * depth > 1e-24 * aa * bb * pp * (aa + bb + pp);
}

export class Triangulation {
  readonly points: Point[];
  /** For each half-edge: the vertex it leaves, the half-edge opposite, and the link that it is held to. */
  readonly origin: number[] = [];
  readonly twin: number[] = [];
  readonly link: number[] = [];
  /** For each triangle, the face of the domain that it is in; none if it is off the plate or removed. */
  readonly face: number[] = [];
  /** For each vertex that triangles surround, a half-edge that leaves it. */
  readonly leaving: number[];
  /** If set, collects the triangles that are written. */
  changed?: number[];

  constructor(points: Point[]) {
    this.points = points;
    this.leaving = points.map(() => NONE);
  }

  addVertex(point: Point): number {
    this.leaving.push(NONE);
    return this.points.push(point) - 1;
  }

  addTriangle(face: number): number {
    this.origin.push(NONE, NONE, NONE);
    this.twin.push(NONE, NONE, NONE);
    this.link.push(NONE, NONE, NONE);
    return this.face.push(face) - 1;
  }

  start(edge: number): Point {
    return this.points[this.origin[edge]];
  }

  corners(triangle: number): [Point, Point, Point] {
    return [this.start(3 * triangle), this.start(3 * triangle + 1), this.start(3 * triangle + 2)];
  }

  /** The half-edges that leave a surrounded vertex, anticlockwise. */
  spokes(vertex: number): number[] {
    const first = this.leaving[vertex];
    const spokes = [first];
    for (let edge = this.twin[previous(first)]; edge !== first; edge = this.twin[previous(edge)]) spokes.push(edge);
    return spokes;
  }

  write(triangle: number, a: number, b: number, c: number): void {
    const edge = 3 * triangle;
    this.origin[edge] = a;
    this.origin[edge + 1] = b;
    this.origin[edge + 2] = c;
    this.leaving[a] = edge;
    this.leaving[b] = edge + 1;
    this.leaving[c] = edge + 2;
    this.changed?.push(triangle);
  }

  join(edge: number, twin: number, link: number): void {
    this.twin[edge] = twin;
    this.link[edge] = link;
    if (twin === NONE) return;
    this.twin[twin] = edge;
    this.link[twin] = link;
  }

  /** Whether the two triangles at an edge make a convex quadrilateral. */
  canFlip(edge: number): boolean {
    const apex = this.start(previous(edge));
    const across = this.start(previous(this.twin[edge]));
    return orientation(this.start(edge), across, apex) > 0 && orientation(across, this.start(next(edge)), apex) > 0;
  }

  /** Afterwards both triangles have the old apex of `edge` as their third vertex, opposite their first half-edge. */
  flip(edge: number): void {
    const { origin, twin, link } = this;
    const other = twin[edge];
    const first = triangleOf(edge);
    const second = triangleOf(other);
    const bc = next(edge);
    const ca = previous(edge);
    const ad = next(other);
    const db = previous(other);
    const a = origin[edge];
    const b = origin[bc];
    const c = origin[ca];
    const d = origin[db];
    const bcTwin = twin[bc];
    const bcLink = link[bc];
    const caTwin = twin[ca];
    const caLink = link[ca];
    const dbTwin = twin[db];
    const dbLink = link[db];
    this.join(3 * first, twin[ad], link[ad]);
    this.join(3 * first + 2, caTwin, caLink);
    this.join(3 * second, dbTwin, dbLink);
    this.join(3 * second + 1, bcTwin, bcLink);
    this.join(3 * first + 1, 3 * second + 2, NONE);
    this.write(first, a, d, c);
    this.write(second, d, b, c);
  }

  /** Flips until the given half-edges are Delaunay. If all face one new vertex, its own edges need no second look. */
  restore(edges: number[], facingOneVertex = false): void {
    while (edges.length > 0) {
      const edge = edges.pop() as number;
      const other = this.twin[edge];
      if (other === NONE || this.link[edge] !== NONE) continue;
      const across = this.start(previous(other));
      if (!insideCircle(this.start(edge), this.start(next(edge)), this.start(previous(edge)), across)) continue;
      if (!this.canFlip(edge)) continue;
      this.flip(edge);
      const first = 3 * triangleOf(edge);
      const second = 3 * triangleOf(other);
      edges.push(first, second);
      if (!facingOneVertex) edges.push(first + 2, second + 1);
    }
  }

  /** The vertex lies in the triangle, or on a side of it that is not a link. */
  insert(triangle: number, vertex: number): void {
    const { origin, twin, link } = this;
    const edge = 3 * triangle;
    const second = 3 * this.addTriangle(this.face[triangle]);
    const third = 3 * this.addTriangle(this.face[triangle]);
    this.join(second, twin[edge + 1], link[edge + 1]);
    this.join(third, twin[edge + 2], link[edge + 2]);
    this.join(edge + 1, second + 2, NONE);
    this.join(second + 1, third + 2, NONE);
    this.join(third + 1, edge + 2, NONE);
    this.write(second / 3, origin[edge + 1], origin[edge + 2], vertex);
    this.write(third / 3, origin[edge + 2], origin[edge], vertex);
    this.write(triangle, origin[edge], origin[edge + 1], vertex);
    this.restore([edge, second, third], true);
  }

  /** Whether the triangles at an edge stay upright if it is bent through `point`. */
  canSplit(edge: number, point: Point): boolean {
    return [edge, this.twin[edge]].every((side) => {
      if (side === NONE) return true;
      const apex = this.start(previous(side));
      return orientation(this.start(side), point, apex) > 0 && orientation(point, this.start(next(side)), apex) > 0;
    });
  }

  /** Bends an edge through a vertex. Its two halves, from its origin on, are held to the given links. */
  split(edge: number, vertex: number, firstLink: number, secondLink: number): void {
    const other = this.twin[edge];
    const [first, second] = this.halve(edge, vertex);
    const [secondTwin, firstTwin] = other === NONE ? [NONE, NONE] : this.halve(other, vertex);
    this.join(first, firstTwin, firstLink);
    this.join(second, secondTwin, secondLink);
    const halves = other === NONE ? [first, second] : [first, second, firstTwin, secondTwin];
    this.restore(halves.flatMap((half) => [next(half), previous(half)]));
  }

  /** Cuts one triangle from `vertex`, on `edge`, to its apex, and returns the halves of the edge. */
  private halve(edge: number, vertex: number): [number, number] {
    const { origin, twin, link } = this;
    const [a, b, c] = [origin[edge], origin[next(edge)], origin[previous(edge)]];
    const kept = triangleOf(edge);
    const added = this.addTriangle(this.face[kept]);
    this.join(3 * added + 1, twin[next(edge)], link[next(edge)]);
    this.join(3 * kept + 2, twin[previous(edge)], link[previous(edge)]);
    this.join(3 * kept + 1, 3 * added + 2, NONE);
    this.write(kept, a, vertex, c);
    this.write(added, vertex, b, c);
    return [3 * kept, 3 * added];
  }

  /** Merges the origin of `edge`, a surrounded vertex on no link, into its other end. */
  collapse(edge: number): void {
    const { origin, twin, link } = this;
    const [vertex, target, other] = [origin[edge], origin[next(edge)], twin[edge]];
    const spokes = this.spokes(vertex).filter((spoke) => spoke !== edge && spoke !== next(other));
    this.join(twin[previous(edge)], twin[next(edge)], link[next(edge)]);
    this.join(twin[next(other)], twin[previous(other)], link[previous(other)]);
    this.face[triangleOf(edge)] = NONE;
    this.face[triangleOf(other)] = NONE;
    this.leaving[vertex] = NONE;
    for (const spoke of spokes) {
      origin[spoke] = target;
      const first = 3 * triangleOf(spoke);
      this.write(first / 3, origin[first], origin[first + 1], origin[first + 2]);
    }
  }
}
