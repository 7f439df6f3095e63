// A = LΣLᵀ with Σ = diag(±1), by the multifrontal method (Duff and Reid, 1983). By Sylvester's law of
// inertia, A has as many negative eigenvalues as Σ. Pivots are taken in the analysed order, without exchanges,
// and judged only against their own diagonal entries, so the scaling of the unknowns does not matter.
import { heap } from '../heap';
import { host, kernels } from '../kernels';
import { blockOf, type ElementMatrix, type ElementPattern } from './element-matrix';
import { LANES, Layout } from './layout';
import type { Symbolic } from './symbolic';

/** The matrix to factorise is Σ scale · matrix, all on the analysed pattern. */
export interface Addend {
  matrix: ElementMatrix;
  scale: number;
}

export interface Factor {
  solve(b: Float64Array): Float64Array;
  solveMany(bs: Float64Array[]): Float64Array[];
}

/** Also thrown by a count of negative pivots, for a pivot that is not finite or is zero on a zero diagonal. */
export class NotPositiveDefiniteError extends Error {
  override name = 'NotPositiveDefiniteError';
  readonly unknown: number;

  constructor(unknown: number) {
    super(`The matrix is not positive definite at unknown ${unknown}.`);
    this.unknown = unknown;
  }
}

function sameList(a: Int32Array, b: Int32Array): boolean {
  return a === b || (a.length === b.length && a.every((value, k) => value === b[k]));
}

/** The kernels trust their input, so a mismatch would spoil the heap. */
export function checkFit({ pattern, blocks, orders }: ElementMatrix, { start, unknowns }: ElementPattern): void {
  let fits =
    sameList(pattern.start, start) && sameList(pattern.unknowns, unknowns) && blocks.length >= start.length - 1;
  for (let e = 0; fits && e + 1 < start.length; e++) fits = orders[e] >= 0 && orders[e] <= start[e + 1] - start[e];
  if (!fits) throw new RangeError('The matrix does not fit the pattern that was analysed.');
}

/** `countOnly` is `signed`, but keeps no rows of the factor, so it cannot solve. */
type Kind = 'definite' | 'signed' | 'countOnly';

/** Lives on the arena until the caller releases it. */
export class FrontalFactor implements Factor {
  readonly layout: Layout;
  readonly negativePivots: number = 0;
  private readonly bands: number;
  /** Σ, and then the size of each diagonal entry of the matrix. */
  private readonly signs: number;
  private readonly positions: Int32Array;
  /** The share by which those entries may be wrong. */
  private readonly uncertainty: number;

  constructor(symbolic: Symbolic, terms: Addend[], kind: Kind) {
    const { size } = symbolic.pattern;
    for (const { matrix } of terms) checkFit(matrix, symbolic.pattern);
    this.positions = symbolic.positions;
    this.uncertainty = terms.reduce((sum, { matrix }) => sum + (matrix.excess ?? 0), Number.EPSILON);
    const mark = heap.mark();
    try {
      this.layout = new Layout(symbolic);
      this.signs = heap.alloc(2 * size);
      this.bands = kind === 'countOnly' ? 0 : heap.allocRaw(symbolic.factorSize);
      const failed = heap.scope(() =>
        this.eliminate(
          symbolic,
          terms.filter(({ scale }) => scale !== 0),
          kind,
        ),
      );
      if (failed >= 0) throw new NotPositiveDefiniteError(symbolic.positions.indexOf(failed));
    } catch (error) {
      heap.release(mark);
      throw error;
    }
    if (kind === 'definite') return;
    const { f64 } = heap;
    for (let k = 0; k < size; k++) if (f64[this.signs + k] < 0) this.negativePivots++;
  }

  /** bundle ← L⁻¹ · bundle */
  forward(bundle: number): void {
    kernels.solveForward(this.layout.address, this.bands, bundle);
  }

  /** bundle ← L⁻ᵀ · bundle */
  backward(bundle: number): void {
    kernels.solveBackward(this.layout.address, this.bands, bundle);
  }

  /** bundle ← A⁻¹ · bundle */
  solveBundle(bundle: number): void {
    this.forward(bundle);
    const { f64 } = heap;
    for (let k = 0; this.negativePivots > 0 && k < LANES * this.layout.size; k++)
      f64[bundle + k] *= f64[this.signs + Math.floor(k / LANES)];
    this.backward(bundle);
  }

  /** About how much rounding has changed xᵀAx. Entry (i, j) is off by some ε √(AᵢᵢAⱼⱼ), however much cancels in the sum. */
  roundingOf(x: Float64Array): number {
    const { positions } = this;
    const [{ f64 }, diagonal] = [heap, this.signs + x.length];
    let sum = 0;
    for (let i = 0; i < x.length; i++) sum += f64[diagonal + positions[i]] * x[i] * x[i];
    return this.uncertainty * sum;
  }

  solve(b: Float64Array): Float64Array {
    return this.solveMany([b])[0];
  }

  solveMany(bs: Float64Array[]): Float64Array[] {
    const { layout } = this;
    const solutions: Float64Array[] = [];
    for (let first = 0; first < bs.length; first += LANES) {
      heap.scope(() => {
        const lanes = Math.min(LANES, bs.length - first);
        const bundle = layout.allocBundle();
        for (let lane = 0; lane < lanes; lane++) layout.fillLane(bundle, lane, bs[first + lane]);
        this.solveBundle(bundle);
        for (let lane = 0; lane < lanes; lane++) solutions.push(layout.readLane(bundle, lane));
      });
    }
    return solutions;
  }

  private eliminate(symbolic: Symbolic, terms: Addend[], kind: Kind): number {
    const lists = terms.flatMap(({ matrix }) => [heap.storeIntegers(matrix.blocks), heap.storeIntegers(matrix.orders)]);
    const [listed, scales] = [heap.storeIntegers(lists), heap.store(terms.map(({ scale }) => scale))];
    const [stack, work] = [heap.allocRaw(symbolic.stackSize), heap.allocRaw(2 * this.layout.size)];
    const panel = heap.allocRaw(symbolic.largestPanel);
    const mark = heap.mark();
    host.makeBlock = (term, element) => {
      heap.release(mark);
      return blockOf(terms[term].matrix, element).address;
    };
    const failed = kernels.factorFronts(
      this.layout.address,
      terms.length,
      listed,
      scales,
      this.bands,
      panel,
      stack,
      this.signs,
      work,
      kind === 'definite',
    );
    host.makeBlock = undefined;
    return failed;
  }
}

/** Cholesky's factorisation. It lives on the arena until the caller releases it. */
export function factorise(symbolic: Symbolic, terms: Addend[]): Factor {
  return new FrontalFactor(symbolic, terms, 'definite');
}

/** The number of negative eigenvalues. It keeps no factor, and so needs little memory. */
export function countNegativePivots(symbolic: Symbolic, terms: Addend[]): number {
  return heap.scope(() => new FrontalFactor(symbolic, terms, 'countOnly').negativePivots);
}
