/** Deflections of the form f(r) cos kθ or f(r) sin kθ, of which every function inside an element is made. */
import type { Point } from '../../../model/types';

/** w, w,x, w,y, Mx, My, Mxy, Qx, Qy */
export type Values = Float64Array;
export const newValues = (): Values => new Float64Array(8);

/** Adds `weight` times a deflection's values at a point. */
export type Shape = (at: Point, weight: number, sum: Values) => void;

export interface Rigidity {
  D: number;
  nu: number;
}

/** amount · ρ^power, times ln ρ with `log`. */
export interface PolarPart {
  amount: number;
  power: number;
  log?: boolean;
}

/** An amplitude in ρ = r / scale. */
export interface Radial extends Rigidity {
  scale: number;
  terms: PolarPart[];
}

export interface Harmonic {
  k: number;
  sine: boolean;
}

/** f, f′, f″, then the amplitude of ∇²w and its derivative. */
export function amplitudes({ scale, terms }: Radial, k: number, r: number): number[] {
  let [f, slope, bend, laplacian, gradient] = [0, 0, 0, 0, 0];
  for (const { amount, power: p, log } of terms) {
    const value = amount * (r / scale) ** p;
    const excess = p * p - k * k;
    const factor = log ? value * Math.log(r / scale) : value;
    // A logarithmic term is the derivative of the plain one by its power.
    const extra = log ? value : 0;
    f += factor;
    slope += factor * p + extra;
    bend += factor * p * (p - 1) + extra * (2 * p - 1);
    laplacian += factor * excess + extra * 2 * p;
    gradient += factor * excess * (p - 2) + extra * (2 * p * (p - 2) + excess);
  }
  return [f, slope / r, bend / (r * r), laplacian / (r * r), gradient / (r * r * r)];
}

/** Adds values that are given along the direction (c, s) and across it. */
export function addTurned(sum: Values, weight: number, c: number, s: number, local: number[]): void {
  const [w, along, across, first, second, twist, shearAlong, shearAcross] = local;
  sum[0] += weight * w;
  sum[1] += weight * (c * along - s * across);
  sum[2] += weight * (s * along + c * across);
  sum[3] += weight * (c * c * first + s * s * second - 2 * c * s * twist);
  sum[4] += weight * (s * s * first + c * c * second + 2 * c * s * twist);
  sum[5] += weight * (c * s * (first - second) + (c * c - s * s) * twist);
  sum[6] += weight * (c * shearAlong - s * shearAcross);
  sum[7] += weight * (s * shearAlong + c * shearAcross);
}

/** The centre itself is evaluated this far from it. */
const BESIDE_CENTRE = 1e-9;

/** θ is measured from the unit vector `axis`. */
export function polarShape(
  centre: Point,
  { k, sine }: Harmonic,
  radialAt: (r: number) => Radial,
  axis: Point = [1, 0],
): Shape {
  return (at, weight, sum) => {
    const [x, y] = [at[0] - centre[0], at[1] - centre[1]];
    const reach = Math.sqrt(x * x + y * y);
    const [r, c, s] = reach < BESIDE_CENTRE ? [BESIDE_CENTRE, axis[0], axis[1]] : [reach, x / reach, y / reach];
    const radial = radialAt(r);
    const { D, nu } = radial;
    const [f, slope, bend, laplacian, gradient] = amplitudes(radial, k, r);
    const angle = k * Math.atan2(axis[0] * s - axis[1] * c, axis[0] * c + axis[1] * s);
    const wave = sine ? Math.sin(angle) : Math.cos(angle);
    const turning = k * (sine ? Math.cos(angle) : -Math.sin(angle));
    const hoop = laplacian - bend;
    addTurned(sum, weight, c, s, [
      f * wave,
      slope * wave,
      (f / r) * turning,
      -D * (bend + nu * hoop) * wave,
      -D * (hoop + nu * bend) * wave,
      (-D * (1 - nu) * (slope - f / r) * turning) / r,
      -D * gradient * wave,
      (-D * laplacian * turning) / r,
    ]);
  };
}

/** The functions of one harmonic: cosine, and sine unless k = 0. */
export const wavesOf = (k: number): Harmonic[] => (k === 0 ? [false] : [false, true]).map((sine) => ({ k, sine }));

/** amount · (r / scale)^power times the harmonic. */
export interface PressureTerm extends Harmonic {
  amount: number;
  power: number;
}

/** What lies inside an element: w = Σ particular + Σ c · functions + the rigid motions that `functions` omit. */
export interface Interior {
  centre: Point;
  functions: Shape[];
  particular: Shape[];
  omitsLift: boolean;
  omitsTilt: boolean;
}

/** Each is the function that starts as r^k, or with `raised` as r^(k+2). Rigid motions are not among them. */
export function trefftzSequence(count: number): (Harmonic & { raised: boolean })[] {
  const sequence = [];
  for (let degree = 2; sequence.length < count; degree++) {
    sequence.push(...wavesOf(degree - 2).map((wave) => ({ ...wave, raised: true })));
    sequence.push(...wavesOf(degree).map((wave) => ({ ...wave, raised: false })));
  }
  return sequence.slice(0, count);
}
