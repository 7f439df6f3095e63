// Band Lanczos (Ruhe, 1979) with full reorthogonalisation and thick restarts (Wu and Simon, 2000).
// The orthonormal basis is V, to which A has been applied, followed by a queue W, to which it has not:
// AV = VT + WC. An eigenpair (θ, s) of T gives the Ritz vector Vs, whose residual is |Cs|.
// Fresh vectors can join the queue at any time, which widens the band and leaves that relation exact.
import { allocateRaw, type Block, blockAt, part, read, rowAt, stored } from '../block';
import {
  addScaled,
  cholesky,
  dot,
  gram,
  multiply,
  multiplyTransposedLeft,
  scale,
  solveLower,
  transpose,
} from '../dense';
import { heap } from '../heap';
import { kernels } from '../kernels';
import { LANES } from '../sparse/layout';
import type { ShiftInvert } from './operator';
import { randomStream } from './random';
import { allocIdentity, diagonalise } from './symmetric';

/** Gram–Schmidt that leaves less than this share of a vector has lost digits, and is repeated. */
const CANCELLATION = 0.03;
/** A Gram matrix loses the square of that share, so it needs a larger one. */
const INDEPENDENT = 0.1;
/** Noise in a start from guesses, so that no symmetry class is wholly absent. Empirical. */
const GUESS_NOISE = 1e-3;
const RESTART_COLUMNS = 512;

export interface RitzValues {
  /** Falling. */
  values: Float64Array;
  residuals: Float64Array;
}

/** The basis is the last thing on the arena and grows in place, so nothing lasting may be allocated after it. */
export class KrylovSpace {
  readonly dimension: number;
  /** The number of vectors in V. */
  done = 0;
  /** The number in V and W together. */
  size = 0;
  private readonly operator: ShiftInvert;
  private readonly input: number;
  private readonly output: number;
  /** One vector a row. */
  private readonly basis: number;
  /** Column j of T above C, from its diagonal down to the end of the band. */
  columns: number[][] = [];
  /** For each vector, the first column that has an entry in its row. */
  private readonly firstColumn: number[] = [];
  private readonly random = randomStream(0);

  constructor(operator: ShiftInvert) {
    this.operator = operator;
    this.dimension = operator.layout.size;
    this.input = operator.layout.allocBundle();
    this.output = operator.layout.allocBundle();
    this.basis = heap.mark();
  }

  get band(): number {
    return this.size - this.done;
  }

  /** Queues up to `count` random vectors. */
  addRandom(count: number): void {
    this.makeRoom(count);
    for (let k = 0; k < count && this.size < this.dimension; k++) {
      this.fillRandom(this.row(this.size));
      this.admit(0, [], 0);
    }
  }

  /**
   * Queues the deflections under the inertia of random mixtures of the guesses, from which the first steps recover
   * all that they span. Without guesses the shapes are random, and this half of a step still saves more than a whole one.
   */
  addGuesses(guesses: Float64Array[], lanes: number): void {
    const { dimension: n, input, output, operator } = this;
    this.makeRoom(LANES + 1);
    if (guesses.length === 0) this.fillRandom(input, LANES * n);
    for (let first = 0; first < guesses.length; first += LANES) {
      const count = Math.min(LANES, guesses.length - first);
      for (let lane = 0; lane < count; lane++) operator.layout.fillLane(output, lane, guesses[first + lane]);
      heap.scope(() => {
        const mixture = Array.from({ length: count * LANES }, this.random);
        multiply(this.lanes(output, count), stored(mixture, count), this.lanes(input));
      });
    }
    operator.fromShapes(input, output);
    const noise = this.row(this.size + LANES);
    for (let lane = 0; lane < lanes && this.size < n; lane++) {
      const vector = this.row(this.size);
      transpose(this.lanes(output + lane, 1), this.rows(this.size, 1));
      this.fillRandom(noise);
      addScaled(n, (GUESS_NOISE * this.norm(vector)) / this.norm(noise), noise, vector);
      this.admit(0, [], 0);
    }
  }

  /** Queues the deflection under a force. Returns its components along the basis. */
  addForce(force: Float64Array): number[] {
    const { operator, input } = this;
    const components = new Array(this.size).fill(0);
    this.makeRoom(1);
    operator.layout.fillLane(input, 0, force);
    operator.fromForces(input);
    transpose(this.lanes(input, 1), this.rows(this.size, 1));
    this.admit(0, components, 0);
    return components;
  }

  /** Moves one bundle from the queue into V, and queues what A makes of it. `shapes` collects the x of each vector. */
  step(shapes?: Float64Array[]): void {
    const { dimension: n, input, output, done, size } = this;
    const lanes = Math.min(LANES, this.band);
    this.makeRoom(lanes);
    this.toBundle(done, lanes);
    this.operator.toShapes(input);
    for (let lane = 0; shapes && lane < lanes; lane++) shapes.push(this.operator.layout.readLane(input, lane));
    this.operator.fromShapes(input, output);

    const columns: number[][] = Array.from({ length: lanes }, (_, lane) => new Array(size - done - lane).fill(0));
    // The recurrence removes the large components, and a pass over everything then removes round-off.
    this.project(this.firstColumn[done], columns);
    // A lone vector is left to `admit`, which is quicker for one.
    const removed = lanes > 1 ? this.project(0, columns) : [Infinity];
    const together = lanes === LANES && size + lanes <= n && heap.scope(() => this.admitBundle(removed, columns));
    for (let lane = 0; lane < lanes && size < n && !together; lane++) {
      transpose(this.lanes(output + lane, 1), this.rows(this.size, 1));
      const clean = removed[lane] * CANCELLATION < this.norm(this.row(this.size));
      this.admit(clean ? size : 0, columns[lane], done + lane);
    }
    this.columns.push(...columns);
    this.done += lanes;
    // A vector is lost when the space holds an invariant subspace, beyond which there may be more to find.
    this.addRandom(size + lanes - this.size);
  }

  /** The eigenvalues of T and their residuals, without the cost of its eigenvectors. */
  ritzValues(): RitzValues {
    const { done, band } = this;
    return heap.scope(() => {
      const coupling = this.storeCoupling();
      const { values, rows } = diagonalise(done, this.storeProjection(), band, coupling);
      const residuals = Float64Array.from(rows, (row) =>
        Math.sqrt(dot(band, coupling + row * band, coupling + row * band)),
      );
      return { values: values.reverse(), residuals: residuals.reverse() };
    });
  }

  /** Replaces V by its first `keep` Ritz vectors. */
  restart(keep: number): void {
    const { dimension: n, done, band } = this;
    heap.scope(() => {
      const vectors = allocIdentity(done);
      const { values, rows } = diagonalise(done, this.storeProjection(), done, vectors);
      const kept = allocateRaw(keep, done);
      for (let i = 0; i < keep; i++) this.copy(vectors + rows[done - 1 - i] * done, rowAt(kept, i), done);
      const coupling = multiply(kept, blockAt(this.storeCoupling(), done, band));
      this.columns = Array.from({ length: keep }, (_, i) => {
        const column = new Array(keep - i).fill(0);
        column[0] = values[done - 1 - i];
        for (let k = 0; k < band; k++) column.push(heap.f64[rowAt(coupling, i) + k]);
        return column;
      });
      this.recombine(kept);
    });
    this.copy(this.row(done), this.row(keep), band * n);
    this.done = keep;
    this.size = keep + band;
    this.firstColumn.fill(0);
  }

  /** The shapes x of the first `count` Ritz vectors, with xᵀMx = 1. It restarts the space on them. */
  extractShapes(count: number): Float64Array[] {
    const { operator, input } = this;
    const shapes: Float64Array[] = [];
    this.restart(count);
    for (let first = 0; first < count; first += LANES) {
      const lanes = Math.min(LANES, count - first);
      this.toBundle(first, lanes);
      operator.toShapes(input);
      for (let lane = 0; lane < lanes; lane++) {
        // xᵀMx = yᵀAy = θ.
        shapes.push(operator.layout.readLane(input, lane, 1 / Math.sqrt(this.columns[first + lane][0])));
      }
    }
    return shapes;
  }

  private row(index: number): number {
    return this.basis + index * this.dimension;
  }

  private rows(first: number, count: number): Block {
    return blockAt(this.row(first), count, this.dimension);
  }

  private lanes(first: number, count = LANES): Block {
    return blockAt(first, this.dimension, count, LANES);
  }

  private norm(vector: number): number {
    return Math.sqrt(dot(this.dimension, vector, vector));
  }

  private copy(from: number, to: number, count: number): void {
    heap.f64.copyWithin(to, from, from + count);
  }

  private makeRoom(extra: number): void {
    heap.release(this.basis);
    heap.allocRaw((this.size + extra) * this.dimension);
  }

  private fillRandom(vector: number, length = this.dimension): void {
    kernels.fillRandom(length, vector, this.random() * 2 ** 31);
  }

  private toBundle(first: number, lanes: number): void {
    if (lanes < LANES) heap.f64.fill(0, this.input, this.input + LANES * this.dimension);
    transpose(this.rows(first, lanes), this.lanes(this.input, lanes));
  }

  /**
   * Takes the vectors from `first` on out of the output bundle, and adds the amounts to its columns.
   * Returns the length removed from each lane.
   */
  private project(first: number, columns: number[][]): number[] {
    const { done, size } = this;
    const mark = heap.mark();
    const [vectors, output] = [this.rows(first, size - first), this.lanes(this.output)];
    const amounts = multiply(vectors, output);
    multiplyTransposedLeft(vectors, amounts, output, -1);
    const { f64 } = heap;
    const removed: number[] = [];
    for (let lane = 0; lane < columns.length; lane++) {
      let squares = 0;
      for (let i = 0; i < size - first; i++) squares += f64[rowAt(amounts, i) + lane] ** 2;
      removed.push(Math.sqrt(squares));
      for (let i = done + lane; i < size; i++) columns[lane][i - done - lane] += f64[rowAt(amounts, i - first) + lane];
    }
    heap.release(mark);
    return removed;
  }

  /** Queues the output bundle by Cholesky's factor of its Gram matrix, unless that would lose digits. */
  private admitBundle(removed: number[], columns: number[][]): boolean {
    const factor = gram(this.lanes(this.output));
    const squares = read(factor);
    if (!cholesky(factor)) return false;
    const lower = read(factor);
    for (let lane = 0, k = 0; lane < LANES; lane++, k += LANES + 1)
      if (lower[k] < Math.max(CANCELLATION * removed[lane], INDEPENDENT * Math.sqrt(squares[k]))) return false;
    solveLower(factor, transpose(this.lanes(this.output), this.rows(this.size, LANES)));
    for (let lane = 0; lane < LANES; lane++) {
      for (let k = 0; k <= lane; k++) columns[lane].push(lower[lane * LANES + k]);
      this.firstColumn[this.size++] = this.done;
    }
    return true;
  }

  /**
   * Queues the vector just past the basis, which is already orthogonal to those before `first`, unless nothing
   * is left of it. Its components go to `column`, whose first entry is for vector `diagonal`.
   */
  private admit(first: number, column: number[], diagonal: number): void {
    const { dimension: n, size } = this;
    const vector = this.row(size);
    let before = this.norm(vector);
    for (let pass = 0; pass < 3 && before > 0; pass++) {
      for (let i = pass === 0 ? first : 0; i < size; i++) {
        const amount = dot(n, this.row(i), vector);
        addScaled(n, -amount, this.row(i), vector);
        if (i >= diagonal) column[i - diagonal] = (column[i - diagonal] ?? 0) + amount;
      }
      const after = this.norm(vector);
      if (after > CANCELLATION * before && size < n) {
        scale(n, 1 / after, vector);
        column[size - diagonal] = after;
        this.firstColumn[this.size++] = this.done;
        return;
      }
      before = after;
    }
  }

  private storeProjection(): number {
    const { done, columns } = this;
    const projection = heap.alloc(done * done);
    const { f64 } = heap;
    for (let j = 0; j < done; j++) {
      const length = Math.min(columns[j].length, done - j);
      for (let k = 0; k < length; k++) f64[projection + (j + k) * done + j] = columns[j][k];
    }
    return projection;
  }

  /** Cᵀ */
  private storeCoupling(): number {
    const { done, band, columns } = this;
    const coupling = heap.alloc(done * band);
    const { f64 } = heap;
    for (let j = 0; j < done; j++) {
      for (let k = done - j; k < columns[j].length; k++) f64[coupling + j * band + j + k - done] = columns[j][k];
    }
    return coupling;
  }

  /** The first vectors ← weights · V, a slice at a time so as to need no second basis. */
  private recombine(weights: Block): void {
    const { dimension: n, done } = this;
    for (let first = 0; first < n; first += RESTART_COLUMNS) {
      const width = Math.min(RESTART_COLUMNS, n - first);
      heap.scope(() => {
        const slice = multiply(weights, part(this.rows(0, done), 0, first, done, width));
        for (let i = 0; i < slice.rows; i++) this.copy(rowAt(slice, i), this.row(i) + first, width);
      });
    }
  }
}
