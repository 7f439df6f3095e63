/** Which supports take the force at each point that is rigidly held. The shares of a point add up to one. */
import { group } from 'd3-array';
import { distance, dot, minus } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Elements } from '../../fem/assembly/system';
import { CLUSTER_RATIO, findClusters } from '../../fem/space/clusters';
import type { RigidBody } from '../../fem/space/heads';
import { fromModel } from '../../problem/problem';
import { findPools, holdersOf, POOL_REACH, POOL_SIZES, type Pool, pooledOdds } from './junctions';

/** By holder: the index of a support, or a `loopHolder`. */
export type Shares = Map<number, number>;

export interface HeldHead {
  body: RigidBody;
  /** A holder's share at a point is `share` + `slope` · (point − `centre`). */
  centre: Point;
  holders: { holder: number; share: number; slope: Point }[];
  /** The walls and loops that touch it. */
  touching: number[];
}

export interface Sharing {
  atVertices: Map<number, Shares>;
  /** The rigid edges of the mesh outside the heads. The shares of a `flat` one are those of its ends all along it. */
  edges: { edge: number; holders: number[]; flat: boolean }[];
  /** At a point of an edge that has these holders. */
  sharesAt(point: Point, holders: number[]): Shares;
  /** The rigid point supports, by node. */
  points: Map<number, number[]>;
  heads: HeldHead[];
  pools: Pool[];
}

/** Against the plate's size: elements in which round-off blurs whose force is whose. Mindlin's forces are the milder. */
const TINY = { kirchhoff: 1e-6, mindlin: 1e-7 };

const equally = (holders: number[]): Shares => new Map(holders.map((holder) => [holder, 1 / holders.length]));
const distinct = (holders: number[]): number[] => [...new Set(holders)];

function rigidPointSupports({ problem, space }: Elements): Map<number, number[]> {
  const rigid = problem.pointSupports.filter(
    ({ node, stiffness }) => stiffness === Infinity && !space.idleNodes.has(node),
  );
  return new Map(
    [...group(rigid, ({ node }) => node)].map(([node, actions]) => [node, actions.map(({ index }) => index)]),
  );
}

/** The slopes with which equally stiff props at these offsets from their centre share the moments of a rigid cap. */
function leverSlopes(offsets: Point[]): Point[] {
  const [xx, xy, yy] = [0, 1, 2].map((k) => offsets.reduce((sum, at) => sum + at[k >> 1] * at[(k + 1) >> 1], 0));
  const [trace, determinant] = [xx + yy, xx * yy - xy * xy];
  // Props in a row take only the moment along it.
  if (determinant <= 1e-12 * trace ** 2) return offsets.map(([x, y]) => [x / trace || 0, y / trace || 0]);
  return offsets.map(([x, y]) => [(yy * x - xy * y) / determinant, (xx * y - xy * x) / determinant]);
}

/** Rigid columns and points under a head take all of its force. Without any, the walls and loops that touch it do. */
function holdHead({ problem }: Elements, body: RigidBody, points: number[], touching: number[]): HeldHead {
  const { supports } = problem;
  const props = [...body.columns.filter((index) => supports[index].stiffness === Infinity), ...points];
  const places = props.map((index) => fromModel(problem, supports[index].ends[0]));
  const centre = [0, 1].map((axis) => places.reduce((sum, at) => sum + at[axis] / places.length, 0)) as Point;
  const turns = touching.length === 0 && body.columns.every((index) => supports[index].bending < Infinity);
  const slopes = turns ? leverSlopes(places.map((at) => minus(at, centre))) : [];
  const holders = props.length > 0 ? props : touching;
  return {
    body,
    centre,
    touching,
    holders: holders.map((holder, k) => ({ holder, share: 1 / holders.length, slope: slopes[k] ?? [0, 0] })),
  };
}

export function findSharing(elements: Elements): Sharing {
  const { problem, mesh, space } = elements;
  const { size } = problem.domain.frame;
  const points = rigidPointSupports(elements);
  const inHeads = new Set(space.bodies.flatMap(({ vertices }) => vertices));
  const headEdges = new Set(space.bodies.flatMap((body) => body.elements.flatMap((e) => mesh.elements[e].edges)));

  const touching = new Map<number, number[]>();
  const edges = mesh.edges.flatMap(({ segment, from, to }, edge) => {
    const holders = holdersOf(problem, segment);
    if (holders.length === 0) return [];
    for (const vertex of [from, to]) touching.set(vertex, distinct([...(touching.get(vertex) ?? []), ...holders]));
    return headEdges.has(edge) ? [] : [{ edge, holders, flat: false }];
  });
  const pointsAt = (vertex: number): number[] => (space.discSupports.has(vertex) ? [] : (points.get(vertex) ?? []));
  const linesAt = (vertex: number): number[] => touching.get(vertex) ?? [];

  const atVertices = new Map<number, Shares>();
  const heads = space.bodies
    .map((body) => holdHead(elements, body, body.vertices.flatMap(pointsAt), distinct(body.vertices.flatMap(linesAt))))
    .filter(({ holders }) => holders.length > 0);
  for (const { body, centre, holders } of heads) {
    for (const vertex of body.vertices) {
      const offset = minus(mesh.vertices[vertex], centre);
      atVertices.set(vertex, new Map(holders.map(({ holder, share, slope }) => [holder, share + dot(slope, offset)])));
    }
  }

  // A head that goes to the one wall which runs into it has nothing to pool.
  const pools = findPools(problem, mesh.plan.topology, (node) =>
    [...(atVertices.get(node)?.keys() ?? [])].some((holder) => !linesAt(node).includes(holder)),
  );
  const pooled = new Map(pools.map((pool) => [pool, atVertices.get(pool.node) ?? equally(pool.holders)]));
  const sharesAt = (point: Point, holders: number[]): Shares => {
    const shares: Shares = new Map();
    const add = (holder: number, share: number): void =>
      void shares.set(holder, (shares.get(holder) ?? 0) + share / holders.length);
    for (const holder of holders) {
      const near = pools.filter(
        (pool) => pool.holders.includes(holder) && distance(pool.at, point) < POOL_REACH * pool.radius,
      );
      if (near.length === 0) add(holder, 1);
      for (const { scale, weight } of near.length > 0 ? POOL_SIZES : []) {
        const odds = near.map((pool) => pooledOdds(pool, scale, point));
        const kept = weight / odds.reduce((sum, own) => sum + own, 1);
        add(holder, kept);
        near.forEach((pool, k) => {
          for (const [member, share] of pooled.get(pool) as Shares) add(member, share * odds[k] * kept);
        });
      }
    }
    return shares;
  };
  const holdersAt = (vertex: number): number[] => [...linesAt(vertex), ...pointsAt(vertex)];
  for (const vertex of [...touching.keys(), ...points.keys()]) {
    if (!inHeads.has(vertex) && holdersAt(vertex).length > 0)
      atVertices.set(vertex, sharesAt(mesh.vertices[vertex], holdersAt(vertex)));
  }

  // Deep in a singular corner the forces on single vertices are huge and cancel, so the corner moves as one.
  const tiny = (problem.mindlin ? TINY.mindlin : TINY.kirchhoff) * size;
  for (const cluster of findClusters(mesh, tiny)) {
    const head = cluster.find((vertex) => inHeads.has(vertex));
    const shares =
      head === undefined
        ? sharesAt(mesh.vertices[cluster[0]], distinct(cluster.flatMap(holdersAt)))
        : atVertices.get(head);
    if (shares?.size) for (const vertex of cluster) atVertices.set(vertex, shares);
  }
  for (const own of edges) {
    const { from, to, length } = mesh.edges[own.edge];
    own.flat = length < tiny && atVertices.get(from) === atVertices.get(to);
  }
  // Round-off leaves large forces on the free vertices of slivers too, so those move with the support beside them.
  for (const cluster of findClusters(mesh, CLUSTER_RATIO * size)) {
    const shares = cluster.map((vertex) => atVertices.get(vertex)).find((own) => own);
    if (!shares) continue;
    for (const vertex of cluster) if (!atVertices.has(vertex) && !inHeads.has(vertex)) atVertices.set(vertex, shares);
  }
  return { atVertices, edges, sharesAt, points, heads, pools };
}
