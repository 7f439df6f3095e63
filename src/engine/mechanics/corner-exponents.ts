/**
 * Near a corner of angle ω the moments behave as r^(μ−1) and the shears as r^(μ−2), where μ is the least positive real
 * part among the roots λ of the wedge's characteristic equation: Williams (1952) for thin plates and for plane stress,
 * and Burton and Sinclair (1986) for Mindlin plates, whose rotations obey the equations of plane stress.
 * Whole roots belong to polynomials, which are smooth, and are left out.
 */
import { toDecimals } from '../../model/rounding';

/** Clamped, simple (the deflection or the tangential component is held), guided (the normal one is), free. */
export type WedgeSide = 'C' | 'S' | 'G' | 'F';

/** What a corner with no weaker term is said to have. */
export const SMOOTH = 4;

/** An angle this close to one that has a whole root, as typed digits leave it, counts as that angle. */
const WHOLE = 2e-6;

type Complex = [re: number, im: number];

const times = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];

/** The equation cos(2λω) · c + sin(2λω) · s + a₀ + a₁λ + a₂λ² = 0, which every wedge's equation can be written as. */
interface Characteristic {
  c: number;
  s: number;
  a: [number, number, number];
}

/** sin²λω = constant + square · λ² */
const squared = (constant: number, square: number): Characteristic => ({
  c: -0.5,
  s: 0,
  a: [0.5 - constant, 0, -square],
});

/** sin 2λω = slope · λ */
const doubled = (slope: number): Characteristic => ({ c: 0, s: 1, a: [0, -slope, 0] });

function rootNear(start: Complex, { c, s, a }: Characteristic, omega: number): Complex | null {
  let [x, y] = start;
  for (let iteration = 0; iteration < 60; iteration++) {
    const [sin, cos] = [Math.sin(2 * omega * x), Math.cos(2 * omega * x)];
    const growth = Math.exp(2 * omega * y);
    const [cosh, sinh] = [(growth + 1 / growth) / 2, (growth - 1 / growth) / 2];
    const value: Complex = [
      (c * cos + s * sin) * cosh + a[0] + a[1] * x + a[2] * (x * x - y * y),
      (s * cos - c * sin) * sinh + a[1] * y + 2 * a[2] * x * y,
    ];
    const slope: Complex = [
      2 * omega * (s * cos - c * sin) * cosh + a[1] + 2 * a[2] * x,
      -2 * omega * (c * cos + s * sin) * sinh + 2 * a[2] * y,
    ];
    const step = times(value, [slope[0], -slope[1]]);
    const size = slope[0] ** 2 + slope[1] ** 2;
    x -= step[0] / size;
    y -= step[1] / size;
    if (!(Math.abs(x) + Math.abs(y) < 50)) return null;
    // Loose enough for a double root, which Newton's method approaches only linearly.
    if (Math.hypot(step[0], step[1]) < 1e-7 * size) return [x, y];
  }
  return null;
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < WHOLE;

function leastRoot(equation: Characteristic, omega: number): number {
  let least = SMOOTH;
  const spacing = Math.min(0.35, 0.6 / omega);
  for (let x = spacing / 2; x < least + spacing; x += spacing) {
    for (const y of [0.01, 1.3 / omega]) {
      const root = rootNear([x, y], equation, omega);
      if (root && root[0] > 1e-3 && !(isWhole(root[0]) && Math.abs(root[1]) < 1e-3)) least = Math.min(least, root[0]);
    }
  }
  return least;
}

/** Between sides that each act as a mirror the roots are |(j + offset) π/ω ± 1|. */
function mirroredRoot(omega: number, offset: number): number {
  let least = SMOOTH;
  for (let j = 0; j < 12; j++) {
    for (const sign of [-1, 1]) {
      const root = Math.abs(((j + offset) * Math.PI) / omega + sign);
      if (!isWhole(root)) least = Math.min(least, root);
    }
  }
  return least;
}

function thinPlateEquation(pair: string, omega: number, nu: number): Characteristic {
  const k = (1 - nu) / (3 + nu);
  const [sin2, twice] = [Math.sin(omega) ** 2, Math.sin(2 * omega)];
  if (pair === 'CC') return squared(0, sin2);
  if (pair === 'FF') return squared(0, k * k * sin2);
  if (pair === 'CF') return squared(4 / ((3 + nu) * (1 - nu)), -k * sin2);
  return doubled(twice * ({ CS: 1, CG: -1, FS: -k, FG: k }[pair] as number));
}

function planeStressEquation(pair: string, omega: number, nu: number): Characteristic {
  const k = (1 + nu) / (3 - nu);
  const [sin2, twice] = [Math.sin(omega) ** 2, Math.sin(2 * omega)];
  if (pair === 'CC') return squared(0, k * k * sin2);
  if (pair === 'FF') return squared(0, sin2);
  if (pair === 'CF') return squared(4 / ((3 - nu) * (1 + nu)), -k * sin2);
  return doubled(twice * ({ CS: -k, CG: k, FS: 1, FG: -1 }[pair] as number));
}

export type WedgeTheory = 'thin-plate' | 'plane-stress';

const known = new Map<string, number>();

export function cornerExponent(
  theory: WedgeTheory,
  first: WedgeSide,
  second: WedgeSide,
  omega: number,
  nu: number,
): number {
  const pair = first < second ? first + second : second + first;
  if (omega < 0.05) return SMOOTH;
  if (pair === 'SS' || pair === 'GG') return mirroredRoot(omega, 0);
  if (pair === 'GS') return mirroredRoot(omega, 0.5);
  if (first === second && Math.abs(omega - Math.PI) < WHOLE) return SMOOTH;
  const key = `${theory}${pair}${toDecimals(omega, 8)},${toDecimals(nu, 4)}`;
  let exponent = known.get(key);
  if (exponent === undefined) {
    exponent = leastRoot((theory === 'thin-plate' ? thinPlateEquation : planeStressEquation)(pair, omega, nu), omega);
    if (known.size > 4096) known.clear();
    known.set(key, exponent);
  }
  return exponent;
}
