/** States and solutions for the methods that give their fields point by point and have no estimate of their error. */

import { maxBy, range } from 'es-toolkit';
import { displayMesh } from '../../../geometry/display-mesh';
import type { Model, Point } from '../../../model/types';
import { lazy } from '../../../numerics/memoise';
import { climb } from '../../../numerics/summit';
import { edgeCondition, plateEdges } from '../../mechanics/edge-conditions';
import { plateSections } from '../../mechanics/plate-sections';
import { stretches } from '../../mechanics/traits';
import type { MethodSolution } from '../../method';
import { ontoPlate, plateSize } from '../../post/probes';
import { readProbes, toPoints } from '../../probes';
import type { Result, ShapeResult } from '../../result';
import {
  evenlyMoved,
  type InPlane,
  type Overlay,
  type PlateFields,
  type PlateState,
  type Points,
  RESULTANTS,
  type Resultant,
  type Resultants,
} from '../../solution';

/** A deformed shape at one point of the model's coordinates. A resultant that is left out is zero. */
export interface PointwiseShape {
  deflection(x: number, y: number): number;
  /** (u, v), from a method that solves for them. */
  inPlane?(x: number, y: number): number[];
  resultants(x: number, y: number): Partial<Record<Resultant, number>>;
}

const PEAK_SAMPLES = 500;
const COMPASS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

const coveringPoints = new WeakMap<Model, Float64Array>();

/** A compass search from the best of some points that cover the plate. */
function findPeak(model: Model, { deflection }: PointwiseShape): { w: number; at: Point } {
  const points = coveringPoints.get(model) ?? displayMesh(model.outline, model.holes ?? [], PEAK_SAMPLES).points;
  coveringPoints.set(model, points);
  const height = ([x, y]: Point): number => Math.abs(deflection(x, y));
  const start = maxBy(
    range(0, points.length, 2).map((i): Point => [points[i], points[i + 1]]),
    height,
  ) as Point;
  const around = ([x, y]: Point, step: number): Point[] =>
    COMPASS.map(([dx, dy]) => ontoPlate(model, [x + dx * step, y + dy * step]));
  const size = plateSize(model);
  const at = climb(height, start, around, [0.02 * size, 1e-6 * size]);
  return { w: deflection(...at), at };
}

/** Unless an edge is fixed in the plane, u and v may hold a rigid motion of the method's own choosing, so none are given. */
function inPlaneOf(model: Model, { inPlane }: PointwiseShape, points: Points): InPlane {
  if (!stretches(model)) return evenlyMoved(points, 0);
  const held = plateEdges(model)
    .flat()
    .some((edge) => edgeCondition(edge).inPlane === 'fixed');
  const moved = evenlyMoved(points, Number.NaN);
  for (let i = 0; held && inPlane && 2 * i < points.length; i++)
    [moved.u[i], moved.v[i]] = inPlane(points[2 * i], points[2 * i + 1]);
  return moved;
}

export function pointwiseState(model: Model, shape: PointwiseShape): PlateState {
  return {
    deflection: (points) =>
      new Float64Array(points.length / 2).map((_, i) => shape.deflection(points[2 * i], points[2 * i + 1])),
    inPlane: (points) => inPlaneOf(model, shape, points),
    resultants(points) {
      const resultants = Object.fromEntries(
        RESULTANTS.map((name) => [name, new Float64Array(points.length / 2)]),
      ) as Resultants;
      for (let i = 0; 2 * i < points.length; i++) {
        const values = shape.resultants(points[2 * i], points[2 * i + 1]);
        for (const name of RESULTANTS) resultants[name][i] = values[name] ?? 0;
      }
      return resultants;
    },
    peak: lazy(() => findPeak(model, shape)),
  };
}

/** These methods do not tell where the theory is singular. */
export function plateFields(model: Model): PlateFields {
  const { at } = plateSections(model);
  return {
    singularPoints: [],
    sections: (points) => Array.from({ length: points.length / 2 }, (_, i) => at(points[2 * i], points[2 * i + 1])),
  };
}

/** The probes and the largest deflection of a state. */
export function summarise(model: Model, state: PlateState): ShapeResult {
  return readShape(model, plateFields(model), state);
}

/** The same by a method's own `fields`, where the probes have been checked. */
export function readShape({ probes = [] }: Model, fields: PlateFields, state: PlateState): ShapeResult {
  const { w, at } = state.peak();
  return { probes: readProbes(fields, state, toPoints(probes)), maxDeflection: w, maxDeflectionAt: at };
}

/** `converged` only says that the method ran to its end, unless `result` says otherwise. */
export function unratedSolution(
  model: Model,
  result: Partial<Result> & Pick<Result, 'unknowns'>,
  states: PlateState[],
  overlay: () => Overlay,
): MethodSolution {
  const { unknowns, ...rest } = result;
  return {
    ...plateFields(model),
    result: { unknowns, error: null, momentError: null, shearError: null, converged: true, warnings: [], ...rest },
    states,
    overlay,
  };
}
