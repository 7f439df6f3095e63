/**
 * Geometrically nonlinear equilibrium as the least of the potential energy: Newton's method with a line search
 * (Nocedal and Wright 2006), from each load factor to the next, halving a step that fails.
 */
import { lowestEigenpairs } from '../../../numerics/eigen/lanczos';
import { heap } from '../../../numerics/heap';
import {
  type ElementMatrix,
  type Factor,
  factorise,
  NotPositiveDefiniteError,
  type Symbolic,
} from '../../../numerics/sparse';
import { addScaled, dot } from '../../../numerics/vectors';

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

export interface LoadPath {
  /** One for each factor that was reached, in order. */
  displacements: Float64Array[];
  /** Whether the plate left an unstable equilibrium for a buckled one. */
  buckled: boolean;
}

const MOST_ITERATIONS = 60;
const MOST_HALVINGS = 8;

/** A factor is used again while each correction is at most this share of the last. */
const GOOD_CONTRACTION = 0.12;

interface Point {
  x: Float64Array;
  potential: number;
  residual: Float64Array;
}

class Newton {
  buckled = false;
  private readonly mark = heap.mark();
  private hessian: { factor: Factor; stable: boolean };

  constructor(
    private readonly plate: NonlinearPlate,
    private readonly tolerance: number,
  ) {
    this.hessian = this.factorAt(new Float64Array(plate.load.length), 0);
  }

  private at(x: Float64Array, factor: number): Point {
    const { energy, force } = this.plate.evaluate(x, factor);
    const residual = addScaled(
      force.map((entry) => -entry),
      factor,
      this.plate.load,
    );
    return { x, potential: energy - factor * dot(this.plate.load, x), residual };
  }

  /** Along a line the potential is a quartic, which two values, two slopes and the known curvature fix. */
  private search(from: Point, direction: Float64Array, curvature: number, factor: number): Point | null {
    const slope = -dot(from.residual, direction);
    let step = 1;
    for (let attempt = 0; attempt < 12; attempt++) {
      const trial = this.at(addScaled(from.x.slice(), step, direction), factor);
      const endSlope = -dot(trial.residual, direction);
      if (Math.abs(endSlope) <= 0.3 * Math.abs(slope)) return trial;
      const [rise, turn] = [
        trial.potential - from.potential - step * slope - (curvature * step ** 2) / 2,
        step * (endSlope - slope - curvature * step),
      ];
      const [cubic, quartic] = [4 * rise - turn, turn - 3 * rise];
      const model = (t: number): number =>
        t * (step * slope + t * ((curvature * step ** 2) / 2 + t * (cubic + t * quartic)));
      let best = 1e-3;
      // The curvature may be that of an older state, so the slope at the end has the last word on the direction.
      for (let t = best; t < (endSlope > 0 ? 0.95 : 4); t *= 1.03) if (model(t) < model(best)) best = t;
      if (trial.potential < from.potential && (attempt > 1 || Math.abs(best - 1) < 0.1)) return trial;
      step *= attempt > 3 ? Math.min(best, 0.5) : best;
    }
    return null;
  }

  /** The factor of the Hessian or, with `stable` false, of as much of it as is positive definite. */
  private factorAt(x: Float64Array, factor: number): { factor: Factor; stable: boolean } {
    const { tangent, softening } = this.plate.hessian(x, factor);
    for (let share = 1; ; share = share > 0.1 ? share / 2 : 0) {
      try {
        const terms = [
          { matrix: tangent, scale: 1 },
          { matrix: softening, scale: -share },
        ];
        return { factor: factorise(this.plate.symbolic, terms), stable: share === 1 };
      } catch (error) {
        if (!(error instanceof NotPositiveDefiniteError) || share === 0) throw error;
      }
    }
  }

  /** Leaves an unstable state along its lowest buckling mode. */
  private buckle(from: Point, factor: number): Point | null {
    const { symbolic, lean } = this.plate;
    const { tangent, softening } = this.plate.hessian(from.x, factor);
    const problem = { symbolic, stiffness: tangent, mass: softening };
    const { values, vectors } = lowestEigenpairs({ ...problem, count: 1, shift: 0, tolerance: 1e-6, confirm: false });
    if (!(values[0] < 1)) return null;
    const [pushed, stored] = [dot(vectors[0], from.residual), this.plate.energyScale];
    const sign = Math.sign(pushed ** 2 > 1e-16 * stored ? pushed : dot(vectors[0], lean())) || 1;
    let best: Point | null = null;
    for (let step = 1e-3 * Math.sqrt(stored); ; step *= 2) {
      const trial = this.at(addScaled(from.x.slice(), sign * step, vectors[0]), factor);
      if (!(trial.potential < (best ?? from).potential)) break;
      best = trial;
    }
    this.buckled ||= best !== null && pushed ** 2 <= 1e-16 * stored;
    return best;
  }

  private refactor(x: Float64Array, factor: number): void {
    heap.release(this.mark);
    this.hessian = this.factorAt(x, factor);
  }

  /** The stable equilibrium near `start`, or null, which leaves everything as it was. */
  settle(start: Float64Array, factor: number): Float64Array | null {
    const { buckled } = this;
    try {
      const x = this.iterate(start, factor);
      if (x) return x;
    } catch (error) {
      // Past a limit point the deflection runs away until the matrices overflow.
      if (!(error instanceof NotPositiveDefiniteError)) throw error;
    }
    this.buckled = buckled;
    this.refactor(start, factor);
    return null;
  }

  /** It begins with the factor of the step before, but does not end on it. */
  private iterate(start: Float64Array, factor: number): Float64Array | null {
    let point: Point | null = this.at(start, factor);
    let [fresh, checked, lastSize] = [false, false, Infinity];
    for (let iteration = 0; point && iteration < MOST_ITERATIONS; iteration++) {
      const correction: Float64Array = this.hessian.factor.solve(point.residual);
      const size = Math.abs(dot(correction, point.residual));
      const settled: boolean = size <= this.tolerance ** 2 * Math.abs(point.potential);
      const { stable } = this.hessian;
      if (settled && stable && checked) return addScaled(point.x, 1, correction);
      if (!fresh && (settled || !stable || size > GOOD_CONTRACTION ** 2 * lastSize)) {
        this.refactor(point.x, factor);
        [fresh, checked] = [true, true];
        continue;
      }
      // Downhill steps creep away from a saddle, so one along its unstable mode goes first.
      const escaped: Point | null =
        stable || size > 1e-2 * Math.abs(point.potential) ? null : this.buckle(point, factor);
      point = escaped ?? (settled ? null : this.search(point, correction, size, factor));
      [fresh, lastSize] = [false, size];
    }
    return null;
  }
}

/** `tolerance` is relative, in the energy norm. Stops at the first factor that cannot be reached. */
export function followLoadPath(plate: NonlinearPlate, factors: number[], tolerance: number): LoadPath {
  return heap.scope(() => stepThrough(new Newton(plate, tolerance), plate.load.length, factors));
}

function stepThrough(newton: Newton, size: number, factors: number[]): LoadPath {
  const displacements: Float64Array[] = [];
  let [x, reached] = [new Float64Array(size) as Float64Array, 0];
  for (const target of factors) {
    if (target * reached <= 0) [x, reached] = [new Float64Array(x.length), 0];
    for (let step = target - reached, halvings = 0; reached !== target; ) {
      const factor = Math.abs(step) < Math.abs(target - reached) ? reached + step : target;
      const next = newton.settle(x, factor);
      if (!next && ++halvings > MOST_HALVINGS) return { displacements, buckled: newton.buckled };
      if (next) [x, reached] = [next, factor];
      step *= next ? 1.5 : 0.5;
    }
    displacements.push(x);
  }
  return { displacements, buckled: newton.buckled };
}
