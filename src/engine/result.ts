import type { Point } from '../model/types';

/** Stresses on one face. A value is `null` where it is unbounded. */
export interface FaceStress {
  sx: number | null;
  sy: number | null;
  sxy: number | null;
  vonMises: number | null;
}

/** What a probe reports. A value is `null` where it is unbounded. */
export interface ProbeResult {
  at: Point;
  w: number;
  Mx: number | null;
  My: number | null;
  Mxy: number | null;
  M1: number | null;
  M2: number | null;
  Qx: number | null;
  Qy: number | null;
  Nx: number | null;
  Ny: number | null;
  Nxy: number | null;
  top: FaceStress;
  bottom: FaceStress;
}

export interface ModeResult {
  /** Hz */
  frequency: number;
  /** rad/s */
  omega: number;
  /** The share of the plate's mass that takes part when the supports shake along z, from 0 to 1. */
  effectiveMass?: number;
}

export interface SupportResult {
  force: number;
  /** Of a column: the moments in N·m with which it resists a slope of its head along x and along y. */
  moments?: [number, number];
}

/** The probes and the largest deflection of one deflected shape. */
export interface ShapeResult {
  probes: ProbeResult[];
  maxDeflection: number;
  /** Where `maxDeflection` lies. */
  maxDeflectionAt?: Point;
}

/** A load case or a combination. */
export interface LoadingResult extends ShapeResult {
  name: string;
  load: number;
  reaction: number;
  loopReactions?: number[];
  supports: SupportResult[];
}

export interface StepResult extends ShapeResult {
  factor: number;
}

export interface ResponseResult {
  /** Hz */
  frequency: number;
  /** The phase is the lag behind the load in degrees, from 0 up to 360. */
  probes: { amplitude: number; phase: number }[];
}

/** w = Σ coefficient · ξⁱ ηʲ in m, where (ξ, η) = ((x, y) − origin) / scale and `powers` is [i, j]. */
export interface PolynomialResult {
  origin: Point;
  scale: number;
  terms: { powers: [number, number]; coefficient: number }[];
}

/** The numbers of a solve: plain data, which `platelab solve --json` prints as it is. */
export interface Result {
  method: string;
  unknowns: number;
  seconds: number;
  /** Estimated relative error of the deflections or frequencies; `null` where the method has no estimate. */
  error: number | null;
  momentError: number | null;
  shearError: number | null;
  converged: boolean;
  warnings: string[];
  /** Of a method that fits the edge conditions: its largest miss, against the largest value of that kind on the plate. */
  edgeResidual?: number;
  /** The deflection in closed form, where the method finds one. */
  polynomial?: PolynomialResult;
  probes?: ProbeResult[];
  maxDeflection?: number;
  /** Where `maxDeflection` lies. */
  maxDeflectionAt?: Point;
  /** The total transverse load, which `reaction` balances. */
  load?: number;
  reaction?: number;
  /** What the rigid edges of the outline carry, and then those of each hole. Given by `auto` for a flat plate. */
  loopReactions?: number[];
  supports?: SupportResult[];
  cases?: LoadingResult[];
  combinations?: LoadingResult[];
  modes?: ModeResult[];
  buckling?: { factor: number }[];
  steps?: StepResult[];
  /** Beside `steps`: the largest deflection that linear theory gives for a factor of 1. */
  linearDeflection?: number;
  history?: { time: number; probes: ProbeResult[] }[];
  response?: ResponseResult[];
}
