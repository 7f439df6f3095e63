/**
 * The columns of an element's matrices: first the extra unknowns that some of its functions are tied to, then its own
 * functions, field by field. A function that is held, left out or wholly tied keeps its column, with no unknown.
 */

import { allocateRaw, type Block, rowAt } from '../../../numerics/block';
import { heap } from '../../../numerics/heap';
import type { SolvedField } from '../../problem/problem';

export interface Weighted {
  index: number;
  weight: number;
}

/** An unknown whose function, on this element, is a sum of the element's own. Each index is a column. */
export interface Extra {
  values: Weighted[];
  /** The same, less a constant. Where the function is flat its strains are then exactly zero, however small the element. */
  slopes: Weighted[];
}

/** It holds the first column of each field, or −1 where the problem has none. */
export interface Layout extends Record<SolvedField, number> {
  /** The unknown of each column, or −1. */
  unknowns: Int32Array;
  extras: Extra[];
  size: number;
  /**
   * Columns of w whose functions shear the plate without turning its normals, γ = ∇w. The space is the same, but tiny
   * Mindlin elements no longer lose their shear stiffness in the round-off of their bending stiffness.
   */
  sliding: number[];
  /** The other columns of w; listed only where some slide. */
  bending: number[];
}

/** The block may stop short of the last columns, on which its operator then does not act. */
export function fillExtras({ extras }: Layout, { address, rows, columns, stride }: Block, kind: keyof Extra): void {
  const { f64 } = heap;
  extras.forEach((extra, column) => {
    for (const { index, weight } of extra[kind]) {
      if (index >= columns) continue;
      for (let row = address; row < address + rows * stride; row += stride)
        f64[row + column] += weight * f64[row + index];
    }
  });
}

export function clearColumns({ address, rows, stride }: Block, columns: number[]): void {
  const { f64 } = heap;
  for (let row = address; row < address + rows * stride; row += stride)
    for (const column of columns) f64[row + column] = 0;
}

/**
 * The values of the element's unknowns, a row for each column of the layout and a column for each vector. A vector
 * that stops short of the imposed motions has none of them.
 */
export function gather({ unknowns }: Layout, vectors: Float64Array[]): Block {
  const out = allocateRaw(unknowns.length, vectors.length);
  const { f64 } = heap;
  for (let k = 0; k < vectors.length; k++) {
    const vector = vectors[k];
    for (let column = 0, at = out.address + k; column < unknowns.length; column++, at += out.stride) {
      const unknown = unknowns[column];
      f64[at] = unknown < 0 || unknown >= vector.length ? 0 : vector[unknown];
    }
  }
  return out;
}

/** Adds the gathered extras to the element's own functions, whose coefficients then describe the fields by themselves. */
export function spreadExtras({ extras }: Layout, values: Block, kind: keyof Extra = 'values'): void {
  const { f64 } = heap;
  extras.forEach((extra, column) => {
    for (const { index, weight } of extra[kind]) {
      for (let k = 0; k < values.columns; k++) f64[rowAt(values, index) + k] += weight * f64[rowAt(values, column) + k];
    }
  });
}

/** Adds an element's forces, given on its own functions, to those on the unknowns. */
export function scatter({ unknowns, extras }: Layout, forces: Float64Array, total: Float64Array): void {
  extras.forEach((extra, column) => {
    for (const { index, weight } of extra.values) total[unknowns[column]] += weight * forces[index];
  });
  for (let column = extras.length; column < unknowns.length; column++) {
    if (unknowns[column] >= 0) total[unknowns[column]] += forces[column];
  }
}
