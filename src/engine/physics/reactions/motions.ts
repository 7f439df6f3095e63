/**
 * The virtual motions whose work gives the reactions: a support sinks by its share of each point that it holds, or a
 * loop tilts. A share that jumps or fades along an edge of the mesh is replaced by the polynomial with the same ends
 * and moments, so the edge's force is divided to the order of the element.
 */
import { loopCentroid } from '../../../geometry/loops';
import { distance, distanceToChord, dot, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { scaledJacobi } from '../../../numerics/polynomials';
import { gaussLegendre } from '../../../numerics/quadrature';
import type { Elements } from '../../fem/assembly/system';
import type { Weighted } from '../../fem/element/layout';
import type { FineEdge, FineMesh } from '../../fem/mesh/fine-mesh';
import { edgeFunctions, firstBubble } from '../../fem/reference/shape-functions';
import { rotationsOfPlane } from '../../fem/space/heads';
import { fromModel } from '../../problem/problem';
import { loopHolder, POOL_REACH, type Pool } from './junctions';
import type { Shares, Sharing } from './shares';

/** A motion on one element. */
export interface Piece {
  /** The deflections of its vertices, and the same less the first, which keep their digits in a tiny element. */
  vertices: number[];
  rises: number[];
  /** Its other functions, by column. */
  others: Weighted[];
}

/** By element. */
export type Motion = Map<number, Piece>;

export interface Motions {
  /** By holder. */
  sinking: Map<number, Motion>;
  /** For each loop, to a slope of one along x and along y about its centroid. */
  tilting: Motion[][];
}

/** w = level + slope · point */
interface Plane {
  level: number;
  slope: Point;
}

const LEVEL: Plane = { level: 1, slope: [0, 0] };
const heightOf = ({ level, slope }: Plane, at: Point): number => level + dot(slope, at);

interface Sample {
  s: number;
  weight: number;
  at: Point;
  shares: Shares;
}

function pointOn({ vertices }: FineMesh, { from, to, degree, bulge }: FineEdge, s: number): Point {
  const functions = edgeFunctions(degree, 1 - s, s);
  return [0, 1].map((axis) => {
    let value = (1 - s) * vertices[from][axis] + s * vertices[to][axis];
    for (let k = 0; bulge && k < degree - 1; k++) value += bulge[2 * k + axis] * functions[k];
    return value;
  }) as Point;
}

/** Gauss points on panels that are no longer than the pools beside them are wide. */
function quadrature(mesh: FineMesh, edge: FineEdge, pools: Pool[], from = 0, to = 1): Omit<Sample, 'shares'>[] {
  const [start, end] = [pointOn(mesh, edge, from), pointOn(mesh, edge, to)];
  const length = distance(start, end);
  if (pools.some(({ at, radius }) => length > radius && distanceToChord(start, end, at) < POOL_REACH * radius)) {
    const middle = (from + to) / 2;
    return [...quadrature(mesh, edge, pools, from, middle), ...quadrature(mesh, edge, pools, middle, to)];
  }
  const { points, weights } = gaussLegendre(edge.degree + 3);
  return Array.from(points, (point, i) => {
    const s = from + point * (to - from);
    return { s, weight: weights[i] * (to - from), at: pointOn(mesh, edge, s) };
  });
}

/** The coefficients of an edge's functions that give them the moments of `rest` up to two degrees below theirs. */
function matchMoments(degree: number, samples: Sample[], rest: (sample: Sample) => number): Float64Array {
  const [coefficients, jacobi] = [new Float64Array(degree - 1), new Float64Array(degree - 1)];
  for (const sample of samples) {
    scaledJacobi(1, 1, degree - 2, 2 * sample.s - 1, 1, jacobi);
    const weighted = sample.weight * rest(sample);
    for (let k = 0; k < degree - 1; k++) coefficients[k] += (weighted * jacobi[k] * (2 * k + 3) * (k + 2)) / (k + 1);
  }
  return coefficients;
}

function append<Item>(lists: Map<number, Item[]>, key: number, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

class MotionBuilder {
  private readonly around: number[][];
  /** The edges whose shares vary. */
  private readonly samples = new Map<number, Sample[]>();
  /** By holder: the vertices in which it has a share, and the edges on which it may. */
  readonly vertices = new Map<number, number[]>();
  private readonly edges = new Map<number, Sharing['edges']>();
  /** The value of each function in the motion that is being built. */
  private readonly values: Float64Array;

  constructor(
    private readonly elements: Elements,
    private readonly sharing: Sharing,
  ) {
    const { mesh, space } = elements;
    this.values = new Float64Array(space.table.unknownOf.length);
    for (const [vertex, shares] of sharing.atVertices)
      for (const holder of shares.keys()) append(this.vertices, holder, vertex);
    this.around = mesh.vertices.map(() => []);
    mesh.elements.forEach(({ nodes }, element) => {
      for (const { id } of nodes) this.around[id].push(element);
    });
    for (const { edge, holders, flat } of sharing.edges) {
      const own = mesh.edges[edge];
      const [from, to] = [mesh.vertices[own.from], mesh.vertices[own.to]];
      const pools = sharing.pools.filter(
        ({ at, radius }) => distanceToChord(from, to, at) < POOL_REACH * radius + (own.bulge ? own.length : 0),
      );
      const isShared = (vertex: number): boolean =>
        holders.some((holder) => sharing.atVertices.get(vertex)?.get(holder) !== 1 / holders.length);
      if (flat || (pools.length === 0 && !isShared(own.from) && !isShared(own.to))) continue;
      this.samples.set(
        edge,
        quadrature(mesh, own, pools).map((sample) => ({ ...sample, shares: sharing.sharesAt(sample.at, holders) })),
      );
    }
    for (const own of sharing.edges) {
      const { from, to } = mesh.edges[own.edge];
      const holders = new Set(own.holders);
      for (const shares of [
        sharing.atVertices.get(from),
        sharing.atVertices.get(to),
        ...(this.samples.get(own.edge) ?? []).map(({ shares }) => shares),
      ])
        for (const holder of shares?.keys() ?? []) holders.add(holder);
      for (const holder of holders) append(this.edges, holder, own);
    }
  }

  /** `holder` moves onto `plane`, each point by its share. */
  build(holder: number, plane: Plane): Motion {
    const { mesh } = this.elements;
    const { values } = this;
    const moved = new Set(this.vertices.get(holder));
    /** The functions that have a value, and the vertices at which they lie. */
    const [written, ends] = [[] as number[], new Set<number>()];
    const write = (f: number, value: number): void => {
      values[f] = value;
      written.push(f);
    };
    const set: Setter = (edge, own, value) => {
      const { from, to } = mesh.edges[edge];
      moved.add(from);
      ends.add(from).add(to);
      for (let k = 0; k < own.length; k++) write(own[k], value(k));
    };
    this.moveEdges(holder, plane, set);
    if (plane !== LEVEL) this.turnEdges(holder, plane, set);
    for (const { body, holders } of this.sharing.heads) {
      const own = holders.find((prop) => prop.holder === holder);
      if (!own) continue;
      const [x, y] = [0, 1].map((axis) => own.slope[axis] + own.share * plane.slope[axis]);
      if (x === 0 && y === 0) continue;
      for (const [f, [, alongX, alongY]] of body.planes)
        if (f >= mesh.vertices.length) write(f, x * alongX + y * alongY);
      for (const vertex of body.vertices) ends.add(vertex);
    }

    const motion: Motion = new Map();
    for (const vertex of moved)
      for (const element of this.around[vertex])
        if (!motion.has(element)) motion.set(element, this.pieceOf(element, holder, plane, ends));
    for (const f of written) values[f] = 0;
    this.moveDiscs(holder, motion);
    return motion;
  }

  private pieceOf(element: number, holder: number, plane: Plane, ends: Set<number>): Piece {
    const { mesh, space } = this.elements;
    const { nodes, origin, jacobian } = mesh.elements[element];
    const [height, { slope }] = [heightOf(plane, origin), plane];
    const first = this.shareOf(holder, nodes[0].id);
    const piece: Piece = { vertices: [first * height], rises: [0], others: [] };
    for (let j = 0; j < 2; j++) {
      const share = this.shareOf(holder, nodes[j + 1].id);
      const rise = (share - first) * height + share * (slope[0] * jacobian[j] + slope[1] * jacobian[2 + j]);
      piece.rises.push(rise);
      piece.vertices.push(first * height + rise);
    }
    if (nodes.filter(({ id }) => ends.has(id)).length < 2) return piece;
    const functions = space.table.ofElement(element);
    for (let local = 0; local < functions.length; local++) {
      const weight = functions[local] < 0 ? 0 : this.values[functions[local]];
      if (weight) piece.others.push({ index: space.layouts[element].w + local, weight });
    }
    return piece;
  }

  private shareOf(holder: number, vertex: number): number {
    return this.sharing.atVertices.get(vertex)?.get(holder) ?? 0;
  }

  private moveEdges(holder: number, plane: Plane, set: Setter): void {
    const { problem, mesh, space } = this.elements;
    for (const { edge, holders, flat } of this.edges.get(holder) ?? []) {
      const { from, to, degree, bulge } = mesh.edges[edge];
      const even = flat ? this.shareOf(holder, from) : holders.includes(holder) ? 1 / holders.length : 0;
      const curved = (k: number): number => (bulge ? even * dot(plane.slope, [bulge[2 * k], bulge[2 * k + 1]]) : 0);
      const samples = this.samples.get(edge);
      if (!samples) {
        if (even !== 0 && bulge) set(edge, space.table.edge(edge), curved);
        continue;
      }
      const [start, end] = [from, to].map(
        (vertex) => (this.shareOf(holder, vertex) - even) * heightOf(plane, mesh.vertices[vertex]),
      );
      if (start === 0 && end === 0 && !samples.some(({ shares }) => shares.has(holder))) continue;
      const uneven = matchMoments(
        degree,
        samples,
        ({ s, at, shares }) => ((shares.get(holder) ?? 0) - even) * heightOf(plane, at) - (1 - s) * start - s * end,
      );
      set(edge, space.table.edge(edge), (k) => curved(k) + uneven[k]);
      // The uneven part shears the plate. Were it to turn the normals, the twisting moments would do work too.
      if (problem.segments[mesh.edges[edge].segment].tilt)
        set(edge, space.table.edge(edge, 'shear'), (k) =>
          k === 0 ? end - start : (-k * uneven[k - 1]) / Math.sqrt(2 * k + 1),
        );
    }
  }

  /** Across the edges of a loop that hold the deflection or the rotation rigidly. */
  private turnEdges(holder: number, plane: Plane, set: Setter): void {
    const { problem, mesh, space } = this.elements;
    mesh.edges.forEach(({ segment }, edge) => {
      const boundary = segment >= 0 && problem.domain.segments[segment].boundary;
      if (!boundary || loopHolder(boundary.loop) !== holder) return;
      const { heldByEdge, rotation } = problem.segments[segment];
      // A hinge takes no moment, so turning it does no work.
      if (rotation === 0 || (!heldByEdge && rotation < Infinity)) return;
      const functions = space.table.edge(edge, 'rotation');
      if (space.bodies.some(({ planes }) => planes.has(functions[0]))) return;
      const rotations = rotationsOfPlane(mesh, edge);
      set(edge, functions, (k) => dot(plane.slope, rotations[k]));
    });
  }

  /** The mean of each disc that a point support acts on stays where it is, unless that support is the one to move. */
  private moveDiscs(holder: number, motion: Motion): void {
    const { mesh, space } = this.elements;
    for (const { node, shares, pivot } of space.discSupports.values()) {
      const own = this.sharing.points.get(node) ?? [];
      let missing = own.includes(holder) ? 1 / own.length : 0;
      for (const [element, weights] of shares) {
        const piece = motion.get(element);
        if (!piece) continue;
        for (let j = 0; j < 3; j++) missing -= weights[j] * piece.vertices[j];
        for (const { index, weight } of piece.others)
          missing -= (weights[index - space.layouts[element].w] ?? 0) * weight;
      }
      if (missing === 0) continue;
      const piece = motion.get(pivot) ?? { vertices: [0, 0, 0], rises: [0, 0, 0], others: [] };
      const bubble = firstBubble(mesh.elements[pivot].degree);
      const weight = missing / (shares.get(pivot) as Float64Array)[bubble];
      piece.others.push({ index: space.layouts[pivot].w + bubble, weight });
      motion.set(pivot, piece);
    }
  }
}

/** Gives some functions of an edge their values. */
type Setter = (edge: number, functions: number[], value: (k: number) => number) => void;

export function findMotions(elements: Elements, sharing: Sharing): Motions {
  const { problem } = elements;
  const builder = new MotionBuilder(elements, sharing);
  const holders = new Set([...[...sharing.points.values()].flat(), ...builder.vertices.keys()]);
  const { outline, holes = [] } = problem.model;
  const isHeld = (loop: number): boolean =>
    holders.has(loopHolder(loop)) ||
    problem.segments.some(
      ({ rotation }, segment) => rotation === Infinity && problem.domain.segments[segment].boundary?.loop === loop,
    );
  const slopes: Point[] = [
    [1, 0],
    [0, 1],
  ];
  return {
    sinking: new Map([...holders].map((holder) => [holder, builder.build(holder, LEVEL)])),
    tilting: [outline, ...holes].map((own, loop) => {
      if (!isHeld(loop)) return [new Map(), new Map()];
      const toOrigin = minus([0, 0], fromModel(problem, loopCentroid(own)));
      return slopes.map((slope) => builder.build(loopHolder(loop), { level: dot(slope, toOrigin), slope }));
    }),
  };
}
