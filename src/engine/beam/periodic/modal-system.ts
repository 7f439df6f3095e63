/** The nonlinear beam on its lowest linear modes: ü + ω²u + n(u) = 0. */

import { addScaled, dot } from '../../../numerics/vectors';
import type { DiscreteBeam } from '../discretise';
import type { ProbedSystem } from './backbone';
import { cubicForce } from './balance';

export interface ModalSystem extends ProbedSystem {
  /** ω² of each mode. */
  squares: number[];
}

/** `shapes` are the modes, all with the modal mass `mass`. */
export function restoringForce(
  { integrals, problem: { EA, length, cubic } }: DiscreteBeam,
  shapes: Float64Array[],
  mass: number,
): ModalSystem['restoring'] {
  const { weights } = integrals;
  const count = shapes.length;
  const [values, slopes] = ([0, 1] as const).map((order) => shapes.map((shape) => integrals.sample(shape, order)));
  const weighted = (field: Float64Array): Float64Array => field.map((value, point) => value * weights[point]);
  const stretch = slopes.map(weighted).map((row) => Float64Array.from(slopes, (slope) => dot(row, slope)));
  const [axial, bedding] = [EA / (2 * length * mass), cubic / mass];
  return (u) => {
    const pull = Float64Array.from(stretch, (row) => dot(row, u));
    const tension = axial * dot(pull, u);
    const tangent = new Float64Array(count * count);
    for (let i = 0; i < count; i++)
      for (let j = 0; j < count; j++) tangent[i * count + j] = tension * stretch[i][j] + 2 * axial * pull[i] * pull[j];
    if (bedding !== 0) {
      const w = values.reduce((sum, value, i) => addScaled(sum, u[i], value), new Float64Array(weights.length));
      const springs = weighted(w.map((value) => 3 * bedding * value * value));
      for (let i = 0; i < count; i++) {
        const row = values[i].map((value, point) => value * springs[point]);
        for (let j = 0; j <= i; j++) {
          const entry = dot(row, values[j]);
          tangent[i * count + j] += entry;
          if (j < i) tangent[j * count + i] += entry;
        }
      }
    }
    return cubicForce({ rows: count, columns: count, data: tangent }, u);
  };
}
