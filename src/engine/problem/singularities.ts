/** How rough the solution is at each node of the domain: its moments behave as r^(μ−1) there. */

import { sumBy, xor } from 'es-toolkit';
import type { InPlaneSupport, Point } from '../../model/types';
import { type IsotropicImage, isotropicImage } from '../mechanics/anisotropy';
import { cornerExponent, SMOOTH, type WedgeSide } from '../mechanics/corner-exponents';
import { edgeLayerWidth, type SectionProperties } from '../mechanics/section';
import type { SingularPoint } from '../solution';
import { findKink, type Kink } from './kinks';
import { type PlateZone, type Problem, solves, toModel } from './problem';
import { isLoaded } from './requirements';
import type { CoarseEdge, Topology } from './topology';
import { curvatureFrom, directionFrom, type Wedge, wedgesAt } from './wedges';

export interface Singularity extends SingularPoint {
  /** μ, as the mesh is graded for it. */
  exponent: number;
  /** μ within `layerWidth` of the node, where a Mindlin plate stops behaving like a thin one. */
  innerExponent: number;
  layerWidth: number;
  kink?: Kink;
}

/** Exponents that no wedge equation gives. Those of a junction and of a step are cautious guesses. */
const EXPONENTS = { wallEnd: 0.5, junction: 0.7, sectionStep: 0.7, pointForce: 1, dataJump: 1, lineEnd: 2, corner: 3 };

/** Against the plate's size. */
export const SAME_POINT = 1e-7;

/** The least exponents of one node. `moments`, `shears` and `forces` are those of the true limit at the node. */
class Roughness {
  outer = SMOOTH;
  inner = SMOOTH;
  moments = SMOOTH;
  shears = SMOOTH;
  forces = SMOOTH;
  /** Whether anything can keep a bounded moment from vanishing at the node. */
  loaded = false;

  grade(exponent: number): void {
    this.outer = Math.min(this.outer, exponent);
    this.inner = Math.min(this.inner, exponent);
  }

  /** With `logarithmic`, a whole exponent is unbounded too. */
  limit(exponent: number, logarithmic = false): void {
    this.grade(exponent);
    this.moments = Math.min(this.moments, exponent - (logarithmic ? 1e-9 : 0));
    this.shears = Math.min(this.shears, exponent - (logarithmic ? 1e-9 : 0));
  }
}

interface Surroundings {
  problem: Problem;
  topology: Topology;
  node: number;
  at: Point;
  image: IsotropicImage;
}

const zonesBeside = ({ problem, topology }: Surroundings, edge: CoarseEdge): PlateZone[] =>
  edge.triangles.map((t) => problem.zone(topology.triangles[t].areas));

const bordersHead = (around: Surroundings, edge: CoarseEdge): boolean =>
  zonesBeside(around, edge).some(({ heads }) => heads.length > 0);

/** With `stiffSprings`, a spring counts as rigid, as it looks from afar. */
function sideOf(around: Surroundings, edge: CoarseEdge, stiffSprings: boolean, rotations: boolean): WedgeSide {
  if (edge.triangles.length === 2) return 'C';
  const { translation, rotation, tilt } = around.problem.segments[edge.segment];
  const holds = (stiffness: number): boolean => (stiffSprings ? stiffness > 0 : stiffness === Infinity);
  const along = rotations ? tilt : holds(translation);
  return along ? (holds(rotation) ? 'C' : 'S') : holds(rotation) ? 'G' : 'F';
}

function addWedge(around: Surroundings, { sides, angle }: Wedge, rough: Roughness): void {
  const { problem, node, image } = around;
  const exponent = (stiffSprings: boolean, rotations: boolean): number => {
    const [first, second] = sides.map((edge) => sideOf(around, edge, stiffSprings, rotations));
    return cornerExponent(rotations ? 'plane-stress' : 'thin-plate', first, second, angle, image.nu);
  };
  const thin = exponent(false, false);
  rough.outer = Math.min(rough.outer, thin, exponent(true, false));
  const [first, second] = sides.map((edge) => sideOf(around, edge, false, problem.mindlin));
  if (problem.mindlin) {
    const held = sides.map(
      (edge) => edge.triangles.length === 2 || problem.segments[edge.segment].translation === Infinity,
    );
    const harmonic = ((held[0] === held[1] ? 1 : 0.5) * Math.PI) / angle;
    const rotations = exponent(false, true);
    rough.inner = Math.min(rough.inner, rotations, Number.isInteger(harmonic) ? SMOOTH : harmonic);
    rough.moments = Math.min(rough.moments, rotations);
    rough.shears = Math.min(rough.shears, harmonic + 1);
  } else {
    rough.limit(thin);
  }
  // Between two lines of symmetry, and on a cantilever without Poisson's effect, the plate can simply bend.
  rough.loaded ||= first + second === 'GG' || Math.abs(image.nu) < 1e-3 || angle % Math.PI === 0;
  if (angle !== Math.PI) {
    rough.grade(sides.some(({ curved }) => curved) ? EXPONENTS.lineEnd : EXPONENTS.corner);
  } else if (Math.abs(curvatureFrom(problem, node, sides[0]) + curvatureFrom(problem, node, sides[1])) > 1e-3) {
    const exponent = first === 'S' ? EXPONENTS.dataJump : EXPONENTS.lineEnd;
    if (problem.mindlin) rough.grade(exponent);
    else rough.limit(exponent, exponent > 1);
  }
}

/** Springs and edge or line loads that start, stop or turn at the node. */
function addLineData(around: Surroundings, edges: CoarseEdge[], rough: Roughness): void {
  const { problem, topology, node, at } = around;
  const data = edges.map((edge) => {
    const { translation, rotation, loads } = problem.segments[edge.segment];
    const [force, moment] = (['force', 'moment'] as const).map((part) =>
      isLoaded(problem.model) ? sumBy(loads, ({ bending }) => bending?.[part].at(...at) ?? 0) : 0,
    );
    const acting = (stiffness: number, load: number): string =>
      stiffness === Infinity || (!stiffness && !load) ? '' : `${stiffness},${load}`;
    return {
      force: acting(translation, force),
      moment: acting(rotation, moment),
      direction: directionFrom(problem, topology, node, edge),
    };
  });
  for (const kind of ['force', 'moment'] as const) {
    const [a, b, ...more] = data.filter((entry) => entry[kind]);
    if (!a) continue;
    rough.loaded ||= kind === 'moment';
    const opposite = b && Math.hypot(a.direction[0] + b.direction[0], a.direction[1] + b.direction[1]) < 1e-4;
    if (opposite && a[kind] === b[kind] && more.length === 0) continue;
    const exponent = kind === 'force' ? EXPONENTS.lineEnd : EXPONENTS.dataJump;
    rough.grade(exponent);
    if (problem.mindlin) rough.inner = Math.min(rough.inner, 1);
    if (edges.every(({ triangles }) => triangles.length === 2)) rough.shears = Math.min(rough.shears, 2 - 1e-9);
  }
}

function addWalls(around: Surroundings, edges: CoarseEdge[], walls: CoarseEdge[], rough: Roughness): void {
  const [a, b] = walls.map((edge) => directionFrom(around.problem, around.topology, around.node, edge));
  const inside = edges.every((edge) => edge.triangles.length === 2 && !bordersHead(around, edge));
  rough.loaded = true;
  if (inside && walls.length === 1) rough.limit(EXPONENTS.wallEnd);
  else if (!inside || walls.length > 2 || Math.hypot(a[0] + b[0], a[1] + b[1]) > 1e-4) rough.grade(EXPONENTS.junction);
}

function addSectionSteps(around: Surroundings, edges: CoarseEdge[], rough: Roughness): void {
  const steps = edges.filter((edge) => {
    const [a, b] = zonesBeside(around, edge);
    return b && a.section !== b.section && !bordersHead(around, edge);
  });
  if (steps.length === 0) return;
  rough.loaded = true;
  const [a, b] = steps.map((edge) => directionFrom(around.problem, around.topology, around.node, edge));
  if (steps.length === 1) rough.grade(EXPONENTS.sectionStep);
  else if (steps.length > 2 || Math.hypot(a[0] + b[0], a[1] + b[1]) > 1e-4) rough.limit(EXPONENTS.sectionStep);
}

function addPointForces({ problem, node }: Surroundings, wedges: Wedge[], edges: CoarseEdge[], rough: Roughness): void {
  const actions = problem.points.filter((point) => point.node === node && !point.trueDisc);
  const conditions = edges.map((edge) => problem.segments[edge.segment]);
  if (actions.length === 0 || conditions.some(({ translation }) => translation === Infinity)) return;
  rough.loaded = true;
  // A force on the corner between two free edges is carried by bounded twisting moments.
  const freeCorner =
    wedges.length === 1 && wedges[0].angle !== Math.PI && conditions.every(({ rotation }) => rotation < Infinity);
  if (!freeCorner) rough.limit(EXPONENTS.pointForce, true);
}

const IN_PLANE_SIDES: Record<InPlaneSupport, WedgeSide> = { fixed: 'C', tangential: 'S', normal: 'G', free: 'F' };

function addPlaneStress(
  { problem, topology, node }: Surroundings,
  { A, B }: SectionProperties,
  rough: Roughness,
): void {
  const image = isotropicImage(A);
  for (const { sides, angle } of wedgesAt(
    problem,
    topology,
    node,
    ({ triangles }) => triangles.length === 1,
    image,
    true,
  )) {
    const conditions = sides.map(({ segment }) => problem.segments[segment]);
    const [first, second] = conditions.map(({ inPlane }) => IN_PLANE_SIDES[inPlane]);
    const exponent = cornerExponent('plane-stress', first, second, angle, image.nu);
    rough.forces = Math.min(rough.forces, exponent);
    rough.grade(angle === Math.PI ? exponent : Math.min(exponent, EXPONENTS.corner));
    if (angle === Math.PI && xor(conditions[0].loads, conditions[1].loads).length > 0) rough.grade(EXPONENTS.dataJump);
  }
  if (B.every((entry) => entry === 0)) return;
  rough.loaded = true;
  rough.limit(rough.forces);
  rough.forces = rough.moments;
}

/** Only a plain corner has one: its section is isotropic and the same all round, and no wall or head meets it. */
function kinkAt(around: Surroundings, wedges: Wedge[], zones: PlateZone[]): Kink | undefined {
  const { problem, topology, node, at, image } = around;
  const { section } = zones[0];
  if (wedges.length !== 1 || !image.exact || section.coupled || zones.some((zone) => zone.section !== section)) return;
  const [{ sides, angle }] = wedges;
  const kinds = sides.map((edge) => sideOf(around, edge, false, problem.mindlin));
  const heading = directionFrom(problem, topology, node, sides[0]);
  const kink = findKink(kinds, angle, heading, section.at(...at), problem.mindlin);
  return kink && { node, ...kink };
}

function singularityAt(problem: Problem, topology: Topology, node: number): Singularity {
  const at = toModel(problem, topology.vertices[node]);
  const zones = topology.vertexTriangles[node].map((t) => problem.zone(topology.triangles[t].areas));
  const section = zones[0].section.at(...at);
  const around = { problem, topology, node, at, image: isotropicImage(section.D) };
  const edges = topology.vertexEdges[node].map((edge) => topology.edges[edge]).filter(({ segment }) => segment >= 0);
  const rough = new Roughness();
  let kink: Kink | undefined;
  let pinched = false;

  if (zones.some(({ heads }) => heads.length === 0)) {
    const walls = edges.filter(
      (edge) =>
        edge.triangles.length === 2 &&
        problem.segments[edge.segment].translation === Infinity &&
        !bordersHead(around, edge),
    );
    const divides = (edge: CoarseEdge): boolean =>
      edge.triangles.length === 1 || bordersHead(around, edge) || walls.includes(edge);
    const wedges = wedgesAt(problem, topology, node, divides, around.image);
    // A wall that reaches an edge acts on it much as a clamp would. Away from the edges that would overstate it.
    for (const wedge of wedges) if (!wedge.sides.every((side) => walls.includes(side))) addWedge(around, wedge, rough);
    if (walls.length > 0) addWalls(around, edges, walls, rough);
    addLineData(around, edges, rough);
    addSectionSteps(around, edges, rough);
    const creases = edges.filter(({ segment }) => problem.domain.segments[segment].crease);
    if (creases.length > 0 && edges.length > 2) rough.grade(EXPONENTS.lineEnd);
    addPointForces(around, wedges, edges, rough);
    kink = kinkAt(around, wedges, zones);
    // No cubic fits between two clamped edges, so the shears of a thin plate vanish there unless they are unbounded.
    const isClamped = (edge: CoarseEdge): boolean =>
      edge.triangles.length === 1 && sideOf(around, edge, false, false) === 'C';
    pinched =
      !problem.mindlin &&
      around.image.exact &&
      wedges.length === 1 &&
      wedges[0].angle < Math.PI &&
      wedges[0].sides.every(isClamped);
  }

  if (solves(problem, 'u') || problem.inPlaneLoads || problem.relaxation) addPlaneStress(around, section, rough);

  const unbounded = rough.moments < 1;
  // The stretched image gives an anisotropic corner's exponent too roughly to call a near miss bounded.
  const doubtful = !around.image.exact && rough.moments > 1 && rough.moments < 1.15;
  return {
    at,
    radius: SAME_POINT * problem.domain.frame.size,
    moments:
      unbounded || doubtful
        ? 'unbounded'
        : rough.moments > 1 && rough.moments < 1.99 && !rough.loaded
          ? 'zero'
          : 'regular',
    shears: rough.shears < 2 ? 'unbounded' : pinched ? 'zero' : 'regular',
    forces: rough.forces < 1 ? 'unbounded' : 'regular',
    exponent: rough.outer,
    innerExponent: problem.mindlin ? rough.inner : rough.outer,
    layerWidth: problem.mindlin ? edgeLayerWidth(section) : 0,
    kink,
  };
}

/** Of a vertex that is no node of the domain. */
export const REGULAR = { exponent: SMOOTH, innerExponent: SMOOTH, layerWidth: 0 };

export function findSingularities(problem: Problem, topology: Topology): Singularity[] {
  return problem.domain.nodes.map((_, node) => singularityAt(problem, topology, node));
}
