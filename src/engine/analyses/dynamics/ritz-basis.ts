/**
 * Load-dependent Ritz vectors (Wilson, Yuan and Dickens 1982): the block Krylov space of K⁻¹M that starts from the
 * static deflections. It finds first the modes that the forces excite, and holds the static share of all the rest.
 * It is built by band Lanczos, whose recurrence gives the projected mass.
 */
import { KrylovSpace } from '../../../numerics/eigen/krylov';
import { ShiftInvert } from '../../../numerics/eigen/operator';
import { type Eigensystem, generalisedEigen, symmetricEigen } from '../../../numerics/eigen/symmetric';
import { memoise } from '../../../numerics/memoise';
import { dot } from '../../../numerics/vectors';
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
const SMOOTHEST = 4;

/** It grows at the top of the heap, so nothing lasting may be allocated after it. */
export class RitzBasis {
  /** Orthonormal in K + σM. */
  readonly vectors: Float64Array[] = [];
  private readonly shift: number;
  private readonly space: KrylovSpace;
  /** Of each force, on the leading vectors. It does none on the others. */
  private readonly works: Float64Array[];
  private rounded: boolean | undefined;

  /** `precision` is the relative error of ω² that rounding the stiffness may cause. */
  constructor(
    private readonly plate: Discretisation,
    forces: Float64Array[],
    private readonly precision: number,
  ) {
    const { symbolic, stiffness } = plate;
    this.shift = plate.loose ? plate.flexuralScale() : 0;
    this.space = new KrylovSpace(new ShiftInvert({ symbolic, stiffness, mass: plate.mass() }, -this.shift));
    this.works = forces.map((force) => Float64Array.from(this.space.addForce(force)));
  }

  /** Whether the space holds all that the forces can excite. */
  get exhausted(): boolean {
    return this.space.band === 0;
  }

  /** It may pass `count` by the rest of a bundle. */
  growTo(count: number): void {
    while (this.vectors.length < count && !this.exhausted) this.space.step(this.vectors);
  }

  /** xᵀMx of a combination of the vectors. */
  massOf(weights: Float64Array): number {
    let sum = 0;
    for (let j = 0; j < weights.length; j++) {
      const column = this.space.columns[j];
      for (let k = Math.min(column.length, weights.length - j) - 1; k >= 0; k--)
        sum += (k > 0 ? 2 : 1) * weights[j] * column[k] * weights[j + k];
    }
    return sum;
  }

  private projectMass(n: number): Float64Array {
    const mass = new Float64Array(n * n);
    for (let j = 0; j < n; j++)
      this.space.columns[j].slice(0, n - j).forEach((entry, k) => {
        mass[j * n + j + k] = mass[(j + k) * n + j] = entry;
      });
    return mass;
  }

  /** K + σM in the first n vectors, from the precise `stiffness` of at least as many. Without rounding it is the identity. */
  private shifted(n: number, stiffness: Float64Array): Float64Array {
    const size = Math.sqrt(stiffness.length);
    return this.projectMass(n).map((entry, k) => stiffness[Math.floor(k / n) * size + (k % n)] + this.shift * entry);
  }

  /** A rigid motion has no stiffness, so beside that any rounding is visible. */
  private isVisiblyRounded(): boolean {
    const smoothest = this.vectors.slice(0, SMOOTHEST);
    const n = smoothest.length;
    const isOff = (entry: number, k: number): boolean => Math.abs(k % (n + 1) ? entry : entry - 1) > this.precision;
    return this.plate.loose || this.shifted(n, this.plate.projectStiffness(smoothest)).some(isOff);
  }

  /** Gives the Ritz modes of any number of the present vectors, the lowest first, even after the heap is released. */
  project(): (n: number) => RitzMode[] {
    if (this.vectors.length === 0) return () => [];
    this.rounded ??= this.isVisiblyRounded();
    const stiffness = this.rounded && this.plate.projectStiffness(this.vectors);
    return memoise((n) => {
      const mass = this.projectMass(n);
      return this.modesOf(stiffness ? generalisedEigen(n, mass, this.shifted(n, stiffness)) : symmetricEigen(n, mass));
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
