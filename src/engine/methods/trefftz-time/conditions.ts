/** What a slab's motion should meet on edges, corners and interfaces, as linear functionals on its polynomials. */
import { minus, turn } from '../../../geometry/plane';
import type { Point, Symmetric3 } from '../../../model/types';
import { accumulate, type Matrix, product, rowOf, zeros } from '../../../numerics/matrix';
import { gaussLegendre } from '../../../numerics/quadrature';
import { cornerForce, edgeOperators, type Operator, PARTIALS, vanishing } from '../common/edge-operators';
import { monomialRow, termCount, termIndex } from '../common/polynomial';
import { type Layout, lineRule, pointRule, type Rule } from './layout';

export const DERIVATIVES = { w: 0, slope: 1, moment: 2, shear: 3 };

/** Each row, summed over the subdomains that take part, should vanish. */
export interface Condition {
  parts: { cell: number; functionals: Matrix }[];
  /** For each row, the least degree of a polynomial that it feels. */
  degrees: number[];
}

export function applyRule({ weights }: Rule, values: Matrix): Matrix {
  return Array.isArray(weights)
    ? accumulate(zeros(values.rows, values.columns), weights, values)
    : product(weights, values);
}

/** One row for each point: what its operator makes of each monomial. */
export function sampleMonomials(degree: number, points: Point[], operators: Operator[] = []): Matrix {
  const values = zeros(points.length, termCount(degree));
  for (const [k, [x, y]] of points.entries()) rowOf(values, k).set(monomialRow(degree, x, y, operators[k]));
  return values;
}

function edgeConditions({ edges, divisions, centres, cellAt }: Layout, D: Symmetric3, degree: number): Condition[] {
  const { points, weights } = gaussLegendre(degree + 3);
  return edges.flatMap(({ straight, length, condition, sample }) => {
    const pieces = straight ? divisions : Math.ceil(1.5 * length);
    return Array.from({ length: pieces }, (_, piece) => {
      const samples = Array.from(points, (s) => sample((piece + s) / pieces));
      const cell = cellAt(sample((piece + 0.5) / pieces).at);
      const rule = straight
        ? lineRule(points.length, length / pieces)
        : pointRule(samples.map(({ speed }, k) => (speed * weights[k]) / pieces));
      const places = samples.map(({ at }) => minus(at, centres[cell]));
      return vanishing(condition).map((name): Condition => {
        // Where w vanishes along a straight edge, so does w,tt, and the paper's w,nn stands for the moment.
        const section: Symmetric3 = straight && condition.translation > 0 ? [1, 0, 0, 1, 0, 0.5] : D;
        const operators = samples.map(({ normal, curvature }) => edgeOperators(section, normal, curvature)[name]);
        return {
          parts: [{ cell, functionals: applyRule(rule, sampleMonomials(degree, places, operators)) }],
          degrees: rule.degrees.map((least) => least + (straight ? DERIVATIVES[name] : 0)),
        };
      });
    }).flat();
  });
}

function cornerConditions({ edges, centres, cellAt }: Layout, D: Symmetric3, degree: number): Condition[] {
  return edges.flatMap((after, k) => {
    const before = edges.at(k - 1) ?? after;
    const [{ normal: first }, { at, normal: second }] = [before.sample(1), after.sample(0)];
    if (before.condition.translation > 0 || after.condition.translation > 0) return [];
    if (Math.abs(turn(first, second)) < 1e-6) return [];
    const cell = cellAt(at);
    const functionals = sampleMonomials(degree, [minus(at, centres[cell])], [cornerForce(D, first, second)]);
    return { parts: [{ cell, functionals }], degrees: [2] };
  });
}

/** The jumps of w and of its first three derivatives across each interface. */
function interfaceConditions({ extent, divisions, centres }: Layout, degree: number): Condition[] {
  const { points } = gaussLegendre(degree + 3);
  return [0, 1].flatMap((axis) => {
    const [across, along] = [extent[axis] / divisions, extent[1 - axis] / divisions];
    const [rule, stride] = [lineRule(points.length, along), axis === 0 ? 1 : divisions];
    const inner = [...centres.keys()].filter((cell) => Math.floor(cell / stride) % divisions < divisions - 1);
    return [0, 1, 2, 3].flatMap((order) => {
      const [ahead, behind] = [1, -1].map((side) => {
        const operator = new Float64Array(PARTIALS);
        operator[axis === 0 ? termIndex(order, 0) : termIndex(0, order)] = side;
        const places = Array.from(points, (s): Point => {
          const [normal, tangent] = [(side * across) / 2, (s - 0.5) * along];
          return axis === 0 ? [normal, tangent] : [tangent, normal];
        });
        return applyRule(rule, sampleMonomials(degree, places, new Array(places.length).fill(operator)));
      });
      return inner.map((cell) => ({
        parts: [
          { cell, functionals: ahead },
          { cell: cell + stride, functionals: behind },
        ],
        degrees: rule.degrees.map((least) => least + order),
      }));
    });
  });
}

/** `D` has a bending stiffness of 1. */
export function slabConditions(layout: Layout, D: Symmetric3, degree: number): Condition[] {
  return [
    ...edgeConditions(layout, D, degree),
    ...cornerConditions(layout, D, degree),
    ...interfaceConditions(layout, degree),
  ];
}
