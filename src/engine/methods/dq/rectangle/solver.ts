/** Bending, vibration and buckling of a thin rectangle with simple and clamped edges, by collocation on one grid. */

import type { Model } from '../../../../model/types';
import { sectionField } from '../../../mechanics/section';
import type { MethodSolution, OptionValues } from '../../../method';
import type { SolveOptions } from '../../../solution';
import { isOrthotropic, type Rectangle, rectangleOf } from '../../common/rectangle';
import { solveCollocated } from '../collocation';
import { bendingShape, gridOverlay } from '../tensor-grid';
import { totalLoad } from '../total-load';
import { rectangleOperators } from './operators';
import { prestressOf } from './prestress';

const TWISTED =
  'Simple edges with bending and twisting coupled (D16, D26) make the corners singular, so more points help only slowly. At 15 points a deflection can be 10% off.';

const ERRATIC =
  'With bending and twisting coupled (D16, D26), this boundary treatment can be far off on clustered points. Use "substitution".';

const OFFSET =
  'A large delta moves the edge conditions into the plate, which can change the result by ten times delta.';

/** With `mayFold` false, a centrosymmetric problem is solved whole. */
export async function solveRectangle(
  model: Model,
  options: OptionValues,
  control: SolveOptions,
  mayFold = true,
): Promise<MethodSolution> {
  const frame = rectangleOf(model) as Rectangle;
  const section = sectionField(model.section).at(...frame.place(0.5, 0.5));
  const D = frame.localStiffness(section.D);
  const { grid, points, symmetric, twisted, matrix, nodal } = rectangleOperators(frame, D, options);
  const prestress = prestressOf(model, frame, points);
  const [[d11, d12, d16, d22, d26, d66], [a, b]] = [D, frame.sides];
  const erratic = !isOrthotropic(D) && options.boundary !== 'substitution' && options.grid !== 'uniform';
  const offset = ['delta', 'built-in'].includes(options.boundary as string) && (options.delta as number) > 1e-3;
  return solveCollocated(
    model,
    {
      grid,
      points: points.map((point) => frame.place(...point)),
      bending: matrix([
        [d11, 4, 0],
        [4 * d16, 3, 1],
        [2 * (d12 + 2 * d66), 2, 2],
        [4 * d26, 1, 3],
        [d22, 0, 4],
      ]),
      geometric: prestress && matrix(prestress.softening),
      mass: section.mass,
      rigidity: [d11, d22],
      tension: prestress?.tension,
      folds: mayFold && symmetric && (prestress?.symmetric ?? true),
      margins: [a * points[0][0], b * points[0][1]],
      warnings: [offset && OFFSET, twisted && TWISTED, erratic && ERRATIC].filter((warning) => warning !== false),
      nodal: (unknowns) => nodal(unknowns, 0, 0),
      shape: (unknowns) => bendingShape(frame, grid, D, nodal(unknowns, 0, 0), (r, s) => nodal(unknowns, r, s)),
      statics: () => ({ load: totalLoad(model, frame.place, () => a * b) }),
      overlay: () => gridOverlay(frame.place, grid[0].nodes, grid[1].nodes),
    },
    control,
  );
}
