/** Display units. A model is always in SI; these tables say how its numbers are shown and typed. */

import { toDigits } from './rounding';
import type { Point } from './types';

export const UNIT_SYSTEMS = {
  mm: { label: 'mm', description: 'mm, N, MPa' },
  si: { label: 'm', description: 'm, kN, MPa' },
  us: { label: 'in', description: 'in, lbf, psi' },
} as const;

export type UnitSystem = keyof typeof UNIT_SYSTEMS;

export interface Unit {
  symbol: string;
  /** The unit's size in SI. */
  size: number;
}

export interface QuantityUnits {
  /** Every unit that may be typed. */
  sizes: Readonly<Record<string, number>>;
  shown: Record<UnitSystem, string>;
}

/** m/s² */
export const STANDARD_GRAVITY = 9.80665;

const INCH = 0.0254;
const FOOT = 12 * INCH;
const POUND = 0.45359237;
const LBF = POUND * STANDARD_GRAVITY;
const PSI = LBF / INCH ** 2;
const KIP = 1e3 * LBF;

const LENGTH = { m: 1, cm: 0.01, mm: 1e-3, µm: 1e-6, nm: 1e-9, in: INCH, '"': INCH, ft: FOOT, "'": FOOT };
const FORCE = { N: 1, µN: 1e-6, mN: 1e-3, kN: 1e3, MN: 1e6, kgf: STANDARD_GRAVITY, lbf: LBF, kip: KIP };
const FORCE_PER_LENGTH = {
  ...{ 'N/m': 1, 'kN/m': 1e3, 'MN/m': 1e6, 'N/mm': 1e3, 'kN/mm': 1e6 },
  ...{ 'lbf/in': LBF / INCH, 'lbf/ft': LBF / FOOT, 'kip/in': KIP / INCH, 'kip/ft': KIP / FOOT },
  ...{ plf: LBF / FOOT, klf: KIP / FOOT },
};
const MOMENT = {
  ...{ N·m: 1, kN·m: 1e3, N·mm: 1e-3 },
  ...{ lbf·in: LBF * INCH, lbf·ft: LBF * FOOT, kip·in: KIP * INCH, kip·ft: KIP * FOOT },
};
const MOMENT_PER_LENGTH = {
  ...{ 'N·m/m': 1, 'kN·m/m': 1e3, 'N·mm/mm': 1 },
  ...{ 'lbf·in/in': LBF, 'lbf·ft/ft': LBF, 'kip·in/in': KIP, 'kip·ft/ft': KIP },
};
const MOMENT_PER_RADIAN = Object.fromEntries(Object.entries(MOMENT).map(([name, size]) => [`${name}/rad`, size]));
const STRESS = {
  ...{ Pa: 1, hPa: 100, kPa: 1e3, MPa: 1e6, GPa: 1e9, mbar: 100, bar: 1e5, atm: 101325 },
  ...{ 'N/m²': 1, 'kN/m²': 1e3, 'MN/m²': 1e6, 'N/mm²': 1e6, 'kN/mm²': 1e9 },
  ...{ psi: PSI, ksi: 1e3 * PSI, Msi: 1e6 * PSI, psf: LBF / FOOT ** 2, ksf: KIP / FOOT ** 2 },
  ...{ 'lbf/in²': PSI, 'lbf/ft²': LBF / FOOT ** 2 },
};
const FORCE_PER_VOLUME = {
  ...{ 'N/m³': 1, 'kN/m³': 1e3, 'MN/m³': 1e6, 'N/mm³': 1e9 },
  ...{ 'lbf/in³': PSI / INCH, pci: PSI / INCH, 'kip/ft³': KIP / FOOT ** 3 },
};
const MASS = { kg: 1, mg: 1e-6, g: 1e-3, Mg: 1e3, t: 1e3, lb: POUND, oz: POUND / 16 };
const DENSITY = {
  'kg/m³': 1,
  'g/cm³': 1e3,
  't/m³': 1e3,
  'lb/in³': POUND / INCH ** 3,
  'lb/ft³': POUND / FOOT ** 3,
  pcf: POUND / FOOT ** 3,
};

function units<Name extends string>(
  sizes: Record<Name, number>,
  mm: NoInfer<Name>,
  si: NoInfer<Name> = mm,
  us: NoInfer<Name> = mm,
): QuantityUnits {
  return { sizes, shown: { mm, si, us } };
}

/** Keys include every `FieldQuantity` of the engine, so that a result field names its own units. */
export const QUANTITIES = {
  number: units({ '': 1 }, ''),
  percent: units({ '%': 0.01 }, '%'),
  angle: units({ '°': 1, deg: 1, rad: 180 / Math.PI }, '°'),
  length: units(LENGTH, 'mm', 'm', 'in'),
  thickness: units(LENGTH, 'mm', 'mm', 'in'),
  deflection: units(LENGTH, 'mm', 'mm', 'in'),
  modulus: units(STRESS, 'GPa', 'GPa', 'ksi'),
  stress: units(STRESS, 'MPa', 'MPa', 'psi'),
  pressure: units(STRESS, 'kPa', 'kPa', 'psi'),
  density: units(DENSITY, 'kg/m³', 'kg/m³', 'lb/in³'),
  force: units(FORCE, 'N', 'kN', 'lbf'),
  lineForce: units(FORCE_PER_LENGTH, 'N/mm', 'kN/m', 'lbf/in'),
  shear: units(FORCE_PER_LENGTH, 'N/mm', 'kN/m', 'lbf/in'),
  membrane: units(FORCE_PER_LENGTH, 'N/mm', 'kN/m', 'lbf/in'),
  moment: units(MOMENT_PER_LENGTH, 'N·mm/mm', 'kN·m/m', 'lbf·in/in'),
  edgeSpring: units(STRESS, 'N/mm²', 'kN/m²', 'lbf/in²'),
  edgeRotationSpring: units({ 'N/rad': 1, 'kN/rad': 1e3, 'lbf/rad': LBF }, 'N/rad', 'kN/rad', 'lbf/rad'),
  pointSpring: units(FORCE_PER_LENGTH, 'N/mm', 'kN/m', 'lbf/in'),
  pointRotationSpring: units(MOMENT_PER_RADIAN, 'N·mm/rad', 'kN·m/rad', 'lbf·in/rad'),
  foundation: units(FORCE_PER_VOLUME, 'N/mm³', 'kN/m³', 'lbf/in³'),
  cubicFoundation: units(
    { 'N/m⁵': 1, 'kN/m⁵': 1e3, 'N/mm⁵': 1e15, 'lbf/in⁵': LBF / INCH ** 5 },
    'N/mm⁵',
    'kN/m⁵',
    'lbf/in⁵',
  ),
  /** A whole moment, where `moment` is one per unit length. */
  couple: units(MOMENT, 'N·mm', 'kN·m', 'lbf·in'),
  /** Of a beam: EI, the mass per length, and a cubic foundation. */
  rigidity: units({ 'N·m²': 1, 'kN·m²': 1e3, 'N·mm²': 1e-6, 'lbf·in²': LBF * INCH ** 2 }, 'N·m²', 'kN·m²', 'lbf·in²'),
  lineMass: units({ 'kg/m': 1, 'lb/in': POUND / INCH, 'lb/ft': POUND / FOOT }, 'kg/m', 'kg/m', 'lb/in'),
  cubicSpring: units(
    { 'N/m⁴': 1, 'kN/m⁴': 1e3, 'N/mm⁴': 1e12, 'lbf/in⁴': PSI / INCH ** 2 },
    'N/mm⁴',
    'kN/m⁴',
    'lbf/in⁴',
  ),
  areaMass: units({ 'kg/m²': 1, 'lb/ft²': POUND / FOOT ** 2 }, 'kg/m²'),
  velocity: units({ 'm/s': 1, 'mm/s': 1e-3, 'in/s': INCH }, 'm/s'),
  area: units({ 'm²': 1, 'cm²': 1e-4, 'mm²': 1e-6, 'in²': INCH ** 2, 'ft²': FOOT ** 2 }, 'mm²', 'm²', 'in²'),
  mass: units(MASS, 'kg', 'kg', 'lb'),
  time: units({ s: 1, ms: 1e-3, µs: 1e-6, min: 60 }, 's'),
  acceleration: units({ 'm/s²': 1, 'ft/s²': FOOT, 'in/s²': INCH, g: STANDARD_GRAVITY }, 'g'),
  frequency: units({ Hz: 1, kHz: 1e3, MHz: 1e6, 'rad/s': 0.5 / Math.PI, rpm: 1 / 60 }, 'Hz'),
  circularFrequency: units({ 'rad/s': 1 }, 'rad/s'),
  slope: units({ rad: 1, mrad: 1e-3 }, 'mrad'),
} satisfies Record<string, QuantityUnits>;

export type Dimension = keyof typeof QUANTITIES;

export function displayUnit(quantity: Dimension, system: UnitSystem): Unit {
  const { sizes, shown } = QUANTITIES[quantity];
  return { symbol: shown[system], size: sizes[shown[system]] };
}

/** The unit that the model itself holds, in which expressions are written. */
export function modelUnit(quantity: Dimension): Unit {
  const symbol = Object.entries(QUANTITIES[quantity].sizes).find(([, size]) => size === 1)?.[0];
  return { symbol: symbol ?? '', size: 1 };
}

/** The smallest of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= least * (1 - 1e-9)) ?? 10);
}

/** Drops the last bits that arithmetic leaves, so that 3 × 0.1 is saved as 0.3. */
export function tidy(value: number): number {
  return toDigits(value, 14) + 0;
}

export function tidyPoint([x, y]: Point): Point {
  return [tidy(x), tidy(y)];
}
