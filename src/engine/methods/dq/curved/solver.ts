/** Isotropic curved quadrilaterals, with the edge conditions substituted into the equation (Shu, Chen and Du 2000). */

import { loopArea } from '../../../../geometry/loops';
import { cross, dot, norm } from '../../../../geometry/plane';
import { describePoint } from '../../../../model/format';
import type { PathLoop } from '../../../../model/types';
import { applyTo, type Matrix, product, rowOf, submatrix, zeros } from '../../../../numerics/matrix';
import { lazy } from '../../../../numerics/memoise';
import { divergence, prestressField } from '../../../mechanics/prestress';
import { sectionField } from '../../../mechanics/section';
import { apply } from '../../../mechanics/symmetric3';
import type { Solver } from '../../../method';
import type { PointwiseShape } from '../../common/pointwise';
import { solveCollocated, stacked } from '../collocation';
import { gridNodes } from '../grids';
import { gridOverlay, interpolator, type TensorGrid } from '../tensor-grid';
import { totalLoad } from '../total-load';
import { directionWeights, eliminate, indices } from '../treatments';
import { type Blending, blending } from './blending';
import {
  applyOperator,
  type MappedOperators,
  mappedOperators,
  type Operator,
  operatorRows,
  scaledBy,
} from './operators';

/** Degrees. Past it, the moments at a corner of a simple edge are unbounded enough to spoil the deflections. */
const WIDEST_CORNER = { bothSimple: 92, oneSimple: 129 };

function shapeWarnings({ edges }: PathLoop, { tangents }: Blending): string[] {
  const warnings = edges.flatMap(({ from, support }, k) => {
    const [xi, eta] = [Number(k === 1 || k === 2), Number(k > 1)];
    const [along, across] = tangents(xi, eta);
    const angle =
      (Math.acos(((xi === eta ? 1 : -1) * dot(along, across)) / (norm(along) * norm(across))) * 180) / Math.PI;
    const simple = [support, edges[(k + 3) % 4].support].filter((kind) => kind !== 'clamped').length;
    if (simple === 0 || angle <= WIDEST_CORNER[simple === 2 ? 'bothSimple' : 'oneSimple']) return [];
    return [
      `The simply supported corner of ${Math.round(angle)}° at ${describePoint(from)} is singular, so quadrature converges slowly. Compare with the automatic method.`,
    ];
  });
  if (edges.some(({ curve }) => curve?.type === 'spline'))
    warnings.push(
      'A spline edge is not smooth enough for quadrature, so the result may be far off. Draw it as an arc or a Bézier curve.',
    );
  return warnings;
}

/** From the values at the `kept` nodes to all values: zero on the rim, and the second condition for the next layer. */
function substitution(
  { edges }: PathLoop,
  grid: TensorGrid,
  operators: MappedOperators,
  poisson: number,
): { kept: number[]; expand: Matrix } {
  const [n, m] = grid.map(({ nodes }) => nodes.length);
  const block = (is: number[], js: number[]): number[] => is.flatMap((i) => js.map((j) => i * m + j));
  const rows = (edge: number, direction: 0 | 1, nodes: number[]): Matrix => {
    const clamped = edges[edge].support === 'clamped';
    return operatorRows(
      grid,
      clamped ? operators.edgeSlope(direction) : operators.edgeMoment(direction, poisson),
      nodes,
    );
  };
  const conditions = stacked([
    rows(3, 0, block([0], indices(1, m - 1))),
    rows(1, 0, block([n - 1], indices(1, m - 1))),
    rows(0, 1, block(indices(2, n - 2), [0])),
    rows(2, 1, block(indices(2, n - 2), [m - 1])),
  ]);
  const [inner, kept] = [1, 2].map((layer) => block(indices(layer, n - layer), indices(layer, m - layer)));
  const toInner = eliminate(
    submatrix(conditions, indices(0, conditions.rows), inner),
    kept.map((node) => inner.indexOf(node)),
  );
  const expand = zeros(n * m, kept.length);
  for (const [k, node] of inner.entries()) rowOf(expand, node).set(rowOf(toInner, k));
  return { kept, expand };
}

export const solveCurved: Solver = async (model, options, control) => {
  const outline = model.outline as PathLoop;
  const map = blending(outline);
  const grid = ([0, 1] as const).map((way) => directionWeights(gridNodes(options, way), options)) as TensorGrid;
  const places = grid[0].nodes.flatMap((xi) => grid[1].nodes.map((eta) => map.place(xi, eta)));
  const operators = mappedOperators(grid, places);
  const { gradient, hessian, laplacian, compose } = operators;
  const { D, mass } = sectionField(model.section).at(...places[0]);
  const { kept, expand } = substitution(outline, grid, operators, D[1] / D[0]);
  const reduced = (operator: Operator): Matrix => product(operatorRows(grid, operator, kept), expand);
  const forces = prestressField(model);
  const area = Math.abs(loopArea(outline));
  // ∇·(N∇w), needed at the kept nodes only.
  const factors = new Map(
    forces &&
      kept.map((node) => {
        const [xx, yy, xy] = forces(...places[node]);
        return [node, [xx, yy, 2 * xy, ...divergence(forces, places[node], 1e-6 * Math.sqrt(area))]];
      }),
  );
  const prestress = [...hessian, ...gradient].flatMap((operator, k) =>
    scaledBy(
      Float64Array.from(places, (_, node) => factors.get(node)?.[k] ?? 0),
      operator,
    ),
  );
  const derivatives = lazy(() => [...hessian, ...gradient.map((operator) => compose(operator, laplacian))]);

  const shape = (unknowns: Float64Array): PointwiseShape => {
    const w = applyTo(expand, unknowns);
    const fields = lazy(() => derivatives().map((operator) => applyOperator(grid, operator, w)));
    return {
      deflection: (x, y) => interpolator(grid, map.locate(x, y))(w),
      resultants(x, y) {
        const [xx, yy, xy, riseX, riseY] = fields().map(interpolator(grid, map.locate(x, y)));
        const [Mx, My, Mxy] = apply(D, [-xx, -yy, -2 * xy]);
        return { Mx, My, Mxy, Qx: -D[0] * riseX, Qy: -D[0] * riseY };
      },
    };
  };
  return solveCollocated(
    model,
    {
      grid,
      nodal: (unknowns) => applyTo(expand, unknowns),
      points: kept.map((node) => places[node]),
      bending: reduced(scaledBy(new Float64Array(places.length).fill(D[0]), compose(laplacian, laplacian))),
      geometric: forces && reduced(prestress),
      mass,
      rigidity: [D[0], D[0]],
      margins: map.tangents(0.5, 0.5).map((tangent, way) => norm(tangent) * grid[way].nodes[2]),
      warnings: shapeWarnings(outline, map),
      shape,
      statics: () => ({ load: totalLoad(model, map.place, (xi, eta) => Math.abs(cross(...map.tangents(xi, eta)))) }),
      overlay: () => gridOverlay(map.place, grid[0].nodes, grid[1].nodes, 24),
    },
    control,
  );
};
