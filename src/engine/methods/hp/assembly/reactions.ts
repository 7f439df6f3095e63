/**
 * Reactions by virtual work: the force on a rigid support is what the plate leaves of the load when that support alone
 * is moved by one. They come from the solution, so their balance with the load checks it.
 */
import type { ColumnSupport, LineSupport, PointSupport } from '../../../../model/types';
import { heap } from '../../../../numerics/heap';
import type { Reactions } from '../../../analyses/discretisation';
import { SINGULAR_REACH } from '../../../solution';
import { firstBubble } from '../element/shape-functions';
import { slantedJunctions } from '../junctions';
import { CLUSTER_RATIO, findClusters } from '../space/clusters';
import { spreadExtras } from '../space/layout';
import { groupBy } from './gram-blocks';
import { columnTimes, findHeadMoments } from './head-moments';
import type { ElementForces } from './loads';
import { type System, visitStrains } from './system';

/** Stands for the held edges of a loop among the supports. */
const loopHolder = (loop: number): number => -1 - loop;

function rigidPointSupports({ problem, space }: System): Map<number, number[]> {
  const rigid = problem.points.filter(
    ({ list, index, node }) =>
      list === 'supports' &&
      !space.idleNodes.has(node) &&
      (problem.supports[index] as PointSupport).stiffness === undefined,
  );
  return new Map(
    [...groupBy(rigid, ({ node }) => node)].map(([node, actions]) => [node, actions.map(({ index }) => index)]),
  );
}

/** The rigid supports that share the force on each vertex. */
function findHolders(system: System, atPoints: Map<number, number[]>): Map<number, Set<number>> {
  const { problem, mesh, space } = system;
  const { supports } = problem;
  const holders = new Map<number, Set<number>>();
  const share = (vertices: number[], more: number[]): void => {
    const all = new Set(more);
    for (const vertex of vertices) for (const holder of holders.get(vertex) ?? []) all.add(holder);
    if (all.size > 0) for (const vertex of vertices) holders.set(vertex, all);
  };
  for (const { segment, from, to } of mesh.edges) {
    if (segment < 0 || problem.segments[segment].translation < Infinity) continue;
    const { heldByEdge, walls } = problem.segments[segment];
    const { boundary } = problem.domain.segments[segment];
    const own =
      heldByEdge && boundary
        ? [loopHolder(boundary.loop)]
        : walls.filter((wall) => (supports[wall] as LineSupport).stiffness === undefined);
    share([from], own);
    share([to], own);
  }
  for (const [node, indices] of atPoints) if (!space.discSupports.has(node)) share([node], indices);
  for (const { vertices, columns } of space.bodies)
    share(
      vertices,
      columns.filter((column) => (supports[column] as ColumnSupport).axial === 'fixed'),
    );
  const reach = SINGULAR_REACH * problem.domain.frame.size;
  for (const { node } of slantedJunctions(problem, mesh.plan.topology)) {
    const [x, y] = mesh.vertices[node];
    share(
      mesh.vertices.flatMap((at, vertex) => (Math.hypot(at[0] - x, at[1] - y) < reach ? [vertex] : [])),
      [],
    );
  }
  // Deep in a singular corner the forces on single vertices are huge and cancel, so the corner moves as one.
  for (const cluster of findClusters(mesh, CLUSTER_RATIO ** 2 * problem.domain.frame.size)) share(cluster, []);
  // Round-off leaves large forces on the free vertices of slivers too, so those move with the one support beside them.
  const inHeads = new Set(space.bodies.flatMap(({ vertices }) => vertices));
  for (const cluster of findClusters(mesh, CLUSTER_RATIO * problem.domain.frame.size)) {
    const beside = new Set(cluster.flatMap((vertex) => [...(holders.get(vertex) ?? [])]));
    if (beside.size === 1 && !cluster.some((vertex) => inHeads.has(vertex))) share(cluster, []);
  }
  return holders;
}

export function findReactions(system: System, loads: ElementForces, displacement: Float64Array): Reactions {
  const { problem, mesh, space, strains, supports: elastic } = system;
  const atPoints = rigidPointSupports(system);
  const holders = findHolders(system, atPoints);
  const forces = new Map<number, number>();
  const add = (support: number, force: number): void => void forces.set(support, (forces.get(support) ?? 0) + force);
  const springsOf = groupBy(system.springs, ({ element }) => element);
  const pivots = new Map([...space.discSupports.values()].map((disc) => [disc.pivot, disc]));
  let reaction = 0;

  /** Hands the forces on an element's vertices to their holders. `bending` sums to zero, however large its terms. */
  const handOver = (element: number, direct: number[], bending: number[]): void => {
    const sets = mesh.elements[element].nodes.map(({ id }) => holders.get(id));
    const moved = (j: number, holder: number): number => (sets[j]?.has(holder) ? 1 / (sets[j] as Set<number>).size : 0);
    for (let first = 0; first < 3; first++) {
      sets[first]?.forEach((holder) => {
        if (sets.findIndex((set) => set?.has(holder)) < first) return;
        let force = 0;
        for (let j = 0; j < 3; j++)
          force += moved(j, holder) * direct[j] - (moved(j, holder) - moved(0, holder)) * bending[j];
        add(holder, force);
        reaction += force;
      });
    }
  };

  const isHeld = (e: number): boolean => mesh.elements[e].nodes.some(({ id }) => holders.has(id));
  const visit = (e: number, values: number, strain: number): void => {
    const layout = space.layouts[e];
    const order = elastic.orders[e];
    const { address, stride, rows, vertexColumns } = strains[e];
    const sprung = (column: number): number => columnTimes(elastic.blocks[e] + column, order, order, values);
    const onSprings = [0, 1, 2].map((j) => sprung(layout.w + j));
    reaction += onSprings[0] + onSprings[1] + onSprings[2];
    if (isHeld(e)) {
      const bending = [0, 1, 2].map((j) =>
        columnTimes(vertexColumns.address + j, vertexColumns.stride, 3 * rows.modes, strain),
      );
      handOver(
        e,
        onSprings.map((force, j) => loads.forces[e][layout.w + j] - force),
        bending,
      );
    }
    const disc = pivots.get(e);
    if (disc) {
      const bubble = firstBubble(mesh.elements[e].degree);
      const column = layout.w + bubble;
      const left = loads.forces[e][column] - sprung(column) - columnTimes(address + column, stride, rows.count, strain);
      const force = left / (disc.shares.get(e) as Float64Array)[bubble];
      reaction += force;
      for (const support of atPoints.get(disc.node) ?? [])
        add(support, force / (atPoints.get(disc.node) as number[]).length);
      for (const [element, shares] of disc.shares)
        handOver(
          element,
          [0, 1, 2].map((j) => -force * shares[j]),
          [0, 0, 0],
        );
    }
    spreadExtras(layout, values, 1);
    for (const { support, stiffness, column, weights } of springsOf.get(e) ?? []) {
      if (support < 0) continue;
      const stretch = Array.from(weights).reduce((sum, weight, k) => sum + weight * heap.f64[values + column + k], 0);
      add(support, stiffness * stretch);
    }
  };
  visitStrains(system, [displacement], visit, (e) => elastic.orders[e] > 0 || pivots.has(e) || isHeld(e));

  const moments = findHeadMoments(system, loads, displacement);
  const { outline, holes = [] } = problem.model;
  return {
    load: loads.resultant(),
    reaction,
    loopReactions: [outline, ...holes].map((_, loop) => forces.get(loopHolder(loop)) ?? 0),
    supports: problem.supports.map((_, index) => ({
      force: forces.get(index) ?? 0,
      ...(moments.has(index) && { moments: moments.get(index) }),
    })),
  };
}
