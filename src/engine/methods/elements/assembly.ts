/**
 * Sparse assembly. Unknowns live on sites, each with any number of them: the nodes, then the sides, then whatever else
 * an element needs. A site that is held askew is turned into the axes of its holds. Callers see only global axes.
 */
import { PlateError } from '../../../model/failure';
import { heap } from '../../../numerics/heap';
import { factorise, NotPositiveDefiniteError, orderPattern } from '../../../numerics/sparse';
import { addScaled, dot } from '../../../numerics/vectors';

/** An element's or a spring's stiffness: full, symmetric and row-major, on all the unknowns of its sites in order. */
export interface Block {
  sites: number[];
  stiffness: Float64Array;
}

/** Σ weights[k] · the site's unknown k = 0. Weights that are left out are zero. */
export interface Hold {
  site: number;
  weights: number[];
}

export interface Solved {
  /** Every unknown of every site, the held ones too. */
  displacement: Float64Array;
  /** f − K u, which is the force on the rigid holds. */
  reactions: Float64Array;
}

/** Holds that differ by less than this angle are one, as at a joint of two curves that was typed to a few digits. */
const PARALLEL = 0.01;

/** Orthonormal axes of a site: first the `held` that span its holds, then the free ones. */
function siteAxes(count: number, holds: number[][]): { axes: Float64Array[]; held: number } {
  const axes: Float64Array[] = [];
  const extend = (weights: number[], least: number): void => {
    const axis = Float64Array.from({ length: count }, (_, k) => weights[k] ?? 0);
    const whole = Math.hypot(...axis);
    for (const other of axes) addScaled(axis, -dot(axis, other), other);
    const rest = Math.hypot(...axis);
    if (rest > least * whole) axes.push(axis.map((entry) => entry / rest));
  };
  for (const weights of holds) extend(weights, PARALLEL);
  const held = axes.length;
  for (let k = 0; k < count; k++) extend([...new Array(k).fill(0), 1], 0.5 / Math.sqrt(count));
  return { axes, held };
}

export class Assembly {
  /** The unknowns of site s are start[s] up to start[s + 1]. */
  readonly start: Int32Array;
  /** Of a vector of forces or displacements. */
  readonly length: number;
  /** How many are not held. */
  readonly unknowns: number = 0;
  private readonly numbers: Int32Array;
  private readonly axes = new Map<number, Float64Array[]>();

  /** `counts` gives the number of unknowns on each site. */
  constructor(counts: number[], holds: Hold[]) {
    this.start = new Int32Array(counts.length + 1);
    for (let site = 0; site < counts.length; site++) this.start[site + 1] = this.start[site] + counts[site];
    this.length = this.start[counts.length];
    this.numbers = new Int32Array(this.length);
    const bySite = new Map<number, number[][]>();
    for (const { site, weights } of holds) bySite.set(site, [...(bySite.get(site) ?? []), weights]);
    for (const [site, own] of bySite) {
      const { axes, held } = siteAxes(counts[site], own);
      this.axes.set(site, axes);
      this.numbers.fill(-1, this.start[site], this.start[site] + held);
    }
    for (let k = 0; k < this.length; k++) if (this.numbers[k] === 0) this.numbers[k] = this.unknowns++;
  }

  /** Where the unknowns of these sites lie in a vector. */
  indices(sites: number[]): number[] {
    const indices: number[] = [];
    for (const site of sites) for (let k = this.start[site]; k < this.start[site + 1]; k++) indices.push(k);
    return indices;
  }

  gather(sites: number[], vector: Float64Array): Float64Array {
    return new Float64Array(this.indices(sites).map((index) => vector[index]));
  }

  /** vector += scale · values, on these sites. */
  scatter(sites: number[], values: ArrayLike<number>, vector: Float64Array, scale = 1): void {
    const indices = this.indices(sites);
    for (let k = 0; k < indices.length; k++) vector[indices[k]] += scale * values[k];
  }

  /** One solution for each vector of forces. */
  solve(blocks: Block[], forces: Float64Array[]): Solved[] {
    const indices = blocks.map(({ sites }) => this.indices(sites));
    return this.solveFree(
      blocks,
      indices,
      forces.map((vector) => this.toFree(vector)),
    ).map((free, load) => {
      const displacement = this.fromFree(free);
      const reactions = forces[load].slice();
      blocks.forEach(({ stiffness }, b) => {
        const own = indices[b];
        for (let i = 0, entry = 0; i < own.length; i++)
          for (let j = 0; j < own.length; j++) reactions[own[i]] -= stiffness[entry++] * displacement[own[j]];
      });
      return { displacement, reactions };
    });
  }

  /** The parts of a vector that are not held, in the sites' own axes. */
  toFree(vector: Float64Array): Float64Array {
    const turned = vector.slice();
    for (const [site, axes] of this.axes) turn(axes, turned, this.start[site], 1);
    return turned.filter((_, k) => this.numbers[k] >= 0);
  }

  private fromFree(free: Float64Array): Float64Array {
    const vector = new Float64Array(this.length).map((_, k) => (this.numbers[k] < 0 ? 0 : free[this.numbers[k]]));
    for (const [site, axes] of this.axes) {
      const own = vector.subarray(this.start[site], this.start[site + 1]);
      own.set(axes.reduce((sum, axis, k) => addScaled(sum, own[k], axis), new Float64Array(own.length)));
    }
    return vector;
  }

  private inSiteAxes({ sites, stiffness }: Block, order: number): Float64Array {
    if (!sites.some((site) => this.axes.has(site))) return stiffness;
    const turned = stiffness.slice();
    let offset = 0;
    for (const site of sites) {
      const axes = this.axes.get(site);
      for (let k = 0; axes && k < order; k++) turn(axes, turned, k * order + offset, 1);
      for (let k = 0; axes && k < order; k++) turn(axes, turned, offset * order + k, order);
      offset += this.start[site + 1] - this.start[site];
    }
    return turned;
  }

  private solveFree(blocks: Block[], indices: number[][], forces: Float64Array[]): Float64Array[] {
    if (this.unknowns === 0) return forces;
    const orders = Int32Array.from(indices, (own) => own.length);
    const start = new Int32Array(blocks.length + 1);
    for (let b = 0; b < blocks.length; b++) start[b + 1] = start[b] + orders[b];
    const unknowns = new Int32Array(start[blocks.length]);
    indices.forEach((own, b) => {
      for (let k = 0; k < own.length; k++) unknowns[start[b] + k] = this.numbers[own[k]];
    });
    const pattern = { size: this.unknowns, start, unknowns };
    try {
      return heap.scope(() => {
        const stored = Int32Array.from(blocks, (block, b) => heap.store(this.inSiteAxes(block, orders[b])));
        const matrix = { pattern, blocks: stored, orders };
        return factorise(orderPattern(pattern), [{ matrix, scale: 1 }]).solveMany(forces);
      });
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError)) throw error;
      const message = 'The stiffness is singular on this mesh. Check the supports, change "divisions", or use "auto".';
      throw new PlateError('method-not-applicable', message, { path: 'method' });
    }
  }
}

/** Replaces the entries at `first`, `first + stride`, … by their parts along the axes. */
function turn(axes: Float64Array[], values: Float64Array, first: number, stride: number): void {
  const parts = axes.map((axis) => axis.reduce((sum, entry, k) => sum + entry * values[first + k * stride], 0));
  for (let k = 0; k < parts.length; k++) values[first + k * stride] = parts[k];
}
