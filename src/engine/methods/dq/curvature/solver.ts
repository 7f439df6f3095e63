/** Isotropic rectangles with any classical edges and corner points (Karami and Malekzadeh 2003). */

import { dot } from '../../../../geometry/plane';
import { PlateError } from '../../../../model/failure';
import type { Model, Point } from '../../../../model/types';
import { applyTo, combination, type Matrix, product, submatrix } from '../../../../numerics/matrix';
import { type EdgeCondition, edgeCondition } from '../../../mechanics/edge-conditions';
import { freeMotions, holdsPoint, holdsSlope } from '../../../mechanics/rigid-motion';
import { sectionField } from '../../../mechanics/section';
import type { SupportResult } from '../../../result';
import type { PlateState } from '../../../solution';
import type { Solver } from '../../method';
import { divergence, prestressField, solveCollocated, stacked } from '../collocation';
import { type Rectangle, rectangleOf } from '../frame';
import { gridNodes } from '../grids';
import { bendingShape, gridOverlay, type TensorGrid } from '../tensor-grid';
import { totalLoad } from '../total-load';
import { directionWeights, eliminate, indices } from '../treatments';
import { CORNERS, cornerAt } from './corners';
import { curvatureEquations } from './equations';

const supportedCorners = ({ supports = [] }: Model, frame: Rectangle): number[] =>
  supports.flatMap((support) => (support.type === 'point' ? [cornerAt(frame, support.at)] : []));

const clampedMeetsFree = (first: EdgeCondition, second: EdgeCondition): boolean =>
  first.translation > 0 && first.rotation > 0 && second.translation + second.rotation === 0;

/** Kirchhoff's corner force, twice the twisting moment, shared among the supports that stand at one corner. */
function cornerForces(frame: Rectangle, corners: number[], state: PlateState): SupportResult[] {
  return corners.map((corner) => {
    const [xi, eta] = CORNERS[corner];
    const { Mx, My, Mxy } = state.resultants(Float64Array.from(frame.place(xi, eta)));
    const twist = frame.localTensor([Mx[0], My[0], Mxy[0]])[2];
    return { force: ((xi === eta ? 2 : -2) * twist) / corners.filter((other) => other === corner).length };
  });
}

export const solveCurvature: Solver = async (model, options, control) => {
  const frame = rectangleOf(model) as Rectangle;
  const grid = ([0, 1] as const).map((way) => directionWeights(gridNodes(options, way), options)) as TensorGrid;
  const places = grid[0].nodes.flatMap((xi) => grid[1].nodes.map((eta) => frame.place(xi, eta)));
  const { D, mass } = sectionField(model.section).at(...places[0]);
  const ends = frame.ends.map((pair) => pair.map(edgeCondition));
  const corners = supportedCorners(model, frame);
  const held = CORNERS.map(
    ([xi, eta], k) => corners.includes(k) || ends[0][xi].translation + ends[1][eta].translation > 0,
  );
  const slopes = ends.flatMap((pair, way) => (pair.some((end) => end.rotation) ? [holdsSlope([1 - way, way])] : []));
  const loose = freeMotions([...CORNERS.filter((_, k) => held[k]).map(holdsPoint), ...slopes]).length > 0;
  const forces = prestressField(model);
  if (loose && forces && !model.foundation?.winkler) {
    const message = 'dq does not take prestress on a plate that can move as a rigid body. Support it, or use auto.';
    throw new PlateError('method-not-applicable', message, { path: 'prestress' });
  }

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
      nodal: (unknowns) => allUnknowns(unknowns).slice(0, nodes.length),
      points: inner.map((node) => places[node]),
      bending: combination([D[0], reduced(biharmonic, conditions)]),
      geometric: pulled && reduced(pulled.equation, pulled.conditions),
      mass,
      stiffnessScale: D[0] / Math.max(a, b) ** 4,
      loose,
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
        supports: cornerForces(frame, corners, state),
      }),
      overlay: () => gridOverlay(frame.place, grid[0].nodes, grid[1].nodes),
    },
    control,
  );
};
