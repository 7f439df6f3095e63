/**
 * What the support under a piece of edge carries, in short panels. Against the load, a rigid support gives
 * −(Qn + ∂Mnt/∂s) in Kirchhoff theory and −Qn in Mindlin theory, and a spring gives k w. Over a panel the derivative
 * integrates to a difference, so no moment is differentiated.
 */

import { unitTangent } from '../../geometry/curves';
import type { Curve, Frame } from '../../geometry/domain-types';
import { curveLength, fromUnit, loopContains } from '../../geometry/loops';
import { distance, mix, norm } from '../../geometry/plane';
import type { EdgeProperties, Foundation, Model, Point } from '../../model/types';
import { sampleFields } from '../fields';
import { type EdgeCondition, edgeCondition } from '../mechanics/edge-conditions';
import type { Term } from '../problem/terms/term';
import type { PlateState, Solution } from '../solution';

const PANELS_ACROSS_PLATE = 48;
const FEWEST_PANELS = 5;
/** An end panel is integrated in this many parts that halve towards the corner. */
const END_LAYERS = 14;
/** Gauss's three-point rule on 0 to 1. */
export const RULE = [-1, 0, 1].map((side) => ({ t: (1 + side * Math.sqrt(0.6)) / 2, weight: (side ? 5 : 8) / 18 }));

/** One state, with the loads that it answers. */
export interface Loaded {
  solution: Solution;
  state: PlateState;
  loads: Term[];
  frame: Frame;
}

export interface Panel {
  /** The middle, and the outward normal there. */
  at: Point;
  normal: Point;
  length: number;
  force: number;
  /** ∫Mn ds as far as the support gives it, sagging positive. */
  moment: number;
  /** The edge load on the panel. */
  applied: number;
}

/** A border of panels, with the twisting moment Mnt that acts as a force there: none in Mindlin theory. */
export interface Station {
  at: Point;
  twist: number;
}

export interface PanelledEdge {
  condition: EdgeCondition;
  panels: Panel[];
  /** One more than the panels. */
  stations: Station[];
}

/** The parameter at which the curve first lies `radius` from its end at `end`. */
function parameterAt(curve: Curve, end: 0 | 1, radius: number): number {
  let [near, far]: number[] = [end, 0.5];
  for (let i = 0; i < 40; i++) {
    const middle = (near + far) / 2;
    if (distance(curve.point(middle), curve.point(end)) < radius) near = middle;
    else far = middle;
  }
  return far;
}

function bordersOf(curve: Curve, radii: [number?, number?]): number[] {
  const count = Math.max(FEWEST_PANELS, Math.ceil(PANELS_ACROSS_PLATE * curveLength(curve))) | 1;
  const first = radii[0] ? parameterAt(curve, 0, radii[0]) : 1 / count;
  const last = radii[1] ? parameterAt(curve, 1, radii[1]) : 1 - 1 / count;
  return [0, ...Array.from({ length: count - 1 }, (_, i) => mix(first, last, i / (count - 2))), 1];
}

function quadrature(borders: number[]): { panel: number; t: number; weight: number }[] {
  const halving = [0, ...Array.from({ length: END_LAYERS }, (_, i) => 2 ** (i + 1 - END_LAYERS))];
  return borders.slice(1).flatMap((end, panel) => {
    const start = borders[panel];
    const [from, to] = end === 1 ? [end, start] : [start, end];
    const cuts = (start === 0 || end === 1 ? halving : [0, 0.5, 1]).map((share) => mix(from, to, share));
    return cuts
      .slice(1)
      .flatMap((cut, i) =>
        RULE.map(({ t, weight }) => ({ panel, t: mix(cuts[i], cut, t), weight: weight * Math.abs(cut - cuts[i]) })),
      );
  });
}

export function foundationAt({ regions = [], foundation }: Model, at: Point): Foundation {
  return (
    regions.findLast((region) => region.foundation && loopContains(region.loop, at))?.foundation ?? foundation ?? {}
  );
}

/**
 * Q + N ∇w at each point: a membrane force on a slope has a transverse part, and Pasternak's shear layer acts as one.
 * `inward` points into the plate.
 */
export function transverseForces({ solution, state, frame }: Loaded, places: Point[], inward: Point[]): Point[] {
  const points = Float64Array.from(places.flat());
  const { Qx, Qy, Nx, Ny, Nxy } = state.resultants(points);
  const step = 1e-5 * frame.size;
  const layer = places.map(
    ([x, y], i) => foundationAt(solution.model, [x + step * inward[i][0], y + step * inward[i][1]]).pasternak ?? 0,
  );
  if (!solution.model.prestress && [Nx, Ny, Nxy, layer].every((force) => force.every((value) => value === 0))) {
    return places.map((_, i) => [Qx[i], Qy[i]]);
  }
  const moved = (across: number, along: number): Float64Array =>
    state.deflection(
      Float64Array.from(
        places.flatMap(([x, y], i) => {
          const [a, b] = inward[i];
          return [x + step * (across * a - along * b), y + step * (across * b + along * a)];
        }),
      ),
    );
  const [here, left, right] = [state.deflection(points), moved(1, 1), moved(1, -1)];
  return inward.map(([a, b], i) => {
    const [across, along] = [((left[i] + right[i]) / 2 - here[i]) / step, (left[i] - right[i]) / (2 * step)];
    const [wx, wy] = [across * a - along * b, across * b + along * a];
    return [Qx[i] + (Nx[i] + layer[i]) * wx + Nxy[i] * wy, Qy[i] + Nxy[i] * wx + (Ny[i] + layer[i]) * wy];
  });
}

/** `curve` is in unit coordinates with the plate on its left. `radii`, where given, size the end panels. */
export function panelEdge(loaded: Loaded, curve: Curve, edge: EdgeProperties, radii: [number?, number?]): PanelledEdge {
  const { solution, state, frame } = loaded;
  const condition = edgeCondition(edge);
  const place = (t: number): Point => fromUnit(frame, curve.point(t));
  const normalAt = (t: number): Point => {
    const [x, y] = unitTangent(curve, t);
    return [y, -x];
  };
  const borders = bordersOf(curve, radii);
  const onBorders = sampleFields(solution, state, Float64Array.from(borders.flatMap(place)));
  const stations = borders.map((t, i): Station => {
    const [nx, ny] = normalAt(t);
    const twist = (onBorders.My[i] - onBorders.Mx[i]) * nx * ny + onBorders.Mxy[i] * (nx * nx - ny * ny);
    return { at: place(t), twist: solution.model.theory === 'mindlin' ? 0 : twist };
  });
  const rigid = condition.translation === Infinity;
  const panels = borders.slice(1).map((end, i): Panel => {
    const middle = (borders[i] + end) / 2;
    const force = rigid ? stations[i].twist - stations[i + 1].twist : 0;
    return { at: place(middle), normal: normalAt(middle), length: 0, force, moment: 0, applied: 0 };
  });

  const loads = loaded.loads.flatMap((load) => (edge.id !== undefined && load.edge === edge.id && load.bending) || []);
  const nodes = quadrature(borders);
  const places = nodes.map(({ t }) => place(t));
  const normals = nodes.map(({ t }) => normalAt(t));
  const points = Float64Array.from(places.flat());
  const { Mx, My, Mxy } = state.resultants(points);
  const w = state.deflection(points);
  const inward = normals.map(([x, y]): Point => [-x, -y]);
  const shears = rigid ? transverseForces(loaded, places, inward) : [];
  nodes.forEach(({ panel: index, t, weight }, i) => {
    const panel = panels[index];
    const [nx, ny] = normals[i];
    const length = weight * norm(curve.velocity(t)) * frame.size;
    const given = (kind: 'force' | 'moment'): number =>
      loads.reduce((sum, load) => sum + load[kind].at(...places[i]), 0);
    panel.length += length;
    panel.applied += length * given('force');
    panel.force +=
      length * (rigid ? given('force') - shears[i][0] * nx - shears[i][1] * ny : condition.translation * w[i]);
    if (condition.rotation > 0) {
      panel.moment += length * (Mx[i] * nx * nx + My[i] * ny * ny + 2 * Mxy[i] * nx * ny - given('moment'));
    }
  });
  return { condition, panels, stations };
}
