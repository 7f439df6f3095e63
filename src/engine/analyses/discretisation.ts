import type { ElementMatrix, Symbolic } from '../../numerics/sparse';

export interface Reactions {
  /** The sum of the transverse loads. */
  load: number;
  reaction: number;
  supports: { force: number }[];
}

/** A plate reduced to symmetric sparse matrices, which is all that an analysis needs to know of a method. */
export interface Discretisation {
  symbolic: Symbolic;
  stiffness: ElementMatrix;
  /** Kx for each vector, and XᵀKX, both more precisely than `stiffness` gives them. */
  applyStiffness(vectors: Float64Array[]): Float64Array[];
  projectStiffness(vectors: Float64Array[]): Float64Array;
  mass(): ElementMatrix;
  /** The forces of the plate's mass when it accelerates by 1, by x and by y, and the mass itself. */
  rigidInertia(): { forces: Float64Array[]; mass: number };
  /** The transverse loads, and the reactions once the displacement under them is known. */
  loads(): { vector: Float64Array; reactions(displacement: Float64Array): Reactions };
  /** How many transverse rigid motions the supports leave free. */
  rigidModes: number;
  /** Roughly the lowest ω² that bending the plate can give. */
  flexuralScale(): number;
}
