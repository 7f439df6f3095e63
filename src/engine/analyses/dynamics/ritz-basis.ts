/**
 * Load-dependent Ritz vectors (Wilson, Yuan and Dickens 1982): the block Krylov space of K⁻¹M that starts from the
 * static deflections. It holds the modes that the forces excite and no others, and the static share of all the rest.
 */
import { type Block, blockAt, read, stored } from '../../../numerics/block';
import { multiply, multiplyTransposedRight } from '../../../numerics/dense';
import { generalisedEigen } from '../../../numerics/eigen/symmetric';
import { heap } from '../../../numerics/heap';
import { applyMatrix, type Factor, factorise } from '../../../numerics/sparse';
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
}

/** A new vector that has shrunk by this much in energy adds nothing. */
const DEPENDENT = 1e-22;

/** The least ratio of two ω² that double precision can tell apart. */
const WIDEST_SPECTRUM = 1e-15;

export class RitzBasis {
  /** Orthonormal in K + σM. */
  readonly vectors: Float64Array[] = [];
  private readonly shift: number;
  private readonly factor: Factor;
  private readonly pending: Float64Array[];
  /** On the heap, a row each: the vectors, and the forces that they are the deflections of. */
  private readonly stored: { vectors: number; forces: number };
  /** Row j holds vᵢᵀMvⱼ up to i = j. */
  private readonly massRows: Float64Array[] = [];
  private readonly works: number[][] = [];

  constructor(
    private readonly plate: Discretisation,
    private readonly forces: Float64Array[],
    readonly capacity: number,
  ) {
    this.shift = plate.loose ? plate.flexuralScale() : 0;
    this.factor = factorise(plate.symbolic, [
      { matrix: plate.stiffness, scale: 1 },
      { matrix: plate.mass(), scale: this.shift },
    ]);
    this.pending = [...forces];
    const size = capacity * (forces[0]?.length ?? 0);
    this.stored = { vectors: heap.allocRaw(size), forces: heap.allocRaw(size) };
  }

  /** Whether the space holds all that the forces can excite. */
  get exhausted(): boolean {
    return this.pending.length === 0;
  }

  private worksOf(force: Block): Block {
    return multiplyTransposedRight(force, blockAt(this.stored.vectors, this.vectors.length, force.columns));
  }

  /** The force is made orthogonal first and solved for afterwards, so no motion without mass can creep in. */
  private add(candidate: Float64Array): void {
    const [{ length }, count] = [candidate, this.vectors.length];
    const force = stored(candidate, 1);
    let removed = 0;
    for (let sweep = 0; sweep < 2 && count > 0; sweep++) {
      const works = this.worksOf(force);
      multiply(works, blockAt(this.stored.forces, count, length), force, -1);
      for (const work of read(works)) removed += work ** 2;
    }
    const rest = read(force);
    const deflection = this.factor.solve(rest);
    const energy = dot(deflection, rest);
    if (!(energy > DEPENDENT * removed)) return;
    const vector = deflection.map((entry) => entry / Math.sqrt(energy));
    heap.f64.set(vector, this.stored.vectors + count * length);
    heap.f64.set(
      rest.map((entry) => entry / Math.sqrt(energy)),
      this.stored.forces + count * length,
    );
    this.vectors.push(vector);
    this.works.push(this.forces.map((start) => dot(start, vector)));
    const inertia = applyMatrix(this.plate.mass(), vector);
    this.massRows.push(read(this.worksOf(stored(inertia, 1))));
    this.pending.push(inertia);
  }

  growTo(count: number): void {
    while (this.vectors.length < Math.min(count, this.capacity) && !this.exhausted) {
      heap.scope(() => this.add(this.pending.shift() as Float64Array));
    }
  }

  /** xᵀMx of a combination of the vectors. */
  massOf(weights: Float64Array): number {
    return weights.reduce(
      (sum, weight, j) => sum + weight * (2 * dot(this.massRows[j], weights) - weight * this.massRows[j][j]),
      0,
    );
  }

  /** The Ritz modes of each of the given numbers of leading vectors. Shapes are as long as the whole basis. */
  modes(counts: number[]): RitzMode[][] {
    const size = this.vectors.length;
    if (size === 0) return counts.map(() => []);
    const stiffness = this.plate.projectStiffness(this.vectors);
    return counts.map((n) => {
      const mass = Float64Array.from(
        { length: n * n },
        (_, k) => this.massRows[Math.max(k % n, Math.floor(k / n))][Math.min(k % n, Math.floor(k / n))],
      );
      const shifted = mass.map((entry, k) => stiffness[Math.floor(k / n) * size + (k % n)] + this.shift * entry);
      const { values, vectors } = generalisedEigen(n, mass, shifted);
      return Array.from(values, (value, k): RitzMode => {
        const flexibility = Math.max(value, WIDEST_SPECTRUM * values[n - 1]);
        const square = 1 / flexibility - this.shift;
        if (square < -UNSTABLE * this.shift) throw new BuckledError();
        const shape = new Float64Array(size);
        shape.set(vectors.subarray(k * n, (k + 1) * n).map((entry) => entry / Math.sqrt(flexibility)));
        const forces = this.forces.map((_, j) => shape.reduce((sum, entry, i) => sum + entry * this.works[i][j], 0));
        return { shape, omega: square > 1e-9 * this.shift ? Math.sqrt(square) : 0, forces };
      }).reverse();
    });
  }
}
