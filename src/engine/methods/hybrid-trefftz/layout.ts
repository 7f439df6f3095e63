/**
 * The mesh, with its special elements placed. Features and concentrated loads are first hidden from the mesher, to be
 * held exactly inside elements. Whatever does not fit that way is given back to it, until everything fits.
 */

import { chordLength } from '../../../geometry/curves';
import { closestOnCurve, framedCurves, toUnit } from '../../../geometry/loops';
import { distance, distanceToPolygon } from '../../../geometry/plane';
import { constantValue } from '../../../model/expression';
import type { Load, Loop, Model, Point } from '../../../model/types';
import { defineProblem, type Problem } from '../../problem/problem';
import { triangles } from '../elements/automatic';
import { structuredCells } from '../elements/structured';
import { cellLocator, gapToSides, join, nodesOf, polygonOf, type Tiling, tile, wholeDisc } from './cells';
import { type Joint, obtuseJoints, placeCorners, singularNodes, unresolvedPoints } from './corners';
import { findFeatures, type Landmark, reachOf, refusal, withoutOutermost } from './features';
import { type Placed, placeLoad } from './placed-loads';
import { hasEvenPressure } from './pressure';

export interface Layout extends Tiling {
  /** Of the model without what the elements hold. Its loads keep their places in the list. */
  problem: Problem;
  /** The place in the model of each of the problem's supports. */
  supportIndices: number[];
  placed: Placed[];
  /** The singular points that have neither a corner element nor small elements around them. */
  unresolved: Point[];
}

export interface LayoutOptions {
  divisions: number | number[];
  cornerFunctions: boolean;
}

const MOST_TRIANGLES = 6000;

function isConcentrated(load: Load): boolean {
  if (load.type === 'point') return true;
  const shaped = load.type === 'line' || (load.type === 'pressure' && load.over?.type === 'circle');
  return shaped && constantValue(load.value) !== null;
}

function withoutHeld(model: Model, features: Landmark[], hidden: number[], patches: Loop[] = []): Model {
  const drops = features.flatMap((feature) => feature.drops.map(({ region }) => region));
  const absent = [...hidden, ...features.flatMap(({ forces }) => forces)];
  return {
    ...model,
    holes: model.holes?.filter((_, k) => !features.some(({ hole }) => hole === k)),
    supports: model.supports?.filter(({ type }) => type !== 'column'),
    regions: [...(model.regions ?? []).filter((_, k) => !drops.includes(k)), ...patches.map((loop) => ({ loop }))],
    loads: model.loads?.map((load, k) => (absent.includes(k) ? { type: 'pressure', value: 0 } : load)),
  };
}

/** A round plate as one element, where that is asked for or its thickness varies. */
function roundTiling(problem: Problem, features: Landmark[], count: number): Tiling | null {
  const { model, domain } = problem;
  const [feature] = features;
  const isWhole = feature?.drops.some(({ region }) => region < 0);
  if (model.outline.type !== 'circle' || features.length > 1 || !(count === 1 || isWhole)) return null;
  const isBare = ({ boundary, lines }: (typeof domain.segments)[number]): boolean =>
    boundary?.loop === 0 && lines.length === 0;
  if (domain.pointNodes.length > 0 || !domain.segments.every(isBare)) return null;
  if (feature && distance(feature.centre, model.outline.center) > 1e-6 * domain.frame.size) return null;
  if (feature && feature.coreRadius >= model.outline.radius) return null;
  const sides = 2 * Math.min(count, 8);
  const tiling = wholeDisc(framedCurves(model.outline, domain.frame)[0], sides, domain.segments[0].leftAreas);
  tiling.cells[0].feature = feature;
  return tiling;
}

/** The grid of a four-sided plate, if each feature lies well inside a cell of its own. */
function gridTiling(problem: Problem, features: Landmark[], divisions: number | number[]): Tiling | null {
  const grid = structuredCells(problem, { shape: 'quadrilaterals', divisions });
  if (!grid) return null;
  const tiling = tile(problem.domain, grid);
  const locate = cellLocator(tiling);
  const { frame } = problem.domain;
  for (const feature of features) {
    const centre = toUnit(frame, feature.centre);
    const cell = tiling.cells[locate(centre)[0]];
    const farthest = Math.max(...nodesOf(tiling, cell).map((node) => distance(tiling.points[node], centre)));
    const needed = Math.max((1.1 * reachOf(feature)) / frame.size, 0.4 * farthest);
    if (
      cell.feature ||
      distanceToPolygon(polygonOf(tiling, cell), centre) > 0 ||
      gapToSides(tiling, cell, centre) < needed
    )
      return null;
    cell.feature = feature;
  }
  return tiling;
}

/** A regular polygon around the feature, clear of everything else; null where there is no room. */
function patchAround({ domain }: Problem, features: Landmark[], feature: Landmark, size: number): Loop | null {
  const { frame, segments, nodes, pointNodes } = domain;
  const centre = toUnit(frame, feature.centre);
  const reach = reachOf(feature);
  const room = Math.min(
    ...segments.map(({ curve }) => closestOnCurve(curve, centre).distance * frame.size - reach),
    ...pointNodes.map((node) => distance(nodes[node].at, centre) * frame.size - reach),
    ...features
      .filter((other) => other !== feature)
      .map((other) => 0.7 * (distance(other.centre, feature.centre) - reach - reachOf(other))),
  );
  const radius = reach + Math.min(0.55 * room, Math.max(0.5 * reach, 0.5 * size * frame.size - reach));
  const count = [8, 12, 16].find((sides) => radius * Math.cos(Math.PI / sides) > 1.01 * reach);
  if (!count) return null;
  const corner = (k: number): Point => {
    const angle = (2 * Math.PI * (k + 0.5)) / count;
    return [feature.centre[0] + radius * Math.cos(angle), feature.centre[1] + radius * Math.sin(angle)];
  };
  return { type: 'path', edges: Array.from({ length: count }, (_, k) => ({ from: corner(k) })) };
}

function triangleTiling(problem: Problem, size: number, joints: Joint[]): Tiling {
  const { domain } = problem;
  const sources = [
    // Small enough that two corners of one edge get an element each.
    ...joints.map(({ at, before, after }) => ({
      at,
      size: 0.3 * Math.min(...[before, after].map((segment) => chordLength(domain.segments[segment].curve))),
    })),
    ...singularNodes(problem).map((node) => ({ at: domain.nodes[node].at, size: size / 40 })),
    // A force on a node is not exact, so the elements around it are small.
    ...domain.pointNodes.map((node) => ({ at: domain.nodes[node].at, size: size / 4 })),
  ];
  return tile(domain, triangles(domain, { size, sources, maxTriangles: MOST_TRIANGLES }));
}

export function layOut(model: Model, { divisions, cornerFunctions }: LayoutOptions): Layout {
  const count = Math.max(...[divisions].flat());
  const loads = model.loads ?? [];
  const supportIndices = (model.supports ?? []).flatMap(({ type }, k) => (type === 'column' ? [] : [k]));
  const jointsOf = (problem: Problem): Joint[] => (cornerFunctions ? obtuseJoints(problem) : []);
  let features = findFeatures(model);
  const meshed = new Set<number>();
  for (;;) {
    const central = features.flatMap(({ forces }) => forces);
    const hidden = loads.flatMap((load, k) =>
      isConcentrated(load) && !meshed.has(k) && !central.includes(k) ? [k] : [],
    );
    const bare = defineProblem(withoutHeld(model, features, hidden));
    let problem = bare;
    let tiling = roundTiling(bare, features, count) ?? gridTiling(bare, features, divisions);
    const isGraded = !tiling;
    if (!tiling) {
      const patches = features.flatMap((feature) => patchAround(bare, features, feature, 1 / count) ?? []);
      const crowded = features.find((feature) => !patchAround(bare, features, feature, 1 / count));
      if (crowded) {
        features = withoutOutermost(features, crowded);
        continue;
      }
      problem = defineProblem(withoutHeld(model, features, hidden, patches));
      tiling = triangleTiling(problem, 1 / count, jointsOf(problem));
      for (const [k, feature] of features.entries()) {
        // Regions come first among the areas.
        const area = (bare.model.regions?.length ?? 0) + k;
        const parts = tiling.cells.filter(({ areas }) => areas.includes(area));
        const cell = parts.length > 0 && join(tiling, parts);
        if (!cell) throw refusal('A column, a hole or a drop lies off the plate. Move it onto the plate.');
        cell.feature = feature;
      }
    }
    const isBare = (areas: readonly number[]): boolean => {
      const { winkler, pasternak } = problem.zone(areas).foundation;
      return !winkler && !pasternak;
    };
    const bedded = tiling.cells.find(({ feature, areas }) => feature && !isBare(areas));
    if (bedded) throw refusal('It does not take a foundation under a column, a round hole or a varying thickness.');
    placeCorners(problem, tiling, jointsOf(problem), (areas) => isBare(areas) && hasEvenPressure(problem, areas));

    const ordinary = tiling.cells.map(({ feature, corner, areas }) => !feature && !corner && isBare(areas));
    const place = placeLoad.bind(null, tiling, problem.domain.frame, ordinary);
    const placed = hidden.map((index) => place(loads[index], index));
    const misfits = hidden.filter((_, k) => !placed[k]);
    if (misfits.length === 0) {
      const unresolved = unresolvedPoints(problem, tiling, isGraded);
      return { ...tiling, problem, supportIndices, placed: placed.flatMap((own) => own ?? []), unresolved };
    }
    for (const index of misfits) meshed.add(index);
  }
}
