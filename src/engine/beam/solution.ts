import type { BeamModel, BeamPoint } from '../../model/beam-types';
import type { Result } from '../result';

export interface BeamValues<Value> {
  w: Value;
  slope: Value;
  M: Value;
  Q: Value;
}

export interface BeamProbeResult extends BeamValues<number> {
  at: BeamPoint;
}

type Shared = 'method' | 'unknowns' | 'seconds' | 'error' | 'momentError' | 'shearError' | 'converged' | 'warnings';

export interface BeamResult
  extends Pick<
    Result,
    Shared | 'maxDeflection' | 'load' | 'reaction' | 'modes' | 'buckling' | 'response' | 'linearDeflection'
  > {
  probes?: BeamProbeResult[];
  maxDeflectionAt?: BeamPoint;
  /** The force that each end carries. */
  supports?: { force: number }[];
  steps?: { factor: number; probes: BeamProbeResult[]; maxDeflection: number }[];
  history?: { time: number; probes: BeamProbeResult[] }[];
  /** An amplitude at which no periodic motion was found is left out, with a warning. */
  backbone?: { amplitude: number; omega: number }[];
}

/** One deformed shape of the beam, at any places along it. */
export type BeamState = (places: Float64Array) => BeamValues<Float64Array>;

export interface BeamSolution {
  model: BeamModel;
  result: BeamResult;
  /** As those of a plate. For a backbone, the shape at rest for each entry of `result.backbone`. */
  states: BeamState[];
}
