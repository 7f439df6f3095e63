/**
 * Piltner's (1997) shell element on four nodes: K = LᵀH⁻¹L − ΓᵀQ⁻¹Γ. With H = RᵀR, the columns of R⁻ᵀL are the
 * compatible strains in an orthonormal basis of the trial strains, and K is their Gram matrix once the enhanced strains
 * are projected out.
 */
import { allocate, type Block, part, read, stored } from '../../../numerics/block';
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
function orthonormalise({ address: first, rows }: Block): void {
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
    const sampled = stored(samples, ROWS, COLUMNS);
    // [H, Li, L, readers]
    const products = multiplyTransposedLeft(part(sampled, 0, 0, ROWS, TERMS), sampled);
    const columns = (first: number, count: number): Block => part(products, 0, first, TERMS, count);
    if (!cholesky(columns(0, TERMS))) return null;
    solveLower(columns(0, TERMS), part(products, 0, TERMS));
    const [basis, compatible] = [transpose(columns(TERMS, ENHANCED.length)), columns(FIRST_COMPATIBLE, ORDER)];
    orthonormalise(basis);
    multiplyTransposedLeft(basis, multiply(basis, compatible), compatible, -1);
    const readers = columns(FIRST_READER, STRESSES.length);
    return {
      stiffness: read(gram(compatible, allocate(ORDER, ORDER), material.E)),
      recovery: read(multiplyTransposedLeft(readers, compatible, allocate(readers.columns, ORDER), material.E)),
    };
  });
}
