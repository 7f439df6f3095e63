/**
 * Which edges have boundary layers, and which of those get strips. The shear layer is that of Mindlin theory (Arnold and
 * Falk 1996). A bending layer is all that bends of a plate that tension or a foundation carries.
 */

import { distanceToChord } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import type { Tension } from '../../fem/mesh/fine-mesh';
import { type BoundaryLayer, GRADING_RATIO, rungsBetween } from '../../fem/mesh/ladders';
import { isotropicImage } from '../../mechanics/anisotropy';
import { edgeLayerWidth, meanRigidity } from '../../mechanics/section';
import type { Vector3 } from '../../mechanics/symmetric3';
import { fromModel, type Problem, toModel } from '../../problem/problem';
import { isLoaded } from '../../problem/requirements';
import type { Singularity } from '../../problem/singularities';
import { type CoarseEdge, chordArea, type Topology } from '../../problem/topology';
import { decayLayers, type Line } from './decay';

/** Against the plate's size. A thinner layer would cost more in round-off than it is worth, and counts as error. */
export const THINNEST_LAYER = 1e-5;

/** Likewise for a bending layer, whose strips the tension or the foundation steadies. A thinner one gets strips this wide. */
const THINNEST_BENDING = 1e-7;

/** Where the forces are read along an edge. */
const STATIONS = [0.1, 0.5, 0.9];

/** The exponents of the nodes that are graded down to a bending layer, and to the length over which springs give. */
const ROUGH = { bending: 1.3, springs: 2 };

const AXES: Point[] = [
  [1, 0],
  [0, 1],
];

/** A triangle no wider than this many layers resolves them by its degree. */
const RESOLVED_WIDTH = 8;

/** In layer widths ℓ, a strip beyond which the layer has about a third of `tolerance` times its energy. */
const singleStrip = (tolerance: number): number => Math.max(4, 0.5 * (1 - Math.log(tolerance)));

/** In layer widths ℓ. Further from its edge, no probe feels a layer. */
const PROBED_REACH = 12;

interface ShearLayers {
  /** For each coarse edge; none where it has no strips. */
  layers: BoundaryLayer[][];
  /** The relative error that comes of the layers with no strips, and of what lies beyond a single one. */
  neglected: number;
}

function layerAlong(problem: Problem, topology: Topology, edge: CoarseEdge): { width: number; strong: boolean } | null {
  const zones = edge.triangles.map((t) => problem.zone(topology.triangles[t].areas));
  const flexible = zones.filter(({ heads }) => heads.length === 0);
  if (flexible.length === 0) return null;
  const at = toModel(problem, topology.vertices[edge.from]);
  const sections = flexible.map(({ section }) => section.at(...at));
  const width = Math.min(...sections.map(edgeLayerWidth));
  if (flexible.length < zones.length) return { width, strong: false };
  if (zones.length === 2 && zones[0].section !== zones[1].section) return { width, strong: true };
  const { translation, rotation, tilt } = problem.segments[edge.segment];
  if (zones.length === 2 && !tilt) return null;
  const mirrors = tilt ? rotation === 0 : translation === 0 && rotation === Infinity;
  if (mirrors && zones.length === 1 && !edge.curved && isotropicImage(sections[0].D).exact) return null;
  return { width, strong: !tilt && rotation < Infinity };
}

/** Of the tallest triangle that stands on an edge. */
const heightOver = (topology: Topology, { triangles, length }: CoarseEdge): number =>
  Math.max(...triangles.map((t) => (2 * chordArea(topology, topology.triangles[t])) / length));

/** One strip holds the energy of a shear layer. The resultants at a probe nearby take two. */
export function findEdgeLayers(problem: Problem, topology: Topology): ShearLayers {
  const { frame, area } = problem.domain;
  const probes = (problem.model.probes ?? []).map((at) => fromModel(problem, at));
  const reach = singleStrip(problem.tolerance);
  let neglected = 0;
  const layers = topology.edges.map((edge): BoundaryLayer[] => {
    const layer = problem.mindlin && edge.segment >= 0 ? layerAlong(problem, topology, edge) : null;
    if (!layer || heightOver(topology, edge) < RESOLVED_WIDTH * layer.width) return [];
    const { width, strong } = layer;
    // The twisting moment falls to zero across a strong layer, so its share of the area carries no twisting energy.
    const share = strong ? (width * edge.length) / (area * frame.size ** 2) : 0;
    if (width < THINNEST_LAYER * frame.size) {
      neglected += share;
      return [];
    }
    const [from, to] = [topology.vertices[edge.from], topology.vertices[edge.to]];
    const near = Math.max(heightOver(topology, edge), PROBED_REACH * width);
    if (probes.some((at) => distanceToChord(from, to, at) < near)) return [{ width, kind: 'shear' }];
    neglected += share * Math.exp(-2 * reach);
    return [{ width, kind: 'shear', single: reach * width }];
  });
  return { layers, neglected };
}

/** A mode meets a straight simple edge as its own mirror image does, with no layer between them. */
function mayBend({ model, segments }: Problem, { segment, curved, triangles }: CoarseEdge): boolean {
  if (segment < 0) return false;
  const { translation, rotation } = segments[segment];
  return isLoaded(model) || curved || triangles.length === 2 || translation < Infinity || rotation > 0;
}

function stationsAlong(problem: Problem, { segment, t0, t1 }: CoarseEdge): (Line & { at: Point })[] {
  const { segments, frame } = problem.domain;
  return STATIONS.map((share) => {
    const [[x, y], ahead] = [share, share + 0.01].map((s) => segments[segment].curve.point(t0 + s * (t1 - t0)));
    const heading = Math.atan2(ahead[1] - y, ahead[0] - x);
    return {
      at: toModel(problem, [x * frame.size, y * frame.size]),
      normal: [-Math.sin(heading), Math.cos(heading)],
      // The longest wave along the edge reaches furthest in.
      wavenumber: Math.PI / frame.size,
    };
  });
}

/** The bending layers at one place in a coarse triangle, in each of the states. */
function bendingLayers(
  problem: Problem,
  areas: readonly number[],
  line: Line & { at: Point },
  states: Vector3[],
): BoundaryLayer[] {
  const { section, foundation, heads } = problem.zone(areas);
  if (heads.length > 0) return [];
  return states
    .flatMap((forces) => decayLayers(section.at(...line.at), foundation, forces, line, problem.mindlin))
    .map(({ width, kind }) => ({ kind, width: Math.max(width, THINNEST_BENDING * problem.domain.frame.size) }));
}

/** For each of the places, the forces in each state. */
function forcesAt(tension: Tension | null, places: Point[]): Vector3[][] {
  const states = tension?.(Float64Array.from(places.flat()));
  return places.map((_, i) => states?.map((forces) => forces[i]) ?? [[0, 0, 0]]);
}

export const canHaveBendingLayers = ({ model }: Problem, tension: Tension | null): boolean =>
  tension !== null || [model, ...(model.regions ?? [])].some(({ foundation }) => foundation);

/** For each coarse edge, the layers that get strips: the widest first, and the others whole rungs of a ladder below it. */
export function stripLayers(problem: Problem, topology: Topology, tension: Tension | null): BoundaryLayer[][] {
  const shear = findEdgeLayers(problem, topology).layers;
  if (!canHaveBendingLayers(problem, tension)) return shear;
  const stations = topology.edges.map((edge) => (mayBend(problem, edge) ? stationsAlong(problem, edge) : []));
  const forces = forcesAt(
    tension,
    stations.flat().map(({ at }) => at),
  ).values();
  return topology.edges.map((edge, e) => {
    const beside = edge.triangles.map((t) => topology.triangles[t]);
    const bending = stations[e].flatMap((line) => {
      const states = forces.next().value as Vector3[];
      return beside.flatMap(({ areas }) => bendingLayers(problem, areas, line, states));
    });
    const unresolved = bending.filter(({ width }) => RESOLVED_WIDTH * width < heightOver(topology, edge));
    if (unresolved.length === 0) return shear[e];
    const layers = [...shear[e], ...unresolved];
    const widest = Math.max(...layers.map(({ width }) => width));
    return layers
      .map(({ width, kind }) => ({ kind, width: widest * GRADING_RATIO ** rungsBetween(widest, width) }))
      .sort((a, b) => b.width - a.width);
  });
}

/** A line of springs bends over (D/k)^⅓ from where it, or its load, stops or turns. */
function springWidths(problem: Problem, topology: Topology, node: number, at: Point): number[] {
  return topology.vertexEdges[node].flatMap((e) => {
    const { segment, triangles } = topology.edges[e];
    const stiffness = problem.segments[segment]?.translation;
    if (!(stiffness > 0 && stiffness < Infinity)) return [];
    return [
      Math.cbrt(meanRigidity(problem.zone(topology.triangles[triangles[0]].areas).section.at(...at)) / stiffness),
    ];
  });
}

/** For each node, how many layers of grading it takes to come as close to it as the plate bends. */
export function depthsToBend(
  problem: Problem,
  topology: Topology,
  singularities: Singularity[],
  tension: Tension | null,
): number[] {
  const forced = new Set(problem.points.flatMap(({ node, disc }) => (disc < 0 ? [node] : [])));
  const carried = canHaveBendingLayers(problem, tension);
  const around = singularities.map(({ exponent }, node) =>
    carried && (exponent < ROUGH.bending || forced.has(node)) ? topology.vertexTriangles[node] : [],
  );
  // Forces can be unbounded at the node itself.
  const centre = (t: number): Point => {
    const [a, b, c] = topology.triangles[t].vertices.map((vertex) => topology.vertices[vertex]);
    return toModel(problem, [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3]);
  };
  const forces = forcesAt(tension, around.flat().map(centre)).values();
  return singularities.map(({ at, exponent }, node) => {
    const widths = around[node].flatMap((t) => {
      const [{ areas }, states] = [topology.triangles[t], forces.next().value as Vector3[]];
      return AXES.flatMap((normal) => bendingLayers(problem, areas, { at, normal, wavenumber: 0 }, states)).map(
        ({ width }) => width,
      );
    });
    if (exponent <= ROUGH.springs) widths.push(...springWidths(problem, topology, node, at));
    const thinnest = Math.max(Math.min(...widths), THINNEST_BENDING * problem.domain.frame.size);
    const reach = Math.max(...topology.vertexEdges[node].map((edge) => topology.edges[edge].length));
    return RESOLVED_WIDTH * thinnest < reach ? rungsBetween(reach, thinnest) : 0;
  });
}
