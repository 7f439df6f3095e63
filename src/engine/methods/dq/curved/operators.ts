/**
 * Differential operators in ξ and η with coefficients that vary over the grid. They are composed by the product rule,
 * so that ∇⁴ becomes fourteen row-scaled Kronecker products and no two full matrices are multiplied (Shu et al. 2000).
 */
import type { Point } from '../../../../model/types';
import { accumulate, type Matrix, zeros } from '../../../../numerics/matrix';
import { addScaled } from '../../../../numerics/vectors';
import { kroneckerRows } from '../collocation';
import { applyKronecker, type TensorGrid } from '../tensor-grid';
import { quadratureWeights } from '../weights';

type Field = Float64Array;

/** A sum of coefficient · ∂ξʳ∂ηˢ. */
export type Operator = [r: number, s: number, coefficient: Field][];

function collected(terms: Operator): Operator {
  const sum: Operator = [];
  for (const [r, s, coefficient] of terms) {
    const like = sum.find((term) => term[0] === r && term[1] === s);
    if (like) addScaled(like[2], 1, coefficient);
    else sum.push([r, s, coefficient.slice()]);
  }
  return sum;
}

export const scaledBy = (factor: Field, operator: Operator): Operator =>
  operator.map(([r, s, coefficient]) => [r, s, coefficient.map((value, k) => value * factor[k])]);

export function operatorRows([x, y]: TensorGrid, operator: Operator, nodes: number[]): Matrix {
  const sum = zeros(nodes.length, x.nodes.length * y.nodes.length);
  for (const [r, s, coefficient] of collected(operator)) {
    const scales = nodes.map((node) => coefficient[node]);
    accumulate(sum, scales, kroneckerRows(x.derivatives[r], y.derivatives[s], nodes));
  }
  return sum;
}

export function applyOperator([x, y]: TensorGrid, operator: Operator, values: Field): Field {
  return operator.reduce((sum: Field, [r, s, coefficient]) => {
    const derivative = applyKronecker(x.derivatives[r], y.derivatives[s], values);
    return sum.map((total, k) => total + coefficient[k] * derivative[k]);
  }, new Float64Array(values.length));
}

export interface MappedOperators {
  /** ∂x and ∂y */
  gradient: [Operator, Operator];
  /** ∂xx, ∂yy and ∂xy */
  hessian: Operator[];
  laplacian: Operator;
  /** The first applied to the result of the second. */
  compose(outer: Operator, inner: Operator): Operator;
  /** What vanishes with the normal moment on an edge where w = 0 and ξ (direction 0) or η (direction 1) is constant. */
  edgeMoment(direction: 0 | 1, poisson: number): Operator;
  edgeSlope(direction: 0 | 1): Operator;
}

export function mappedOperators(grid: TensorGrid, places: Point[]): MappedOperators {
  // Polynomial weights whatever the basis, since harmonics cannot even draw a straight line.
  const [along, across] = grid.map(({ nodes }) => quadratureWeights(nodes).derivatives);
  const derive = (r: number, s: number, values: Field): Field => applyKronecker(along[r], across[s], values);
  const field = (value: (node: number) => number): Field => Float64Array.from(places, (_, k) => value(k));
  const [x, y] = [0, 1].map((axis) => field((k) => places[k][axis] - places[0][axis]));
  const first = (values: Field): Field[] => [derive(1, 0, values), derive(0, 1, values)];
  const second = (values: Field): Field[] => [derive(2, 0, values), derive(0, 2, values), derive(1, 1, values)];
  const [dx, dy, ddx, ddy] = [first(x), first(y), second(x), second(y)];
  const J = field((k) => dx[0][k] * dy[1][k] - dx[1][k] * dy[0][k]);
  const metric = (p: number, q: number): Field => field((k) => dx[p][k] * dx[q][k] + dy[p][k] * dy[q][k]);
  const [alpha, beta, gamma] = [metric(1, 1), metric(0, 1), metric(0, 0)];
  const overJ = (values: Field, factor = 1): Field => field((k) => (factor * values[k]) / J[k]);
  const drift = (p: Field, q: Field): Field => field((k) => (p[k] - q[k]) / J[k]);
  const ones = field(() => 1);

  const differentiated = (operator: Operator, p: number, q: number): Operator =>
    collected(
      operator.flatMap(
        ([r, s, coefficient]): Operator => [
          [r, s, derive(p, q, coefficient)],
          [r + p, s + q, coefficient],
        ],
      ),
    );
  const compose = (outer: Operator, inner: Operator): Operator =>
    collected(
      outer.flatMap(([r, s, coefficient]) => {
        let term = inner;
        for (let k = 0; k < r + s; k++) term = differentiated(term, Number(k < r), Number(k >= r));
        return scaledBy(coefficient, term);
      }),
    );
  const byX: Operator = [
    [1, 0, overJ(dy[1])],
    [0, 1, overJ(dy[0], -1)],
  ];
  const byY: Operator = [
    [1, 0, overJ(dx[1], -1)],
    [0, 1, overJ(dx[0])],
  ];
  return {
    gradient: [byX, byY],
    hessian: [compose(byX, byX), compose(byY, byY), compose(byX, byY)],
    laplacian: [
      [2, 0, overJ(overJ(alpha))],
      [1, 1, overJ(overJ(beta, -2))],
      [0, 2, overJ(overJ(gamma))],
      [1, 0, drift(derive(1, 0, overJ(alpha)), derive(0, 1, overJ(beta)))],
      [0, 1, drift(derive(0, 1, overJ(gamma)), derive(1, 0, overJ(beta)))],
    ],
    compose,
    edgeSlope: (direction) => [[1 - direction, direction, ones]],
    edgeMoment(normal, poisson) {
      const tangent = 1 - normal;
      const length = normal === 0 ? alpha : gamma;
      const slope = field((k) => {
        const [skew, area] = [beta[k] / length[k], normal === 0 ? J[k] : -J[k]];
        const bend = (dd: Field[]): number => dd[normal][k] - 2 * skew * dd[2][k] + skew ** 2 * dd[tangent][k];
        const curving = ddy[tangent][k] * dx[tangent][k] - ddx[tangent][k] * dy[tangent][k];
        return (
          (bend(ddy) * dx[tangent][k] - bend(ddx) * dy[tangent][k]) / area + (poisson * area * curving) / length[k] ** 2
        );
      });
      return [
        [2 * tangent, 2 * normal, ones],
        [1, 1, field((k) => (-2 * beta[k]) / length[k])],
        [tangent, normal, slope],
      ];
    },
  };
}
