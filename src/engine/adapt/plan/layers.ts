/**
 * Which edges have boundary layers, and which of those get strips. The shear layer is that of Mindlin theory (Arnold and
 * Falk 1996). A bending layer is all that bends of a plate that tension or a foundation carries.
 */

import type { Point } from '../../../model/types';
import type { Tension } from '../../fem/mesh/fine-mesh';
import { type BoundaryLayer, GRADING_RATIO, rungsBetween } from '../../fem/mesh/ladders';
import { isotropicImage } from '../../mechanics/anisotropy';
import { edgeLayerWidth, meanRigidity } from '../../mechanics/section';
import type { Vector3 } from '../../mechanics/symmetric3';
import { type Problem, toModel } from '../../problem/problem';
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

/** Against its length. Strips would cut a triangle this narrow into flat, obtuse pieces, which give false modes. */
const SLENDER = 0.25;

interface ShearLayers {
  /** ℓ for each coarse edge; 0 where there are no strips. */
  widths: number[];
  /** The relative error that comes of the layers with no strips. */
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

function needsNoStrips(topology: Topology, edge: CoarseEdge, layerWidth: number): boolean {
  const widest = Math.min(RESOLVED_WIDTH * layerWidth, SLENDER * edge.length);
  return edge.triangles.every((t) => 2 * chordArea(topology, topology.triangles[t]) < widest * edge.length);
}

export function findEdgeLayers(problem: Problem, topology: Topology): ShearLayers {
  const { frame, area } = problem.domain;
  let neglected = 0;
  const widths = topology.edges.map((edge) => {
    const layer = problem.mindlin && edge.segment >= 0 ? layerAlong(problem, topology, edge) : null;
    if (!layer || needsNoStrips(topology, edge, layer.width)) return 0;
    if (layer.width >= THINNEST_LAYER * frame.size) return layer.width;
    // The twisting moment falls to zero across such a layer, so its share of the area carries no twisting energy.
    if (layer.strong) neglected += (layer.width * edge.length) / (area * frame.size ** 2);
    return 0;
  });
  return { widths, neglected };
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
  const shear = findEdgeLayers(problem, topology).widths.map((width): BoundaryLayer[] =>
    width > 0 ? [{ width, kind: 'shear' }] : [],
  );
  if (!canHaveBendingLayers(problem, tension)) return shear;
  const stations = topology.edges.map((edge) => (mayBend(problem, edge) ? stationsAlong(problem, edge) : []));
  const forces = forcesAt(
    tension,
    stations.flat().map(({ at }) => at),
  ).values();
  return topology.edges.map((edge, e) => {
    const beside = edge.triangles.map((t) => topology.triangles[t]);
    const height = Math.max(...beside.map((triangle) => (2 * chordArea(topology, triangle)) / edge.length));
    const bending = stations[e].flatMap((line) => {
      const states = forces.next().value as Vector3[];
      return beside.flatMap(({ areas }) => bendingLayers(problem, areas, line, states));
    });
    const layers = [...shear[e], ...bending.filter(({ width }) => RESOLVED_WIDTH * width < height)];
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
