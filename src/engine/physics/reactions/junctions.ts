/**
 * Where rigid supports meet. In Kirchhoff theory their forces per length go as r^(μ−2) there, so with μ < 1 they are
 * unbounded and of opposite sign, and only their sum has a limit. In Mindlin theory each has one.
 */
import { distance } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { isotropicImage } from '../../mechanics/anisotropy';
import { localThickness } from '../../mechanics/local-thickness';
import { type PlateZone, type Problem, toModel } from '../../problem/problem';
import type { CoarseEdge, Topology } from '../../problem/topology';
import { wedgesAt } from '../../problem/wedges';

/** Stands for the held edges of a loop among the indices of the supports. */
export const loopHolder = (loop: number): number => -1 - loop;

/** What holds a segment rigidly. A held edge leaves nothing to a wall along it. */
export function holdersOf({ segments, domain, supports }: Problem, segment: number): number[] {
  if (segment < 0) return [];
  const { heldByEdge, walls } = segments[segment];
  const { boundary } = domain.segments[segment];
  if (heldByEdge && boundary) return [loopHolder(boundary.loop)];
  return walls.filter((wall) => supports[wall].stiffness === Infinity);
}

/** A junction whose supports have no forces of their own near it, and so pool them. */
export interface Pool {
  node: number;
  at: Point;
  radius: number;
  /** The walls and loops that run into it. */
  holders: number[];
}

/** Against the plate's size. A smaller pool would drown in round-off. */
const SMALLEST_POOL = 1e-4;

/** In radii. Further out a pool takes about 10⁻¹¹ of the force. */
export const POOL_REACH = 10;

/**
 * A pool takes exp(−r²/a²) of the force at a distance r. That would also move a bounded force, by an amount in
 * proportion to a, so two sizes are extrapolated to none. A wall just off square then carries what a square one does.
 */
export const POOL_SIZES = [
  { scale: 1, weight: 2 },
  { scale: 2, weight: -1 },
];

/** What a pool of `scale` times its radius takes at a point, against what the support there keeps. */
export function pooledOdds({ at, radius }: Pool, scale: number, point: Point): number {
  return 1 / Math.max(Math.expm1((distance(at, point) / (scale * radius)) ** 2), 1e-30);
}

/** `heldHeads` are the nodes on column heads that a rigid support holds. */
export function findPools(problem: Problem, topology: Topology, heldHeads: (node: number) => boolean): Pool[] {
  if (problem.mindlin) return [];
  const { area, frame } = problem.domain;
  const zoneOf = (triangle: number): PlateZone => problem.zone(topology.triangles[triangle].areas);
  const inHead = (triangle: number): boolean => zoneOf(triangle).heads.length > 0;
  const bordersHead = ({ triangles }: CoarseEdge): boolean => triangles.some(inHead);
  const isRigid = (edge: CoarseEdge): boolean => bordersHead(edge) || holdersOf(problem, edge.segment).length > 0;

  return problem.domain.nodes.flatMap((_, node): Pool[] => {
    const edges = topology.vertexEdges[node].map((edge) => topology.edges[edge]);
    const legs = edges.filter((edge) => isRigid(edge) && !bordersHead(edge));
    const holders = [...new Set(legs.flatMap(({ segment }) => holdersOf(problem, segment)))];
    const distinct = new Set(legs.map(({ segment }) => `${holdersOf(problem, segment)}`)).size;
    if (legs.length === 0 || (distinct === 1 && !heldHeads(node))) return [];

    const at = topology.vertices[node];
    const fields = topology.vertexTriangles[node].filter((t) => !inHead(t)).map((t) => zoneOf(t).section);
    const sections = fields.map((field) => field.at(...toModel(problem, at)));
    const divides = (edge: CoarseEdge): boolean => edge.triangles.length === 1 || isRigid(edge);
    const wedges = wedgesAt(problem, topology, node, divides, isotropicImage(sections[0].D));
    const clamps = (edge: CoarseEdge): boolean => bordersHead(edge) || problem.segments[edge.segment].rotation > 0;
    // A wedge of up to a right angle has μ ≥ 1 even between hinges, and a support that runs straight on is smooth.
    const isSquare = wedges.every(({ angle }) => angle <= Math.PI / 2);
    const runsOn = wedges.every(({ sides, angle }) => angle === Math.PI && clamps(sides[0]) === clamps(sides[1]));
    const isPlain = new Set(fields).size === 1 && wedges.every(({ sides }) => sides.every(isRigid));
    if (isPlain && (isSquare || runsOn)) return [];
    const radius = Math.max(localThickness(sections, area * frame.size), SMALLEST_POOL * frame.size);
    return [{ node, at, radius, holders }];
  });
}
