/** Which edges of a Mindlin plate have a boundary layer (Arnold and Falk 1996), and which of those get strips. */
import { isotropicImage } from '../../../mechanics/anisotropy';
import { edgeLayerWidth } from '../../../mechanics/section';
import { type CoarseEdge, chordArea, type Topology } from '../mesh/topology';
import { type Problem, toModel } from '../problem';

/** Against the plate's size. A thinner layer would cost more in round-off than it is worth, and counts as error. */
export const THINNEST_LAYER = 1e-5;

/** A triangle no wider than this many layers resolves them by its degree. */
const RESOLVED_WIDTH = 8;

/** Against its length. Strips would cut a triangle this narrow into flat, obtuse pieces, which give false modes. */
const SLENDER = 0.25;

export interface EdgeLayers {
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

export function findEdgeLayers(problem: Problem, topology: Topology): EdgeLayers {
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
