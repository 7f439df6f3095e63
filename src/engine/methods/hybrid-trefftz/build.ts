/** Chooses the functions and particular solutions of each cell, and integrates it. */
import { unitTangent } from '../../../geometry/curves';
import { fromUnit, toUnit } from '../../../geometry/loops';
import { distance, meanOf } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { type Cell, nodesOf } from './cells';
import { type Element, integrateElement } from './element';
import { refusal } from './features';
import { type FrameOrder, type Roughness, sideRule } from './frame';
import { type HubInput, hubOf, rigidityOf } from './hubs';
import { cornerInterior, isBedded, type Medium, ordinaryInterior } from './interiors';
import type { Layout } from './layout';
import type { Interior } from './polar';
import { type FittedPressure, fitPressure, type RimPoint, totalPressure } from './pressure';
import { type Hub, hubInterior } from './rings';

export interface Setting extends HubInput {
  layout: Layout;
  order: FrameOrder;
  functions?: number;
}

export interface Built extends Element {
  /** Its nodes, then its sides, which are numbered after all the nodes. */
  sites: number[];
  pressure: FittedPressure;
  hub?: Hub & { headLoads: number[] };
}

/** Past this many decay lengths from the centre, a foundation's functions lose their digits. */
const WIDEST_ON_FOUNDATION = 8;

/** A corner element is integrated along its far sides only. */
export function framedSides({ sides }: Layout, cell: Cell): Cell['sides'] {
  return cell.sides.filter(({ side }) => ![sides[side].from, sides[side].to].includes(cell.corner?.node ?? -1));
}

function rimOf({ sides }: Layout, cell: Cell): RimPoint[] {
  return cell.sides.flatMap(({ side, forward }) => {
    const { curve } = sides[side];
    return sideRule(curve, curve.straight ? 8 : 16).map(({ t, length }): RimPoint => {
      const [x, y] = unitTangent(curve, t);
      return { at: curve.point(t), outward: forward ? [y * length, -x * length] : [-y * length, x * length] };
    });
  });
}

function functionCount({ order, functions }: Setting, cell: Cell, freedoms: number): number {
  const least = freedoms - 3;
  if (cell.corner) return least;
  if (functions !== undefined && !cell.feature) {
    if (functions >= least) return functions;
    throw refusal(`"functions" is ${functions}, and an element with ${freedoms} freedoms needs ${least | 1} or more.`);
  }
  const { length } = cell.sides;
  // A disc or a regular polygon has modes that the least count leaves without stiffness.
  if (length !== 3 && length !== 4) return (least + Math.max(4, length)) | 1;
  const spare = (order.cornerFreedoms === 6 ? 2 : 0) + (order.sideModes === 0 && length === 4 ? 2 : 0);
  return (least + spare) | 1;
}

function requireSmallEnough({ D, winkler, pasternak }: Medium, reach: number): void {
  const excess = (reach * Math.max(Math.sqrt(pasternak / D), (winkler / D) ** 0.25)) / WIDEST_ON_FOUNDATION;
  if (excess <= 1) return;
  const times = Math.ceil(10 * excess) / 10;
  throw refusal(
    `The elements are too large for so stiff a foundation. Make "divisions" ${times} times as large, or use "auto".`,
  );
}

const near = (point: Point): Roughness => ({ smoothness: (at) => distance(at, point), level: () => 1 });

export function buildElement(setting: Setting, cell: Cell, index: number): Built {
  const { layout, problem, order, factors, gravity } = setting;
  const { frame } = problem.domain;
  const { feature, corner, areas } = cell;
  const framed = framedSides(layout, cell);
  const nodes = nodesOf(layout, cell).filter((node) => node !== corner?.node);
  const corners = nodes.map((node, k) => ({ at: layout.points[node], place: k * order.cornerFreedoms }));
  const firstMode = nodes.length * order.cornerFreedoms;
  const run = (first: number, count: number): number[] => Array.from({ length: count }, (_, k) => first + k);
  const sides = framed.map(({ side, forward }, k) => {
    const { from, to, curve } = layout.sides[side];
    const ends = [from, to].flatMap((node) => run(corners[nodes.indexOf(node)].place, order.cornerFreedoms));
    return { curve, forward, places: [...ends, ...run(firstMode + k * order.sideModes, order.sideModes)] };
  });
  const freedoms = firstMode + sides.length * order.sideModes;
  const count = functionCount(setting, cell, freedoms);

  const middle = meanOf(nodesOf(layout, cell).map((node) => layout.points[node]));
  const centre = feature ? toUnit(frame, feature.centre) : (corner?.at ?? middle);
  const reaches = corners.map(({ at }) => distance(at, centre));
  const scale = reaches.reduce((sum, reach) => sum + reach) / reaches.length;
  const hollow = feature?.hole === undefined ? 0 : feature.coreRadius / frame.size;
  const place = { areas, centre, scale, rim: rimOf(layout, cell), hollow };
  const pressure = fitPressure(problem, factors, place);
  const finish = (interior: Interior, rough: Roughness[], pasternak = 0): Built => ({
    ...integrateElement({ sides, corners, freedoms, order, interior, pasternak, rough }),
    sites: [...nodes, ...framed.map(({ side }) => layout.points.length + side)],
    pressure,
  });
  if (feature) {
    const hub = hubOf(setting, cell, feature);
    const interior = hubInterior(hub, scale, count, pressure.terms);
    return { ...finish(interior, [near(centre)]), hub: { ...hub, headLoads: interior.headLoads } };
  }

  const zone = problem.zone(areas);
  const section = zone.section.at(...fromUnit(frame, middle));
  const medium = {
    ...rigidityOf(section),
    winkler: (zone.foundation.winkler ?? 0) * frame.size ** 4,
    pasternak: (zone.foundation.pasternak ?? 0) * frame.size ** 2,
  };
  const { terms } = pressure;
  terms[0].amount += section.mass * gravity * frame.size ** 4;
  if (corner) {
    const interior = cornerInterior(corner, scale, medium, count, terms[0].amount);
    return { ...finish(interior, [near(centre)]), load: totalPressure(terms, place) };
  }
  const interior = ordinaryInterior(centre, scale, medium, count, terms);
  if (isBedded(medium)) {
    requireSmallEnough(medium, Math.max(...reaches));
    return { ...finish(interior, [], medium.pasternak), load: totalPressure(terms, place) };
  }
  const exact = layout.placed.flatMap((own) =>
    'exact' in own && own.cells.has(index) && factors[own.index] ? [own] : [],
  );
  interior.particular.push(...exact.map((own) => own.exact.shape(medium, factors[own.index])));
  return finish(
    interior,
    exact.map((own) => own.exact),
  );
}
