import type { ElementMatrix, Symbolic } from '../../numerics/sparse';

/** A plate or a beam by its potential energy, which is all that a large-deflection analysis needs to know of it. */
export interface NonlinearPlate {
  symbolic: Symbolic;
  /** For a factor of 1. */
  load: Float64Array;
  /** Decides which way a perfect plate buckles: the way in which this force does work. */
  lean(): Float64Array;
  /** Roughly the energy of a deflection as large as the plate is thick. */
  energyScale: number;
  /** The stored energy and its gradient. They depend on the factor if it multiplies a prestress. */
  evaluate(x: Float64Array, factor: number): { energy: number; force: Float64Array };
  /** It is `tangent` − `softening`. The first comes of the strains' derivatives, and is positive definite. */
  hessian(x: Float64Array, factor: number): { tangent: ElementMatrix; softening: ElementMatrix };
}
