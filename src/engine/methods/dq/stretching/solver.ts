/** Large deflection of thin orthotropic rectangles (Chen, Shu, He and Zhong 2000). */

import { PlateError } from '../../../../model/failure';
import type { Model, Point } from '../../../../model/types';
import { solveDense } from '../../../../numerics/lu';
import { lazy } from '../../../../numerics/memoise';
import { finishPaced } from '../../../../numerics/nonlinear/steps';
import { largestMagnitude } from '../../../../numerics/vectors';
import { sectionField } from '../../../mechanics/section';
import { apply, type Vector3 } from '../../../mechanics/symmetric3';
import type { MethodSolution, OptionValues } from '../../../method';
import { pacer } from '../../../pacer';
import type { PlateState, SolveOptions } from '../../../solution';
import { pressureField } from '../../common/loads';
import { pointwiseState, summarise, unratedSolution } from '../../common/pointwise';
import { type Rectangle, rectangleOf } from '../../common/rectangle';
import { unlessSingular } from '../spectrum';
import { applyKronecker, bendingShape, gridOverlay, interpolator, type TensorGrid } from '../tensor-grid';
import { type Spaces, vonKarman } from './equations';
import { followLoad } from './newton';
import { directionLines, type Space, sharesWeights } from './spaces';

/** Of w, after the symmetry split. Every iteration multiplies dense matrices of this order. */
const MOST_UNKNOWNS = 625;

const atNodes = ([x, y]: Space, values: Float64Array, r: number, s: number): Float64Array =>
  x.kept.length * y.kept.length === 0
    ? new Float64Array(x.nodal[0].rows * y.nodal[0].rows)
    : applyKronecker(x.nodal[r], y.nodal[s], values);

/** With `split` false, the whole plate is solved even where a half or a quarter would do. */
export async function solveStretching(
  model: Model,
  options: OptionValues,
  { signal }: SolveOptions,
  split = true,
): Promise<MethodSolution> {
  const frame = rectangleOf(model) as Rectangle;
  const section = sectionField(model.section).at(...frame.place(0, 0));
  const [A, D] = [section.A, section.D].map(frame.localStiffness);
  const directions = ([0, 1] as const).map((way) => directionLines(frame, options, way));
  const grid = directions.map(({ weights }) => weights) as TensorGrid;
  const field = pressureField(model);
  const pressure = (i: number, j: number): number => field(...frame.place(grid[0].nodes[i], grid[1].nodes[j]));
  const sampled = (is: number[], js: number[]): Float64Array =>
    Float64Array.from(is.flatMap((i) => js.map((j) => pressure(i, j))));
  const [is, js] = directions.map(({ lines }) => lines(false).w.kept);
  const whole = sampled(is, js);
  const roundOff = 1e-10 * Math.abs(largestMagnitude(whole));
  const [x, y] = [sampled(is.toReversed(), js), sampled(is, js.toReversed())].map((image, way) => {
    const { symmetric, lines } = directions[way];
    return lines(split && symmetric && image.every((value, k) => Math.abs(value - whole[k]) <= roundOff));
  });
  const spaces: Spaces = { w: [x.w, y.w], u: [x.along, y.across], v: [x.across, y.along] };
  const load = sampled(x.w.kept, y.w.kept);
  if (load.length > MOST_UNKNOWNS) {
    const message = `This grid leaves ${load.length} unknown deflections after symmetry, and the limit for large deflection is ${MOST_UNKNOWNS}. Use fewer points.`;
    throw new PlateError('too-large', message, { path: 'method.points' });
  }

  const plate = vonKarman(spaces, A, D);
  const factors = (model.analysis?.type === 'large-deflection' && model.analysis.factors) || [1];
  const { roots: path } = await finishPaced(followLoad(plate, load, factors, options.steps as number), pacer(signal));
  const failure = `Newton's method found no equilibrium at a load factor of ${factors[path.length]}. Use the Chebyshev grid, more points or smaller factors.`;
  if (path.length === 0) throw new PlateError('no-convergence', failure, { path: 'method' });

  const membraneForces = (w: Float64Array): ((xi: number, eta: number) => Vector3) => {
    const { u, v } = plate.inPlane(w);
    const gradients = (['u', 'v', 'w'] as const).flatMap((name) =>
      [1, 0].map((r) => atNodes(spaces[name], { u, v, w }[name], r, 1 - r)),
    );
    return (xi, eta) => {
      const [ux, uy, vx, vy, wx, wy] = gradients.map(interpolator(grid, [xi, eta]));
      return apply(A, [ux + wx ** 2 / 2, vy + wy ** 2 / 2, uy + vx + wx * wy]);
    };
  };
  const stateOf = (w: Float64Array): PlateState => {
    const bent = bendingShape(frame, grid, D, atNodes(spaces.w, w, 0, 0), (r, s) => atNodes(spaces.w, w, r, s));
    const forces = lazy(() => membraneForces(w));
    const moved = lazy(() => {
      const { u, v } = plate.inPlane(w);
      return [atNodes(spaces.u, u, 0, 0), atNodes(spaces.v, v, 0, 0)];
    });
    return pointwiseState(model, {
      deflection: bent.deflection,
      inPlane: (px, py) => frame.modelVector(moved().map(interpolator(grid, frame.locate(px, py))) as Point),
      resultants(px, py) {
        const [Nx, Ny, Nxy] = frame.modelTensor(forces()(...frame.locate(px, py)));
        return { ...bent.resultants(px, py), Nx, Ny, Nxy };
      },
    });
  };
  /** Tension confines bending to a layer √(D/N) wide along each edge, which the first collocated node must reach. */
  const missesLayer = (w: Float64Array): boolean =>
    membraneForces(w)(0.5, 0.5)
      .slice(0, 2)
      .some((N, way) => N * (frame.sides[way] * grid[way].nodes[[is, js][way][0]]) ** 2 > 4 * D[3 * way]);

  const converged = path.length === factors.length;
  const warnings = [
    !converged && failure,
    sharesWeights(options) &&
      'Shared in-plane weights force a false edge condition on u and v, so the result converges slowly. Use "own".',
    path.some(missesLayer) &&
      'The plate acts as a membrane, and bends in a layer along its edges that this grid is too coarse for. Use more points.',
  ].filter((warning) => warning !== false);
  const states = path.map(stateOf);
  const steps = states.map((state, k) => ({ factor: factors[k], ...summarise(model, state) }));
  const linear = unlessSingular(() => solveDense(plate.bending, { rows: load.length, columns: 1, data: load }));
  const linearDeflection = stateOf(linear.data).peak().w;
  return unratedSolution(model, { unknowns: whole.length, steps, linearDeflection, converged, warnings }, states, () =>
    gridOverlay(frame.place, grid[0].nodes, grid[1].nodes),
  );
}
