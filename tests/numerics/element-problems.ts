// Element matrices for the tests and benchmarks of the sparse solvers, and their dense equivalents.
import Delaunator from 'delaunator';
import type { Pencil } from '../../src/numerics/eigen/operator';
import { randomStream } from '../../src/numerics/eigen/random';
import { heap } from '../../src/numerics/heap';
import { type Addend, type ElementMatrix, type ElementPattern, orderPattern } from '../../src/numerics/sparse';

export interface Mesh {
  pattern: ElementPattern;
  centres: Float64Array;
}

export function patternOf(size: number, elements: number[][]): ElementPattern {
  const start = new Int32Array(elements.length + 1);
  for (let e = 0; e < elements.length; e++) start[e + 1] = start[e] + elements[e].length;
  return { size, start, unknowns: Int32Array.from(elements.flat()) };
}

/** Triangles over a jittered grid, with the given numbers of unknowns on each vertex, edge and interior. */
export function triangleMesh(cells: number, vertex: number, edge: number, interior: number): Mesh {
  const random = randomStream(cells);
  const points: number[] = [];
  const jitter = (k: number): number => (k > 0 && k < cells ? k + 0.4 * random() : k);
  for (let i = 0; i <= cells; i++) for (let j = 0; j <= cells; j++) points.push(jitter(i), jitter(j));
  const { triangles } = new Delaunator(points);
  const firstOf = new Map<string, number>();
  let size = 0;
  const unknownsOf = (name: string, count: number): number[] => {
    const first = firstOf.get(name) ?? size;
    if (!firstOf.has(name)) size += count;
    firstOf.set(name, first);
    return Array.from({ length: count }, (_, k) => first + k);
  };
  const elements: number[][] = [];
  const centres: number[] = [];
  for (let t = 0; t < triangles.length; t += 3) {
    const [a, b, c] = triangles.slice(t, t + 3).sort();
    elements.push([
      ...[a, b, c].flatMap((corner) => unknownsOf(`${corner}`, vertex)),
      ...[`${a} ${b}`, `${b} ${c}`, `${a} ${c}`].flatMap((side) => unknownsOf(side, edge)),
      ...unknownsOf(`${a} ${b} ${c}`, interior),
    ]);
    for (const axis of [0, 1]) centres.push((points[2 * a + axis] + points[2 * b + axis] + points[2 * c + axis]) / 3);
  }
  return { pattern: patternOf(size, elements), centres: Float64Array.from(centres) };
}

/** A matrix on the arena whose element e has the symmetric block `blockOf(e, its number of unknowns)`. */
export function matrixOf(
  pattern: ElementPattern,
  blockOf: (element: number, order: number) => ArrayLike<number>,
): ElementMatrix {
  const orders = new Int32Array(pattern.start.length - 1);
  const stored = new Map<ArrayLike<number>, number>();
  const blocks = orders.map((_, e) => {
    const block = blockOf(e, pattern.start[e + 1] - pattern.start[e]);
    orders[e] = Math.sqrt(block.length);
    if (!stored.has(block)) stored.set(block, heap.store(block));
    return stored.get(block) as number;
  });
  return { pattern, blocks, orders };
}

/** Random and symmetric, plus `diagonal` times the identity; positive definite once that reaches `order`. */
export function randomBlock(order: number, diagonal: number, random: () => number): Float64Array {
  const block = new Float64Array(order * order);
  for (let i = 0; i < order; i++) {
    for (let j = 0; j <= i; j++) block[i * order + j] = block[j * order + i] = random() + (i === j ? diagonal : 0);
  }
  return block;
}

export function assemble(terms: Addend[]): Float64Array {
  const { size, start, unknowns } = terms[0].matrix.pattern;
  const full = new Float64Array(size * size);
  for (const { matrix, scale } of terms) {
    matrix.orders.forEach((order, e) => {
      const block = heap.f64.subarray(matrix.blocks[e]);
      const own = unknowns.subarray(start[e]);
      for (let i = 0; i < order; i++) {
        for (let j = 0; j < order; j++) {
          if (own[i] >= 0 && own[j] >= 0) full[own[i] * size + own[j]] += scale * block[i * order + j];
        }
      }
    });
  }
  return full;
}

export function inner(x: Float64Array, y: Float64Array): number {
  return x.reduce((sum, value, k) => sum + value * y[k], 0);
}

export function times(full: Float64Array, x: Float64Array): Float64Array {
  return x.map((_, i) => inner(x, full.subarray(i * x.length)));
}

export function distance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let worst = x.length === y.length ? 0 : Infinity;
  for (let k = 0; k < x.length; k++) worst = Math.max(worst, Math.abs(x[k] - y[k]));
  return worst;
}

/**
 * Separate copies of a membrane of bilinear squares, held or free all round, with its exact discrete
 * eigenvalues: the sums of those of two chains of linear elements.
 */
export function membrane(across: number, along: number, copies: number, held: boolean): Pencil & { exact: number[] } {
  const rim = held ? 1 : 0;
  const width = across + 1 - 2 * rim;
  const length = along + 1 - 2 * rim;
  const elements: number[][] = [];
  const exact: number[] = [];
  const chain = (mode: number, cells: number): number =>
    (12 * Math.sin((Math.PI * mode) / (2 * cells)) ** 2) / (2 + Math.cos((Math.PI * mode) / cells));
  for (let copy = 0; copy < copies; copy++) {
    const at = (i: number, j: number): number =>
      i < 0 || j < 0 || i >= width || j >= length ? -1 : (copy * width + i) * length + j;
    for (let i = -rim; i < across - rim; i++) {
      for (let j = -rim; j < along - rim; j++) elements.push([at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]);
    }
    for (let i = 0; i < width; i++)
      for (let j = 0; j < length; j++) exact.push(chain(i + rim, across) + chain(j + rim, along));
  }
  const pattern = patternOf(exact.length, elements);
  const circulant = (row: number[], divisor: number): ElementMatrix => {
    const block = Array.from({ length: 16 }, (_, k) => row[(k - (k >> 2)) % 4] / divisor);
    return matrixOf(pattern, () => block);
  };
  return {
    symbolic: orderPattern(pattern),
    stiffness: circulant([4, -1, -2, -1], 6),
    mass: circulant([4, 2, 1, 2], 36),
    exact: exact.sort((a, b) => a - b),
  };
}
