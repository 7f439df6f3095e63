/**
 * Load-dependent Ritz vectors (Wilson, Yuan and Dickens 1982): the block Krylov space of K⁻¹M that starts from the
 * static deflections. It finds first the modes that the forces excite, and holds the static share of all the rest.
 * It is built by band Lanczos, whose recurrence gives the projected mass. Given a `centre` for ω², every other step is
 * by (K − centre · M)⁻¹M, which finds first the modes near that (Ericsson and Ruhe 1980).
 */
import { KrylovSpace } from '../../../numerics/eigen/krylov';
import { CentredInvert, ShiftInvert } from '../../../numerics/eigen/operator';
import { type Eigensystem, generalisedEigen, symmetricEigen } from '../../../numerics/eigen/symmetric';
import { memoise } from '../../../numerics/memoise';
import { applyMatrix } from '../../../numerics/sparse';
import { dot, largestMagnitude, projections, rowsOf } from '../../../numerics/vectors';
import type { Discretisation } from '../../physics/discretisation';
import { BuckledError } from '../buckling/solve';
import { UNSTABLE } from '../modes/solve';

export interface RitzMode {
  /** In the basis, with a modal mass of 1. */
  shape: Float64Array;
  omega: number;
  /** The work of each starting force on it. */
  forces: number[];
  /** Whether its mass is round-off, so that it follows the loads and can have no motion of its own. */
  massless: boolean;
}

/** The least ratio of two ω² that double precision can tell apart, and that at which the higher is not yet noise. */
const [WIDEST_SPECTRUM, SOUND_SPECTRUM] = [1e-15, 1e-13];

/** Rounding the stiffness changes the smoothest vectors most, so this many show what it does. */
const SMOOTHEST = 12;

/** Takes slight `rounding` of the leading vectors out of the frequencies, by their Rayleigh quotients. */
function corrected({ values, vectors }: Eigensystem, rounding: Float64Array[]): Eigensystem {
  const shapes = rowsOf(vectors, values.length).map((shape) => shape.subarray(0, rounding.length));
  const change = (shape: Float64Array): number => shape.reduce((sum, own, i) => sum + own * dot(shape, rounding[i]), 0);
  return { values: values.map((value, k) => value / (1 + change(shapes[k]))), vectors };
}

/** It grows at the top of the heap, so nothing lasting may be allocated after it. */
export class RitzBasis {
  /** Orthonormal in K + σM. */
  readonly vectors: Float64Array[] = [];
  private readonly shift: number;
  private readonly space: KrylovSpace;
  /** Column j holds vᵢᵀMvⱼ from i = j on, as far as it is not zero. */
  private mass: ArrayLike<number>[] = [];
  private readonly inertias: Float64Array[] = [];
  /** Of each force, on the leading vectors. It does none on the others. */
  private readonly works: Float64Array[];
  /** The precise stiffness in the leading vectors. */
  private stiffness: Float64Array = new Float64Array();

  /** `precision` is the relative error that rounding the stiffness may leave in the shapes. */
  constructor(
    private readonly plate: Discretisation,
    readonly forces: Float64Array[],
    private readonly precision: number,
    readonly centre?: number,
  ) {
    const { symbolic, stiffness } = plate;
    this.shift = plate.loose ? plate.flexuralScale() : 0;
    const pencil = { symbolic, stiffness, mass: plate.mass() };
    this.space = new KrylovSpace(
      centre ? new CentredInvert(pencil, -this.shift, centre) : new ShiftInvert(pencil, -this.shift),
    );
    this.works = forces.map((force) => Float64Array.from(this.space.addForce(force)));
  }

  /** Whether the space holds all that the forces can excite. */
  get exhausted(): boolean {
    return this.space.band === 0;
  }

  /** It may pass `count` by the rest of a bundle. */
  growTo(count: number): void {
    const { space, vectors, inertias } = this;
    while (vectors.length < count && !this.exhausted) space.step(vectors);
    this.mass = space.columns;
    if (!this.centre) return;
    inertias.push(...vectors.slice(inertias.length).map((vector) => applyMatrix(this.plate.mass(), vector)));
    this.mass = projections(vectors, inertias).map((column, j) => column.subarray(j));
  }

  /** xᵀMx of a combination of the vectors. */
  massOf(weights: Float64Array): number {
    let sum = 0;
    for (let j = 0; j < weights.length; j++) {
      const column = this.mass[j];
      for (let k = Math.min(column.length, weights.length - j) - 1; k >= 0; k--)
        sum += (k > 0 ? 2 : 1) * weights[j] * column[k] * weights[j + k];
    }
    return sum;
  }

  private projectMass(n: number): Float64Array {
    const mass = new Float64Array(n * n);
    for (let j = 0; j < n; j++)
      for (let k = 0; k < Math.min(this.mass[j].length, n - j); k++)
        mass[j * n + j + k] = mass[(j + k) * n + j] = this.mass[j][k];
    return mass;
  }

  /** K + σM in the first n vectors, from the precise `stiffness` of at least as many. Without rounding it is the identity. */
  private shifted(n: number, stiffness: Float64Array): Float64Array {
    const size = Math.sqrt(stiffness.length);
    return this.projectMass(n).map((entry, k) => stiffness[Math.floor(k / n) * size + (k % n)] + this.shift * entry);
  }

  /** Gives the Ritz modes of any number of the present vectors, the lowest first, even after the heap is released. */
  project(): (n: number) => RitzMode[] {
    const { plate, vectors } = this;
    const lead = Math.min(SMOOTHEST, vectors.length);
    if (lead === 0) return () => [];
    if (this.stiffness.length < lead ** 2) this.stiffness = plate.projectStiffness(vectors.slice(0, lead));
    const rounding = this.shifted(lead, this.stiffness).map((entry, k) => (k % (lead + 1) ? entry : entry - 1));
    // A rigid motion has no stiffness, so beside that any rounding is too much.
    const slight = !plate.loose && largestMagnitude(rounding) < this.precision;
    const stiffness = !slight && plate.projectStiffness(vectors);
    return memoise((n) => {
      const mass = this.projectMass(n);
      if (stiffness) return this.modesOf(generalisedEigen(n, mass, this.shifted(n, stiffness)));
      return this.modesOf(corrected(symmetricEigen(n, mass), rowsOf(rounding, lead)));
    });
  }

  private modesOf({ values, vectors }: Eigensystem): RitzMode[] {
    const n = values.length;
    return Array.from(values, (value, k): RitzMode => {
      const flexibility = Math.max(value, WIDEST_SPECTRUM * values[n - 1]);
      const square = 1 / flexibility - this.shift;
      if (square < -UNSTABLE * this.shift) throw new BuckledError();
      const shape = vectors.subarray(k * n, (k + 1) * n);
      for (let i = 0, root = Math.sqrt(flexibility); i < n; i++) shape[i] /= root;
      return {
        shape,
        omega: square > 1e-9 * this.shift ? Math.sqrt(square) : 0,
        forces: this.works.map((works) => dot(works.subarray(0, n), shape)),
        massless: value < SOUND_SPECTRUM * values[n - 1],
      };
    }).reverse();
  }
}
