import type { Load, Point } from '../../model/types';
import type { ElementMatrix, Factor, Symbolic } from '../../numerics/sparse';
import type { SupportResult } from '../result';

export interface Reactions {
  /** The sum of the transverse loads. */
  load: number;
  reaction: number;
  /** Of a plate: what the rigid edges of each loop carry. */
  loopReactions?: number[];
  /** And their two moments about the loop's centroid. */
  loopMoments?: Point[];
  supports: SupportResult[];
}

/** A plate reduced to symmetric sparse matrices, which is all that an analysis needs to know of a method. */
export interface Discretisation {
  symbolic: Symbolic;
  stiffness: ElementMatrix;
  /** Of the stiffness. */
  factor(): Factor;
  /** Kx for each vector, and XᵀKX, both more precisely than `stiffness` gives them. */
  applyStiffness(vectors: Float64Array[]): Float64Array[];
  projectStiffness(vectors: Float64Array[]): Float64Array;
  mass(): ElementMatrix;
  /** The forces of the plate's mass when it accelerates by 1, by x and by y, and the mass itself. */
  rigidInertia(): { forces: Float64Array[]; mass: number };
  /** The forces of the plate's mass when it accelerates by a field. */
  inertia(field: (x: number, y: number) => number): Float64Array;
  /** The chosen loads, or all. */
  loads(chosen?: (load: Load) => boolean): { vector: Float64Array };
  /** How many transverse rigid motions the supports leave free. */
  rigidModes: number;
  /** How many in-plane rigid motions the stiffness leaves free. They are not reported as modes. */
  hiddenModes: number;
  /** Whether the supports alone leave any of these free, whatever the membrane state does about it. */
  loose: boolean;
  /** Roughly the lowest ω² that bending the plate can give. */
  flexuralScale(): number;
}
