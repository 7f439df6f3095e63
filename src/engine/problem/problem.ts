/** A model as the engine sees it: a domain with everything marked on it that the mesh must follow. */

import type { Domain, EdgeReference } from '../../geometry/domain-types';
import { loopBounds } from '../../geometry/loops';
import { actsInPlane } from '../../model/load-cases';
import { toleranceOf } from '../../model/tolerance';
import type { Analysis, Loop, PlateModel, Point, Support } from '../../model/types';
import { type EdgeCondition, edgeCondition, plateEdges } from '../mechanics/edge-conditions';
import { type PlateSections, plateSections, type Zone } from '../mechanics/plate-sections';
import { relaxation } from '../mechanics/prestress';
import { edgeLayerWidth } from '../mechanics/section';
import { collectMarks, type MarkedArea, markedDomain, type Source } from './marks';

export interface PointAction extends Source {
  node: number;
  /** The marked area over which Mindlin theory spreads it, or −1. */
  disc: number;
  /** Whether the disc is as narrow as the plate is thick, so that the fields under it are the true ones. */
  trueDisc: boolean;
}

/** What acts along one segment of the domain: its edge's support, and any walls and loads. */
export interface SegmentCondition extends EdgeCondition {
  /** Whether the boundary itself, and not only a wall along it, holds the deflection. */
  heldByEdge: boolean;
  walls: number[];
  loads: number[];
}

export interface PlateZone extends Zone {
  /** The columns whose heads cover it. */
  heads: number[];
}

export interface Problem {
  model: PlateModel;
  supports: Support[];
  tolerance: number;
  domain: Domain;
  sections: PlateSections;
  mindlin: boolean;
  /** Whether the in-plane displacements are solved together with the deflection. */
  membrane: boolean;
  /** Whether they are solved without it, for the membrane state. */
  planeOnly: boolean;
  inPlaneLoads: boolean;
  relaxation: ReturnType<typeof relaxation>;
  analysis: Analysis['type'];
  points: PointAction[];
  areas: MarkedArea[];
  segments: SegmentCondition[];
  zone(areas: readonly number[]): PlateZone;
}

/** Against the plate's size. A disc any narrower changes nothing but the values under it. */
const NARROWEST_DISC = 1e-4;

export function defineProblem(model: PlateModel): Problem {
  const sections = plateSections(model);
  const mindlin = model.theory === 'mindlin';
  const { points, lines, areas } = collectMarks(model);
  const { supports = [], loads = [] } = model;

  const discs = points.map(({ at, list, index, path }) => {
    if (!mindlin) return { disc: -1, trueDisc: false };
    const { min, max } = loopBounds(model.outline);
    const narrowest = NARROWEST_DISC * Math.max(max[0] - min[0], max[1] - min[1]);
    const section = sections.at(at[0], at[1]);
    const radius = (section.thickness ?? Math.sqrt(10) * edgeLayerWidth(section)) / 2;
    const loop: Loop = { type: 'circle', center: at, radius: Math.max(radius, narrowest) };
    return { disc: areas.push({ list, index, path, kind: 'disc', loop }) - 1, trueDisc: radius >= narrowest };
  });

  const edges = plateEdges(model);
  const edgeLoads = ({ loop, edge }: EdgeReference): number[] => {
    const { id } = edges[loop][edge];
    return id === undefined ? [] : loads.flatMap((load, i) => (load.type === 'edge' && load.edge === id ? [i] : []));
  };
  const edgeKey = (reference: EdgeReference): string =>
    `${Object.values(edgeCondition(edges[reference.loop][reference.edge]))};${edgeLoads(reference)}`;
  const domain = markedDomain({ outline: model.outline, holes: model.holes ?? [], edgeKey, points, lines, areas });

  const segments = domain.segments.map(({ boundary, lines: along }): SegmentCondition => {
    const own = edgeCondition(boundary ? edges[boundary.loop][boundary.edge] : {});
    const from = (list: Source['list']): number[] =>
      along.filter((line) => lines[line].list === list).map((line) => lines[line].index);
    const walls = from('supports');
    const stiffness = walls.reduce(
      (sum, wall) => sum + ((supports[wall] as { stiffness?: number }).stiffness ?? Infinity),
      0,
    );
    return {
      ...own,
      translation: own.translation + stiffness,
      tilt: own.tilt || stiffness === Infinity,
      heldByEdge: own.translation === Infinity,
      walls,
      loads: [...(boundary ? edgeLoads(boundary) : []), ...from('loads')],
    };
  });

  const zones = new Map<string, PlateZone>();
  const zone = (inside: readonly number[]): PlateZone => {
    const key = inside.join();
    const ofKind = (kind: MarkedArea['kind']): number[] =>
      inside.filter((area) => areas[area].kind === kind).map((area) => areas[area].index);
    const found = zones.get(key) ?? { ...sections.inside(ofKind('region')), heads: ofKind('head') };
    zones.set(key, found);
    return found;
  };

  return {
    model,
    supports,
    tolerance: toleranceOf(model),
    domain,
    sections,
    mindlin,
    membrane: model.analysis?.type === 'large-deflection' || sections.fields.some(({ coupled }) => coupled),
    planeOnly: false,
    inPlaneLoads: loads.some(actsInPlane),
    relaxation: relaxation(model),
    analysis: model.analysis?.type ?? 'static',
    points: points.map(({ list, index }, i) => ({ list, index, node: domain.pointNodes[i], ...discs[i] })),
    areas,
    segments,
    zone,
  };
}

/** From the engine's coordinates, metres from the centre, to the model's. */
export function toModel({ domain: { frame } }: Problem, [x, y]: Point): Point {
  return [frame.centre[0] + x, frame.centre[1] + y];
}

export function fromModel({ domain: { frame } }: Problem, [x, y]: Point): Point {
  return [x - frame.centre[0], y - frame.centre[1]];
}
