// The spectral transformation (Ericsson and Ruhe, 1980). With K − σM = LLᵀ, the problem Kx = λMx becomes
// Ay = θy for the symmetric A = L⁻¹ML⁻ᵀ, where θ = 1/(λ − σ) and y = Lᵀx. It asks nothing of M but symmetry.
import { addScaled } from '../dense';
import { heap } from '../heap';
import { kernels } from '../kernels';
import { type ElementMatrix, largestOrder } from '../sparse/element-matrix';
import { type Addend, checkFit, countNegativePivots, FrontalFactor } from '../sparse/factor';
import { LANES, type Layout } from '../sparse/layout';
import type { Symbolic } from '../sparse/symbolic';

export interface Pencil {
  symbolic: Symbolic;
  stiffness: ElementMatrix;
  mass: ElementMatrix;
}

function shifted({ stiffness, mass }: Pencil, shift: number): Addend[] {
  return [
    { matrix: stiffness, scale: 1 },
    { matrix: mass, scale: -shift },
  ];
}

/** Lives on the arena until the caller releases it. */
export class ShiftInvert {
  readonly layout: Layout;
  readonly shift: number;
  /** Floating-point operations in applying A to a bundle. */
  readonly operations: number;
  readonly factor: FrontalFactor;
  private readonly pencil: Pencil;
  private readonly blocks: number;
  private readonly orders: number;
  private readonly work: number;

  constructor(pencil: Pencil, shift: number) {
    const { symbolic, mass } = pencil;
    checkFit(mass, symbolic.pattern);
    this.pencil = pencil;
    this.shift = shift;
    this.factor = new FrontalFactor(symbolic, shifted(pencil, shift), 'definite');
    this.layout = this.factor.layout;
    this.blocks = heap.storeIntegers(mass.blocks);
    this.orders = heap.storeIntegers(mass.orders);
    this.work = heap.allocRaw(2 * LANES * largestOrder(mass));
    this.operations = 2 * LANES * mass.orders.reduce((sum, order) => sum + order * order, 2 * symbolic.factorSize);
  }

  /** Turns a bundle of y into one of x. */
  toShapes(bundle: number): void {
    this.factor.backward(bundle);
  }

  /** Bundle `output` = Ay for the y of a bundle of x. */
  fromShapes(shapes: number, output: number): void {
    this.applyMass(shapes, output);
    this.fromForces(output);
  }

  protected applyMass(shapes: number, output: number): void {
    kernels.multiplyBundle(this.layout.address, this.blocks, this.orders, shapes, output, this.work);
  }

  /** Turns a bundle of forces into the y of their deflections. */
  fromForces(bundle: number): void {
    this.factor.forward(bundle);
  }

  /** How many eigenvalues of A exceed a positive `theta`, from the inertia of K − (σ + 1/θ)M. */
  countAbove(theta: number): number {
    return countNegativePivots(this.pencil.symbolic, shifted(this.pencil, this.shift + 1 / theta));
  }
}

/**
 * Applies (1 − τA)⁻¹A and A in turn, with τ = centre − σ. The first has θ = 1/(λ − centre), so together they build a
 * rational Krylov space of the modes near the centre and the lowest. Its recurrence projects neither.
 */
export class CentredInvert extends ShiftInvert {
  private readonly centred: FrontalFactor;
  private steps = 0;

  constructor(
    pencil: Pencil,
    shift: number,
    private readonly centre: number,
  ) {
    super(pencil, shift);
    this.centred = new FrontalFactor(pencil.symbolic, shifted(pencil, centre), 'signed');
  }

  /** It spoils `shapes`. */
  override fromShapes(shapes: number, output: number): void {
    if (this.steps++ % 2 === 0) {
      this.applyMass(shapes, output);
      this.centred.solveBundle(output);
      addScaled(LANES * this.layout.size, this.centre - this.shift, output, shapes);
    }
    super.fromShapes(shapes, output);
  }
}
