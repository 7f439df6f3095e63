/** A beam reduced to a few unknowns, by quadrature or by Galerkin's method, and the shapes that those stand for. */

import { applyTo, combination, identity, type Matrix, product } from '../../../../numerics/matrix';
import { gaussLegendre } from '../../../../numerics/quadrature';
import { addScaled, dot } from '../../../../numerics/vectors';
import { peakAlong } from '../../../beam/peak';
import type { BeamProblem } from '../../../beam/problem';
import type { BeamState } from '../../../beam/solution';
import type { Scheme } from '../treatments';
import { eliminate } from '../treatments';
import { keptRows } from './scheme';

/** Derivative `order` of a deflection, at x from 0 to 1. */
export type Curve = (x: number, order: number) => number;

export interface Span {
  size: number;
  /** Where the equation is sampled, with the weights of an integral over them. */
  points: number[];
  integral: Float64Array;
  /** Entry r takes the unknowns to derivative r at the points. */
  sampled: Matrix[];
  /** From a load at the points to one on each unknown. */
  project: Matrix;
  curve(unknowns: Float64Array): Curve;
}

/** Enough for the square of any shape that a grid can hold. */
export const FINE_RULE = 64;

export function integrate(value: (x: number) => number): number {
  const { points, weights } = gaussLegendre(FINE_RULE);
  return dot(points.map(value), weights);
}

export function nodalCurve({ weights }: Scheme, derivatives: Matrix[], values: Float64Array): Curve {
  const fields = derivatives.slice(0, 4).map((matrix) => applyTo(matrix, values));
  return (x, order) => dot(weights.interpolate(x), fields[order]);
}

export function quadratureSpan(scheme: Scheme, tension: number): Span {
  const { weights, kept } = scheme;
  const { derivatives, conditions } = scheme.at(tension);
  const size = weights.nodes.length;
  const expand = eliminate(conditions, kept);
  const sampled = derivatives.map((matrix) => product(matrix, expand));
  const rule = gaussLegendre(FINE_RULE);
  const integral = new Float64Array(size);
  for (const [k, x] of rule.points.entries()) addScaled(integral, rule.weights[k], weights.interpolate(x));
  return {
    size: kept.length,
    points: weights.nodes,
    integral,
    sampled,
    project: keptRows(scheme, identity(size)),
    curve: (unknowns) => nodalCurve(scheme, sampled, unknowns),
  };
}

export function stiffnessOf({ project, sampled }: Span, tension: number, bed: number): Matrix {
  return product(project, combination([1, sampled[4]], [-tension, sampled[2]], [bed, sampled[0]]));
}

export function pressureOf({ forces, length }: BeamProblem): (x: number) => number {
  return (x) => forces.reduce((sum, force) => sum + ('profile' in force ? force.profile.value(x * length) : 0), 0);
}

export function stateOf({ length, EI }: BeamProblem, curve: Curve, scale = 1): BeamState {
  return (places) => {
    const [w, slope, M, Q] = [1, 1, -EI, -EI].map((factor, order) =>
      places.map((x) => (scale * factor * curve(x / length, order)) / length ** order),
    );
    return { w, slope, M, Q };
  };
}

const PEAK_PLACES = Float64Array.from({ length: 201 }, (_, i) => i / 200);

export function peakOf(curve: Curve): { w: number; at: number } {
  return peakAlong((at) => ({ w: at.map((x) => curve(x, 0)), slope: at.map((x) => curve(x, 1)) }), PEAK_PLACES, 1e-7);
}

/** Scaled so that its largest deflection is +1. */
export const unitStateOf = (problem: BeamProblem, curve: Curve): BeamState =>
  stateOf(problem, curve, 1 / peakOf(curve).w);
