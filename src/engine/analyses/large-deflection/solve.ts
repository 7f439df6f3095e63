/**
 * Geometrically nonlinear equilibrium as the least of the potential energy: Newton's method with a line search
 * (Nocedal and Wright 2006), from each load factor to the next, halving a step that fails.
 */
import { PlateError } from '../../../model/failure';
import { lowestEigenpairs } from '../../../numerics/eigen/lanczos';
import { followPath } from '../../../numerics/nonlinear/continuation';
import { type Correction, type Equations, newton } from '../../../numerics/nonlinear/newton';
import { finish } from '../../../numerics/nonlinear/steps';
import { type Factor, factorise, NotPositiveDefiniteError } from '../../../numerics/sparse';
import { addScaled, dot } from '../../../numerics/vectors';
import type { NonlinearPlate } from '../../physics/nonlinear';

export interface LoadPath {
  /** One for each factor that was reached, in order. */
  displacements: Float64Array[];
  /** Whether the plate left an unstable equilibrium for a buckled one. */
  buckled: boolean;
  /** Says which factor was not reached. */
  doubt?: string;
}

const MOST_JACOBIANS = { onPath: 40, nearby: 6 };
const MOST_HALVINGS = 8;

/** A factor is used again while each correction is at most this share of the last. */
const GOOD_CONTRACTION = 0.12;

interface Point {
  x: Float64Array;
  potential: number;
  residual: Float64Array;
}

interface Hessian {
  factor: Factor;
  stable: boolean;
}

function pointAt(plate: NonlinearPlate, x: Float64Array, factor: number): Point {
  const { energy, force } = plate.evaluate(x, factor);
  const residual = addScaled(
    force.map((entry) => -entry),
    factor,
    plate.load,
  );
  return { x, potential: energy - factor * dot(plate.load, x), residual };
}

/** Along a line the potential is a quartic, which two values, two slopes and the known curvature fix. */
function search(
  plate: NonlinearPlate,
  from: Point,
  direction: Float64Array,
  curvature: number,
  factor: number,
): Point | null {
  const slope = -dot(from.residual, direction);
  let step = 1;
  for (let attempt = 0; attempt < 12; attempt++) {
    const trial = pointAt(plate, addScaled(from.x.slice(), step, direction), factor);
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

/** The factor of the Hessian or, with `stable` false, of as much of it as is positive definite. Null if none is. */
function factorAt(plate: NonlinearPlate, x: Float64Array, factor: number): Hessian | null {
  const { tangent, softening } = plate.hessian(x, factor);
  for (let share = 1; ; share = share > 0.1 ? share / 2 : 0) {
    try {
      const terms = [
        { matrix: tangent, scale: 1 },
        { matrix: softening, scale: -share },
      ];
      return { factor: factorise(plate.symbolic, terms), stable: share === 1 };
    } catch (error) {
      if (!(error instanceof NotPositiveDefiniteError) || (share === 0 && !x.some(Boolean))) throw error;
      // Past a limit point the deflection runs away until the matrices overflow.
      if (share === 0) return null;
    }
  }
}

/** Leaves an unstable state along its lowest buckling mode. A `perfect` plate has no load that chooses the side. */
function buckle(plate: NonlinearPlate, from: Point, factor: number): (Point & { perfect: boolean }) | null {
  const { symbolic, lean } = plate;
  const { tangent, softening } = plate.hessian(from.x, factor);
  const problem = { symbolic, stiffness: tangent, mass: softening };
  const { values, vectors } = lowestEigenpairs({ ...problem, count: 1, shift: 0, tolerance: 1e-6, confirm: false });
  if (!(values[0] < 1)) return null;
  const [pushed, stored] = [dot(vectors[0], from.residual), plate.energyScale];
  const perfect = pushed ** 2 <= 1e-16 * stored;
  const sign = Math.sign(perfect ? dot(vectors[0], lean()) : pushed) || 1;
  let best: Point | null = null;
  for (let step = 1e-3 * Math.sqrt(stored); ; step *= 2) {
    const trial = pointAt(plate, addScaled(from.x.slice(), sign * step, vectors[0]), factor);
    if (!(trial.potential < (best ?? from).potential)) break;
    best = trial;
  }
  return best && { ...best, perfect };
}

/**
 * `tolerance` is relative, in the energy norm. Stops at the first factor that cannot be reached. `starts` lie near the
 * answers, and spare it the path as long as the plate is stable from each of them on.
 */
export function followLoadPath(
  plate: NonlinearPlate,
  factors: number[],
  tolerance: number,
  starts?: Float64Array[] | null,
): LoadPath {
  // A move ends on a point whose forces the next correction needs.
  let known: (Point & { factor: number }) | null = null;
  let [buckled, buckledAt] = [false, Number.NaN];

  function correct(x: Float64Array, factor: number, hessian: Hessian): Correction {
    if (known?.x !== x || known.factor !== factor) known = { ...pointAt(plate, x, factor), factor };
    const point = known;
    const downhill = hessian.factor.solve(point.residual);
    const [size, scale] = [Math.abs(dot(downhill, point.residual)), Math.abs(point.potential)];
    const level = size <= tolerance ** 2 * scale;
    return {
      step: downhill.map((entry) => -entry),
      size,
      settled: level && hessian.stable,
      move() {
        // Downhill steps creep away from a saddle, so one along its unstable mode goes first.
        const escaped = hessian.stable || size > 1e-2 * scale ? null : buckle(plate, point, factor);
        if (escaped?.perfect) buckledAt = factor;
        const next = escaped ?? (level ? null : search(plate, point, downhill, size, factor));
        known = next && { ...next, factor };
        return next?.x ?? null;
      },
    };
  }

  const linearise = (x: Float64Array, factor: number, hessian: Hessian | null): ReturnType<Equations['linearise']> =>
    hessian && {
      ...correct(x, factor, hessian),
      chord: (at, own) => (hessian.stable ? correct(at, own, hessian) : null),
    };

  const resumed: Float64Array[] = [];
  for (const [step, start] of (starts ?? []).entries()) {
    const nearby: Equations = {
      mostJacobians: MOST_JACOBIANS.nearby,
      contraction: GOOD_CONTRACTION ** 2,
      linearise(x, factor) {
        const hessian = factorAt(plate, x, factor);
        return linearise(x, factor, hessian?.stable ? hessian : null);
      },
    };
    const root = finish(newton(nearby, { x: start }, factors[step]));
    if (!root) break;
    if (resumed.push(root.x) === factors.length) return { displacements: resumed, buckled };
  }

  const equations: Equations = {
    mostJacobians: MOST_JACOBIANS.onPath,
    contraction: GOOD_CONTRACTION ** 2,
    confirms: true,
    linearise: (x, factor) => linearise(x, factor, factorAt(plate, x, factor)),
  };
  const path = followPath(equations, new Float64Array(plate.load.length), factors, {
    mostHalvings: MOST_HALVINGS,
    accept(_root, _before, factor) {
      [buckled, buckledAt] = [buckled || buckledAt === factor, Number.NaN];
      return true;
    },
  });
  const { roots: displacements } = finish(path);
  const failure = `No stable equilibrium was found at a load factor of ${factors[displacements.length]}.`;
  if (displacements.length === 0)
    throw new PlateError('no-convergence', `${failure} Try smaller factors, or check the supports.`);
  const doubt = displacements.length < factors.length ? `${failure} The steps before it are given.` : undefined;
  return { displacements, buckled, doubt };
}
