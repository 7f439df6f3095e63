import type { Model, Point, Theory } from '../model/types';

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
  /** The displacements of the mid-plane along x and y; `null` where the method cannot give them. */
  u: number | null;
  v: number | null;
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
  /** The estimated error of `force`, in N. Given by `auto` for a flat plate. */
  error?: number;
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

/** The most severe value of a quantity over the plate. */
export interface Peak {
  value: number;
  at: Point;
  /** Relative; `null` where there is no estimate. */
  error: number | null;
  /** It lies on the disc around a point where the quantity is unbounded, and goes on growing inside. */
  onDisc?: boolean;
}

export interface Peaks {
  /** Absent for a section without a thickness. */
  vonMises?: Peak & { face: 'top' | 'bottom' };
  M1: Peak;
  M2: Peak;
  Q: Peak;
}

/** What large-deflection theory gives for a static loading that is beyond the range of linear theory. */
export interface LargeDeflectionResult extends ShapeResult {
  peaks: Peaks;
  /** What linear theory gives for `peaks.vonMises`. */
  linearVonMises?: Peak;
  /** Of the deflections, relative. */
  error: number | null;
}

/** A load case or a combination. */
export interface LoadingResult extends ShapeResult {
  name: string;
  load: number;
  reaction: number;
  loopReactions?: number[];
  loopMoments?: [number, number][];
  supports: SupportResult[];
  largeDeflection?: LargeDeflectionResult;
  staysLinear?: true;
}

/**
 * The largest motion of a point over the whole range of a harmonic analysis, or the whole time of a transient one. The
 * amplitude is `null` where it is unbounded, at the lowest resonance of a range with no damping.
 */
export type Largest = { frequency: number; amplitude: number | null } | { time: number; w: number };

/** A doubt about whether the model, or its theory, describes the real part. */
export interface Advice {
  id: string;
  /** A few words, for a status line. */
  title: string;
  /** The evidence and what to do. */
  text: string;
  /** Fields of the model that settle it. One that is `null` is to be removed. */
  cure?: { label: string; changes: { [Key in keyof Model]?: Model[Key] | null } };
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
  /** The theory that was solved, whether the model names it or leaves the choice to the solver. */
  theory: Theory;
  /** A sentence for each choice that the model left open and that mattered. */
  assumptions: string[];
  /** The gravest first. */
  advice: Advice[];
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
  /** The two moments that those edges carry about the loop's centroid, signed as a column's. */
  loopMoments?: [number, number][];
  supports?: SupportResult[];
  /** Where all the loads together are beyond the range of linear theory. The other fields stay linear. */
  largeDeflection?: LargeDeflectionResult;
  /** In its place, where large-deflection theory was solved and changed nothing, as in a plate that only curls or sinks. */
  staysLinear?: true;
  cases?: LoadingResult[];
  combinations?: LoadingResult[];
  /** The name of the combination that summaries lead with. */
  governing?: string;
  modes?: ModeResult[];
  buckling?: { factor: number }[];
  steps?: StepResult[];
  /** Beside `steps`: the largest deflection that linear theory gives for a factor of 1. */
  linearDeflection?: number;
  history?: { time: number; probes: ProbeResult[] }[];
  response?: ResponseResult[];
  /** One for each probe. */
  largest?: Largest[];
  /** The same over the whole plate. */
  largestAnywhere?: Largest & { at: Point };
}
