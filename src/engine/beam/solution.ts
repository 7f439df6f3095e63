import type { BeamModel, BeamPoint } from '../../model/beam-types';
import type { Largest, Result } from '../result';

export interface BeamValues<Value> {
  w: Value;
  slope: Value;
  M: Value;
  Q: Value;
}

export interface BeamProbeResult extends BeamValues<number> {
  at: BeamPoint;
}

/** One steady motion of a forced response. */
export interface ForcedPoint {
  /** Hz */
  frequency: number;
  /** From 0. Successive points of one branch are joined; the curve leaves the range between branches. */
  branch: number;
  stable: boolean;
  /** The curve turns back here, so a slow sweep jumps to another motion. */
  fold: boolean;
  /** `amplitude` and `phase`, a lag in degrees, are of the part at the driving frequency. `peak` is the largest |w|. */
  probes: { amplitude: number; phase: number; peak: number }[];
}

type Verdict = 'error' | 'momentError' | 'shearError' | 'converged' | 'warnings' | 'assumptions' | 'advice';
type Shared = 'method' | 'unknowns' | 'seconds' | Verdict;

export interface BeamResult
  extends Pick<
    Result,
    Shared | 'maxDeflection' | 'load' | 'reaction' | 'modes' | 'buckling' | 'response' | 'largest' | 'linearDeflection'
  > {
  probes?: BeamProbeResult[];
  maxDeflectionAt?: BeamPoint;
  largestAnywhere?: Largest & { at: BeamPoint };
  /** The force that each end carries. */
  supports?: { force: number }[];
  steps?: { factor: number; probes: BeamProbeResult[]; maxDeflection: number }[];
  history?: { time: number; probes: BeamProbeResult[] }[];
  /** An amplitude at which no periodic motion was found is left out, with a warning. */
  backbone?: { amplitude: number; omega: number }[];
  /** In order along the curve, on which a frequency can come several times. */
  forcedResponse?: ForcedPoint[];
}

/** One deformed shape of the beam, at any places along it. */
export type BeamState = (places: Float64Array) => BeamValues<Float64Array>;

export interface MomentPeak {
  value: number;
  x: number;
  /** In s or Hz. */
  when: number;
}

export interface BeamSolution {
  model: BeamModel;
  result: BeamResult;
  /** As those of a plate. For each entry of a backbone or a forced response, the shape at its largest. */
  states: BeamState[];
  /** The shape at the instant of `result.largestAnywhere`, unless that is unbounded. */
  largestState?: BeamState;
  /** With it: the greatest and the least moment over the whole time or range of frequencies. */
  largestMoments?(): MomentPeak[];
  /** The places of a named method's grid, as fractions of the length. */
  nodes?: number[];
}
