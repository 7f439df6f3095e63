/**
 * Piltner's (1997) shell element on four nodes: K = LᵀH⁻¹L − ΓᵀQ⁻¹Γ. With H = RᵀR, the columns of R⁻ᵀL are the
 * compatible strains in an orthonormal basis of the trial strains, and K is their Gram matrix once the enhanced strains
 * are projected out.
 */
import {
  addScaled,
  cholesky,
  dot,
  gram,
  multiply,
  multiplyTransposedLeft,
  scale as scaleBy,
  solveLower,
  transpose,
} from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import {
  COLUMNS,
  ENHANCED,
  FIRST_COMPATIBLE,
  FIRST_READER,
  ORDER,
  ROWS,
  type ShellMaterial,
  type ShellNode,
  STRESSES,
  sampleStrains,
} from './strains';
import { TERMS } from './trial-strains';

export interface ShellElement {
  stiffness: Float64Array;
  /** A row for the element's mean of each of `RESULTANTS`, in the tangent axes at its centre. */
  recovery: Float64Array;
}

const RANK_TOLERANCE = 1e-8;

/** Orthonormalises the rows in place, by modified Gram–Schmidt. A dependent one becomes zero. */
function orthonormalise(rows: number, first: number): void {
  for (let own = first; own < first + rows * TERMS; own += TERMS) {
    const whole = dot(TERMS, own, own);
    for (let other = first; other < own; other += TERMS) addScaled(TERMS, -dot(TERMS, own, other), other, own);
    const rest = dot(TERMS, own, own);
    scaleBy(TERMS, rest > RANK_TOLERANCE ** 2 * whole ? 1 / Math.sqrt(rest) : 0, own);
  }
}

/** The nodes run anticlockwise in plan, and `thickness` is given at each. Null if the element is too bent to use. */
export function shellElement(nodes: ShellNode[], thickness: number[], material: ShellMaterial): ShellElement | null {
  const samples = sampleStrains(nodes, thickness, material);
  if (!samples) return null;
  return heap.scope(() => {
    const [sampled, modes] = [heap.store(samples), ENHANCED.length];
    // [H, Li, L, readers]
    const products = heap.alloc(TERMS * COLUMNS);
    multiplyTransposedLeft(TERMS, COLUMNS, ROWS, 1, sampled, COLUMNS, sampled, COLUMNS, products, COLUMNS);
    if (!cholesky(TERMS, products, COLUMNS)) return null;
    const [enhanced, compatible, readers] = [TERMS, FIRST_COMPATIBLE, FIRST_READER].map((first) => products + first);
    solveLower(TERMS, COLUMNS - TERMS, products, COLUMNS, enhanced, COLUMNS);
    const basis = heap.alloc(modes * TERMS);
    transpose(TERMS, modes, enhanced, COLUMNS, basis, TERMS);
    orthonormalise(modes, basis);
    const [parts, stiffness, recovery] = [modes, ORDER, STRESSES.length].map((rows) => heap.alloc(rows * ORDER));
    multiply(modes, ORDER, TERMS, 1, basis, TERMS, compatible, COLUMNS, parts, ORDER);
    multiplyTransposedLeft(TERMS, ORDER, modes, -1, basis, TERMS, parts, ORDER, compatible, COLUMNS);
    gram(ORDER, TERMS, material.E, compatible, COLUMNS, stiffness, ORDER);
    multiplyTransposedLeft(
      STRESSES.length,
      ORDER,
      TERMS,
      material.E,
      readers,
      COLUMNS,
      compatible,
      COLUMNS,
      recovery,
      ORDER,
    );
    return {
      stiffness: heap.f64.slice(stiffness, stiffness + ORDER * ORDER),
      recovery: heap.f64.slice(recovery, recovery + STRESSES.length * ORDER),
    };
  });
}
