/** A model as the engine sees it: a domain with everything marked on it that the mesh must follow. */

import { sumBy } from 'es-toolkit';
import type { Domain, EdgeReference } from '../../geometry/domain-types';
import { loopBounds } from '../../geometry/loops';
import { formatNumber } from '../../model/format';
import { actsInPlane } from '../../model/load-cases';
import { toleranceOf } from '../../model/tolerance';
import type { CircleLoop, Loop, PlateModel, Point } from '../../model/types';
import { type EdgeCondition, edgeCondition, plateEdges } from '../mechanics/edge-conditions';
import { type PlateSections, plateSections, type Zone } from '../mechanics/plate-sections';
import { relaxation } from '../mechanics/prestress';
import { edgeLayerWidth } from '../mechanics/section';
import { type FieldCrease, findCreases } from './creases';
import { type MarkedArea, markedDomain, marksOf } from './marks';
import { type Needs, needsOf } from './requirements';
import { loadTerms, termsOf } from './terms/table';
import type { Bearing, LoadTerm, Term } from './terms/term';

export interface PointAction {
  term: Term;
  node: number;
  /** The marked area over which it is spread, or −1. Mindlin theory spreads every one. */
  disc: number;
  /** Whether the disc is the one that the result states, so that the fields under it are the true ones. */
  trueDisc: boolean;
}

/** What acts along one segment of the domain: its edge's support, and any walls and loads. */
export interface SegmentCondition extends EdgeCondition {
  /** Whether the boundary itself, and not only a wall along it, holds the deflection. */
  heldByEdge: boolean;
  walls: number[];
  loads: Term[];
}

export interface PlateZone extends Zone {
  /** The columns whose heads cover it. */
  heads: number[];
}

/** The deflection, the displacements along x and y, the shear strain, and the rotation across the mesh's edges. */
export type SolvedField = 'w' | 'u' | 'v' | 'shear' | 'rotation';

export interface Problem {
  model: PlateModel;
  terms: Term[];
  supports: Bearing[];
  /** Those that take part in the analysis. */
  loads: LoadTerm[];
  tolerance: number;
  domain: Domain;
  sections: PlateSections;
  mindlin: boolean;
  /** Those that are solved for together. */
  fields: readonly SolvedField[];
  inPlaneLoads: boolean;
  relaxation: ReturnType<typeof relaxation>;
  needs: Needs;
  points: PointAction[];
  /** Those of the points that are supports, each with its place among them. */
  pointSupports: (PointAction & { index: number; stiffness: number })[];
  areas: MarkedArea[];
  creases: FieldCrease[];
  segments: SegmentCondition[];
  zone(areas: readonly number[]): PlateZone;
  /** Whether a term is spread over the part of the plate that lies inside these areas. */
  covers(term: Term, areas: readonly number[]): boolean;
}

/** Against the plate's size. A disc any narrower changes nothing but the values under it. */
const NARROWEST_DISC = 1e-4;

export function defineProblem(model: PlateModel): Problem {
  const sections = plateSections(model);
  const mindlin = model.theory === 'mindlin';
  const loads = loadTerms(model);
  const terms = termsOf(model, loads);
  const supports = terms.flatMap(({ bearing }) => bearing ?? []);
  const marks = marksOf(terms);
  const { lines, areas } = marks;

  const discs = marks.points.map(({ term, at, path }) => {
    if (!mindlin && !term.spread) return { disc: -1, trueDisc: false };
    const { min, max } = loopBounds(model.outline);
    const narrowest = NARROWEST_DISC * Math.max(max[0] - min[0], max[1] - min[1]);
    const section = sections.at(at[0], at[1]);
    const radius = term.spread?.radius ?? (section.thickness ?? Math.sqrt(10) * edgeLayerWidth(section)) / 2;
    const loop: Loop = { type: 'circle', center: at, radius: Math.max(radius, narrowest) };
    return {
      disc: areas.push({ term, path, kind: 'disc', loop }) - 1,
      trueDisc: radius >= narrowest || 'spread' in term,
    };
  });

  const edges = plateEdges(model);
  const edgeLoads = ({ loop, edge }: EdgeReference): Term[] =>
    loads.filter((load) => load.edge !== undefined && load.edge === edges[loop][edge].id);
  const edgeKey = (reference: EdgeReference): string =>
    `${Object.values(edgeCondition(edges[reference.loop][reference.edge]))};${edgeLoads(reference).map(({ index }) => index)}`;
  const creases = findCreases(model, terms);
  const domain = markedDomain(model, { ...marks, creases }, edgeKey);
  const points = marks.points.map(({ term }, i) => ({ term, node: domain.pointNodes[i], ...discs[i] }));

  const segments = domain.segments.map(({ boundary, lines: along }): SegmentCondition => {
    const own = edgeCondition(boundary ? edges[boundary.loop][boundary.edge] : {});
    const onLine = along.map((line) => lines[line].term);
    const walls = onLine.flatMap(({ bearing, index }) => (bearing ? index : []));
    const stiffness = sumBy(walls, (wall) => supports[wall].stiffness);
    return {
      ...own,
      translation: own.translation + stiffness,
      tilt: own.tilt || stiffness === Infinity,
      heldByEdge: own.translation === Infinity,
      walls,
      loads: [...(boundary ? edgeLoads(boundary) : []), ...onLine.filter(({ bending }) => bending)],
    };
  });

  const zones = new Map<string, PlateZone>();
  const zone = (inside: readonly number[]): PlateZone => {
    const key = inside.join();
    const ofKind = (kind: MarkedArea['kind']): number[] =>
      inside.filter((area) => areas[area].kind === kind).map((area) => areas[area].term.index);
    const found = zones.get(key) ?? { ...sections.inside(ofKind('region')), heads: ofKind('head') };
    zones.set(key, found);
    return found;
  };

  const fields: SolvedField[] = ['w', 'rotation'];
  if (mindlin) fields.push('shear');
  if (needsOf(model).forces === 'follow' || sections.fields.some(({ coupled }) => coupled)) fields.push('u', 'v');

  return {
    model,
    terms,
    supports,
    loads,
    tolerance: toleranceOf(model),
    domain,
    sections,
    mindlin,
    fields,
    inPlaneLoads: loads.some(({ load }) => actsInPlane(load)),
    relaxation: relaxation(model),
    needs: needsOf(model),
    points,
    pointSupports: points.flatMap((point) => {
      const { bearing, index } = point.term;
      return bearing ? { ...point, index, stiffness: bearing.stiffness } : [];
    }),
    areas,
    creases,
    segments,
    zone,
    covers: (term, inside) => !term.area || inside.some((area) => areas[area].term === term),
  };
}

/** A sentence on the discs that the model does not give itself. */
export function discAssumptions({ points, areas, mindlin }: Problem): string[] {
  const chosen = points.flatMap(({ term: { spread, path }, disc }) => {
    const radius = spread && (areas[disc].loop as CircleLoop).radius;
    return radius && radius !== spread.radius
      ? `${path} acts on a disc of radius ${formatNumber(radius, 3)} m. The stresses around it depend on that, so give the radius of the part that applies it.`
      : [];
  });
  const usual = mindlin && points.some(({ term }) => !term.spread);
  return [
    ...(usual ? ['Each point force, support or mass acts on a disc as wide as the plate is thick.'] : []),
    ...chosen,
  ];
}

export const solves = ({ fields }: Problem, field: SolvedField): boolean => fields.includes(field);

/** From the engine's coordinates, metres from the centre, to the model's. */
export function toModel({ domain: { frame } }: Problem, [x, y]: Point): Point {
  return [frame.centre[0] + x, frame.centre[1] + y];
}

export function fromModel({ domain: { frame } }: Problem, [x, y]: Point): Point {
  return [x - frame.centre[0], y - frame.centre[1]];
}
