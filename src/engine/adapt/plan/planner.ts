/** The coarse mesh with its first degrees, and its subdivision where a degree would grow too high. */

import type { Domain } from '../../../geometry/domain-types';
import { meshDomain } from '../../../geometry/mesh';
import { bisectEdges } from '../../fem/mesh/bisect';
import type { Plan, Tension } from '../../fem/mesh/fine-mesh';
import { buildLadders } from '../../fem/mesh/ladders';
import { isSound, remesh } from '../../fem/mesh/remesh';
import type { Problem } from '../../problem/problem';
import type { Singularity } from '../../problem/singularities';
import { buildTopology, type CoarseTriangle, chordArea, straighten, type Topology } from '../../problem/topology';
import { fieldSources } from './field-features';
import { depthsToBend, stripLayers } from './layers';
import { refineAtProbes } from './probes';
import { givenTension } from './tension';

export const LOWEST_DEGREE = 3;
const HIGHEST_CORE_DEGREE = 11;
export const HIGHEST_DEGREE = 14;

/** Arcs need it, and so do three degrees of modes that say something about the error. */
const FIRST_DEGREE = 4;

/** Nodes with a lower exponent μ are graded from the start, with this over μ layers. The rest follow from their errors. */
const [STRONG, FIRST_DEPTH] = [1.3, 0.6];

/** Beyond this many modes the triangles shrink with the wavelength. */
const MODES_ON_PLAIN_MESH = 12;

/** A triangle of half the size does as well with this share of the degree. */
const HALVED_DEGREE = 0.75;

/** The degree that roughly resolves a wave of so many radians across a triangle. */
export const degreeForWaves = (radians: number): number => 2.2 + 0.55 * radians;

/** Of the highest of `modes` modes, by Weyl's law. */
const wavenumber = ({ area, frame }: Domain, modes: number): number =>
  Math.sqrt((4 * Math.PI * (modes + 1)) / area) / frame.size;

export function coarseTopology(problem: Problem, modes: number): Topology {
  const { domain } = problem;
  const size = 0.5 * Math.sqrt(domain.area * Math.min(1, MODES_ON_PLAIN_MESH / modes));
  // Longer arcs serve an eigenvalue as well, but not the stress at a bolt hole.
  const smallArcs = problem.needs.loads ? undefined : 0.8;
  return buildTopology(domain, meshDomain(domain, { size, smallArcs, sources: fieldSources(problem, size) }));
}

function planOn(
  problem: Problem,
  topology: Topology,
  cores: number[],
  layers: number[][],
  tension: Tension | null,
): Plan {
  return { topology, ladders: buildLadders(topology, stripLayers(problem, topology, tension)), tension, cores, layers };
}

/** Lays out the strips for these forces, and grades each strong singularity down to where the plate bends. */
export function planForTension(
  problem: Problem,
  { topology, cores, layers }: Pick<Plan, 'topology' | 'cores' | 'layers'>,
  singularities: Singularity[],
  tension: Tension | null,
): Plan {
  const depths = depthsToBend(problem, topology, singularities, tension);
  const deepened = layers.map((own, vertex) => {
    const added = Array.from({ length: (depths[vertex] ?? 0) - own.length }, () =>
      Math.max(FIRST_DEGREE, own.at(-1) ?? 0),
    );
    return [...own.slice(0, -1), ...added, ...own.slice(-1)];
  });
  return planOn(problem, topology, cores, deepened, tension);
}

/** The exponent below which, and the cosine beyond which, an angle at a node is worth halving. */
const WIDE_ANGLE = { exponent: 0.8, cosine: -0.12 };

/** The far side of an obtuse angle passes close to its node, so that the triangles on it gain little from each degree. */
function halveWideAngles({ domain }: Problem, topology: Topology, singularities: Singularity[]): Topology {
  const sides = topology.triangles.flatMap(({ vertices, edges }) =>
    edges.filter((edge, i) => {
      const [far, a, b] = [0, 1, 2].map((k) => topology.edges[edges[(i + k) % 3]].length);
      const wide = a * a + b * b - far * far < 2 * a * b * WIDE_ANGLE.cosine;
      return wide && singularities[vertices[i]]?.exponent < WIDE_ANGLE.exponent && !topology.edges[edge].curved;
    }),
  );
  if (sides.length === 0) return topology;
  const halved = bisectEdges(domain, topology, sides).topology;
  return isSound(domain, halved) ? halved : topology;
}

export function firstPlan(problem: Problem, coarse: Topology, singularities: Singularity[], modes: number): Plan {
  const topology = halveWideAngles(problem, coarse, singularities);
  const layers = singularities.map(({ exponent }) => {
    const depth = exponent < STRONG ? Math.min(Math.ceil(FIRST_DEPTH / exponent), 4) : 0;
    return Array.from({ length: depth }, (_, layer) => (layer === 0 && depth > 1 ? FIRST_DEGREE : LOWEST_DEGREE));
  });
  const cores = topology.triangles.map(({ edges }) => {
    const waves = wavenumber(problem.domain, modes) * Math.max(...edges.map((edge) => topology.edges[edge].length));
    return Math.max(FIRST_DEGREE, Math.min(Math.round(degreeForWaves(waves)), HIGHEST_CORE_DEGREE - 3));
  });
  refineAtProbes(problem, { topology, cores, layers }, singularities, LOWEST_DEGREE);
  return planForTension(problem, { topology, cores, layers }, singularities, givenTension(problem));
}

/** Beside a graded node a smaller triangle sees the same singularity, and its strips are as wide, so there only degree helps. */
function highestDegree({ layers, ladders }: Plan, { vertices, edges }: CoarseTriangle): number {
  return vertices.some((vertex) => layers[vertex]?.length > 0) || edges.some(ladders.bent)
    ? HIGHEST_DEGREE
    : HIGHEST_CORE_DEGREE;
}

export function overloadedTriangles(plan: Plan): number[] {
  return plan.cores.flatMap((degree, t) => (degree > highestDegree(plan, plan.topology.triangles[t]) ? [t] : []));
}

/** Quarters the given triangles. Their parts take a lower degree, which does what the planned one would have. */
export function quarter(problem: Problem, plan: Plan, triangles: number[]): Plan {
  const { domain } = problem;
  const bisected = bisectEdges(
    domain,
    plan.topology,
    triangles.flatMap((t) => plan.topology.triangles[t].edges),
  );
  const sound = isSound(domain, bisected.topology);
  const { topology, parents } = sound ? bisected : remesh(domain, bisected);
  const layers = sound ? plan.layers : plan.layers.slice(0, domain.nodes.length);
  const next = planOn(problem, topology, [], layers, plan.tension);
  const chosen = new Set(triangles);
  const cores = parents.map((parent, t) => {
    const highest = highestDegree(next, topology.triangles[t]);
    const share = chosen.has(parent) && highest === HIGHEST_CORE_DEGREE ? HALVED_DEGREE : 1;
    return Math.max(FIRST_DEGREE, Math.min(highest, Math.ceil(share * plan.cores[parent])));
  });
  return { ...next, cores };
}

/** Against the plate's size. Deep in a horn, a triangle this thin folds again however often it is quartered. */
const HAIRLINE = 2e-6;

/** Mends a curved triangle in which an element folds over. */
export function unfold(problem: Problem, plan: Plan, folded: number): Plan {
  const { topology } = plan;
  const triangle = topology.triangles[folded];
  const width = (2 * chordArea(topology, triangle)) / Math.max(...triangle.edges.map((e) => topology.edges[e].length));
  if (width > HAIRLINE * problem.domain.frame.size) return quarter(problem, plan, [folded]);
  return { ...plan, topology: straighten(topology, (edge) => triangle.edges.includes(edge)) };
}
