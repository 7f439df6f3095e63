/** Isotropic rectangles with any classical edges and corner points (Karami and Malekzadeh 2003). */

import { dot, mix } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import { applyTo, combination, type Matrix, product, submatrix } from '../../../../numerics/matrix';
import { largestMagnitude } from '../../../../numerics/vectors';
import { type EdgeCondition, edgeCondition } from '../../../mechanics/edge-conditions';
import { divergence, prestressField } from '../../../mechanics/prestress';
import { sectionField } from '../../../mechanics/section';
import type { Solver } from '../../../method';
import type { SupportResult } from '../../../result';
import type { PlateState } from '../../../solution';
import { type Rectangle, rectangleOf } from '../../common/rectangle';
import { solveCollocated, stacked } from '../collocation';
import { gridNodes } from '../grids';
import { bendingShape, gridOverlay, type TensorGrid } from '../tensor-grid';
import { totalLoad } from '../total-load';
import { directionWeights, eliminate, indices } from '../treatments';
import { CORNERS, type Restraint, restraint } from './corners';
import { curvatureEquations } from './equations';

const clampedMeetsFree = (first: EdgeCondition, second: EdgeCondition): boolean =>
  first.translation > 0 && first.rotation > 0 && second.translation + second.rotation === 0;

/** Kirchhoff's corner force, twice the twisting moment, shared among the supports that stand at one corner. An edge carries its own. */
function cornerForces(frame: Rectangle, { corners, onHeldEdge }: Restraint, state: PlateState): SupportResult[] {
  return corners.map((corner) => {
    if (onHeldEdge[corner]) return { force: 0 };
    const [xi, eta] = CORNERS[corner];
    const { Mx, My, Mxy } = state.resultants(Float64Array.from(frame.place(xi, eta)));
    const twist = frame.localTensor([Mx[0], My[0], Mxy[0]])[2];
    return { force: ((xi === eta ? 2 : -2) * twist) / corners.filter((other) => other === corner).length };
  });
}

/** What is left of w once the linear blend of its rim is taken away, or zeros where that is too little to matter. */
function withoutRim([{ nodes: xs }, { nodes: ys }]: TensorGrid, w: Float64Array): Float64Array {
  const [n, m] = [xs.length, ys.length];
  const level = w.map((value, k) => value - mix(w[k % m], w[(n - 1) * m + (k % m)], xs[Math.floor(k / m)]));
  const rest = level.map((value, k) => value - mix(level[k - (k % m)], level[k - (k % m) + m - 1], ys[k % m]));
  return Math.abs(largestMagnitude(rest)) > 0.2 * Math.abs(largestMagnitude(w)) ? rest : rest.fill(0);
}

export const solveCurvature: Solver = async (model, options, control) => {
  const frame = rectangleOf(model) as Rectangle;
  const grid = ([0, 1] as const).map((way) => directionWeights(gridNodes(options, way), options)) as TensorGrid;
  const places = grid[0].nodes.flatMap((xi) => grid[1].nodes.map((eta) => frame.place(xi, eta)));
  const { D, mass } = sectionField(model.section).at(...places[0]);
  const ends = frame.ends.map((pair) => pair.map(edgeCondition));
  const supports = restraint(model, frame);
  const { held, loose } = supports;
  const forces = prestressField(model);

  const { inner, biharmonic, conditions, prestress, derivative } = curvatureEquations(frame, grid, D[1] / D[0], held);
  const [a, b] = frame.sides;
  const axes = [frame.modelVector([1, 0]), frame.modelVector([0, 1])];
  const local = (vector: Point): Point => [dot(vector, axes[0]), dot(vector, axes[1])];
  const pulled =
    forces &&
    prestress(
      places.map((at) => frame.localTensor(forces(...at))),
      inner.map((node) => local(divergence(forces, places[node], 1e-6 * Math.min(a, b)))),
    );
  // Prestress enters the shear of a free edge, and with it the buckling factor, so those unknowns cannot be condensed.
  const whole = pulled?.conditions.data.some(Boolean);
  const inside = new Set(inner);
  const order = [...inner, ...indices(0, conditions.columns).filter((column) => !inside.has(column))];
  const expand = whole ? null : eliminate(conditions, inner);
  const reduced = (equation: Matrix, edges: Matrix): Matrix =>
    expand ? product(equation, expand) : submatrix(stacked([equation, edges]), indices(0, order.length), order);
  const allUnknowns = (unknowns: Float64Array): Float64Array => {
    if (expand) return applyTo(expand, unknowns);
    const all = new Float64Array(order.length);
    for (const [k, column] of order.entries()) all[column] = unknowns[k];
    return all;
  };
  const nodes = indices(0, places.length);
  return solveCollocated(
    model,
    {
      grid,
      nodal: (unknowns) => withoutRim(grid, allUnknowns(unknowns).slice(0, nodes.length)),
      points: inner.map((node) => places[node]),
      bending: combination([D[0], reduced(biharmonic, conditions)]),
      geometric: pulled && reduced(pulled.equation, pulled.conditions),
      mass,
      rigidity: [D[0], D[0]],
      margins: frame.sides.map((side, way) => side * grid[way].nodes[1]),
      looseScale: loose ? D[0] / Math.max(a, b) ** 4 : undefined,
      warnings: ends[0].some((x) => ends[1].some((y) => clampedMeetsFree(x, y) || clampedMeetsFree(y, x)))
        ? ['A corner between a clamped and a free edge is singular, so quadrature converges slowly there.']
        : [],
      shape(unknowns) {
        const all = allUnknowns(unknowns);
        return bendingShape(frame, grid, D, all.slice(0, nodes.length), (r, s) =>
          applyTo(derivative(r, s, nodes), all),
        );
      },
      statics: (state) => ({
        load: totalLoad(model, frame.place, () => a * b),
        supports: cornerForces(frame, supports, state),
      }),
      overlay: () => gridOverlay(frame.place, grid[0].nodes, grid[1].nodes),
    },
    control,
  );
};
