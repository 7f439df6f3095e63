/** Takes solutions off the heap, as the Dubiner modes of each element's deflection and strains. */
import { multiply, solveLowerTransposed } from '../../../../numerics/dense';
import { heap } from '../../../../numerics/heap';
import { type System, visitStrains } from '../assembly/system';
import type { StrainRows } from '../element/strains';
import { spreadExtras } from '../space/layout';

/** How many of the highest degrees have their energy recorded. */
export const SHELLS = 3;

export interface Recovered {
  /** The number of solutions, each a column of `modes`. */
  count: number;
  /** For each element from `start`: the rows of w, then those of its strains. Curved ones hold τ̂ in their bending rows. */
  modes: Float64Array;
  start: Int32Array;
  rows: StrainRows[];
  /** At (element · count + solution) · SHELLS + k: twice the strain energy in the modes of degree p − 1 − k. */
  shells: Float64Array;
  /** Twice the strain energy of each solution. */
  energies: Float64Array;
}

function recordShells(
  { count, shells, energies }: Recovered,
  element: number,
  degree: number,
  rows: StrainRows,
  strain: number,
): void {
  const { f64 } = heap;
  const addRun = (first: number, components: number): void => {
    let at = strain + first * count;
    for (let shell = 0; shell < degree; shell++) {
      const [rank, end] = [degree - 1 - shell, at + (shell + 1) * components * count];
      for (let k = 0; k < count; k++) {
        let sum = 0;
        for (let i = at + k; i < end; i += count) sum += f64[i] * f64[i];
        energies[k] += sum;
        if (rank < SHELLS) shells[(element * count + k) * SHELLS + rank] += sum;
      }
      at = end;
    }
  };
  addRun(0, 3);
  if (rows.shear >= 0) addRun(rows.shear, 2);
  if (rows.membrane >= 0) addRun(rows.membrane, 3);
}

/** Changes the linear strains of an element in place, given its values. */
export type StrainCorrection = (element: number, values: number, strain: number, count: number) => void;

export function recover(system: System, vectors: Float64Array[], correct?: StrainCorrection): Recovered {
  const { views, strains, space } = system;
  const count = vectors.length;
  const start = new Int32Array(views.length + 1);
  for (let e = 0; e < views.length; e++)
    start[e + 1] = start[e] + (views[e].reference.value.rows + strains[e].rows.count) * count;
  const recovered = {
    count,
    modes: new Float64Array(start[views.length]),
    start,
    rows: strains.map(({ rows }) => rows),
    shells: new Float64Array(views.length * count * SHELLS),
    energies: new Float64Array(count),
  };
  visitStrains(system, vectors, (e, values, strain) => {
    const { value, degree } = views[e].reference;
    const { rows, compliance } = strains[e];
    correct?.(e, values, strain, count);
    recordShells(recovered, e, degree, rows, strain);
    if (compliance >= 0) solveLowerTransposed(3 * rows.modes, count, compliance, 3 * rows.modes, strain, count);
    spreadExtras(space.layouts[e], values, count);
    const deflection = heap.alloc(value.rows * count);
    multiply(
      value.rows,
      count,
      value.functions,
      1,
      value.modes[0],
      value.functions,
      values + space.layouts[e].w * count,
      count,
      deflection,
      count,
    );
    recovered.modes.set(heap.f64.subarray(deflection, deflection + value.rows * count), start[e]);
    recovered.modes.set(heap.f64.subarray(strain, strain + rows.count * count), start[e] + value.rows * count);
  });
  return recovered;
}

/** Makes each solution answer for the errors of the membrane state too, in the same proportion to its own energy. */
export function addErrorsOf(plane: Recovered, { count, shells, energies }: Recovered): void {
  if (plane.energies[0] === 0) return;
  for (let k = 0; k < count; k++) {
    energies[k] ||= plane.energies[0];
    const scale = energies[k] / plane.energies[0];
    for (let i = 0; i < plane.shells.length; i++)
      shells[(Math.floor(i / SHELLS) * count + k) * SHELLS + (i % SHELLS)] += scale * plane.shells[i];
  }
}
