/** What a sweep finds: plain data in SI, which `platelab sweep --json` prints as it is. */
import type { Advice } from '../../engine/result';
import type { Failure } from '../../model/failure';
import type { Theory } from '../../model/types';
import type { Measure, Sides } from './parameters/parameter';
import type { ResultName } from './readings/results';

/** One number of one solve. */
export interface Reading {
  result: ResultName;
  /** `largest`, `linear`, `max`, `min`, `max-outside`, `min-outside`, `total`, `probe-1`, `support-1`, or the rank of a mode from `1`. */
  at: string;
  /** The loading, load factor, driving frequency or amplitude, where the analysis has several. */
  state?: string;
  /** `null` where it is unbounded. */
  value: number | null;
  /** Relative to `scale`; `null` where the method has no estimate. */
  error: number | null;
  /** The largest value of its kind, and never less than its own size. */
  scale: number;
  /** Of a mode: the letter of its curve. A spare mode that is never among the lowest has none. */
  shape?: string;
  /** Of a mode: its MAC with the same shape at the point before; `null` where the shape first appears. */
  match?: number | null;
}

/** What the non-dimensional forms divide by. A value that the model does not define is absent. */
export interface Reference {
  a: number;
  b?: number;
  h?: number;
  /** D₁₁ of a plate that is not isotropic, and EI of a beam. */
  D: number;
  D22?: number;
  /** Per area, or per length of a beam. */
  mass?: number;
  E2?: number;
  D0?: number;
  matrixE?: number;
  matrixDensity?: number;
  /** The peak of the pressure. */
  q?: number;
  /** The sum of the point loads. */
  P?: number;
  /** The largest applied compression or in-plane shear. */
  N?: number;
}

export interface Solved {
  unknowns: number;
  seconds: number;
  error: number | null;
  warnings: string[];
  /** Of a plate. */
  theory?: Theory;
  assumptions: string[];
  advice: Advice[];
  /** The name of the combination that governs here. */
  governing?: string;
  reference: Reference;
  readings: Reading[];
}

export interface SweepPoint extends Partial<Solved> {
  /** One for each parameter. */
  values: number[];
  status: 'waiting' | 'solved' | 'unconverged' | 'failed';
  failure?: Failure;
}

export interface Axis {
  name: string;
  label: string;
  measure: Measure;
  /** The SI unit of the values. */
  unit: string;
  /** Rising. */
  values: number[];
}

export interface SweepFindings {
  kind: 'plate' | 'beam';
  analysis: string;
  method: string;
  /** Of modes and buckling: how many of the lowest are asked for. The rest are spare. */
  count?: number;
  parameters: Axis[];
  /** What a and b are, once a point is solved. */
  sides?: Sides['meanings'];
  notes: string[];
  /** The first parameter changes fastest. */
  points: SweepPoint[];
  /** If they were asked for: the sampled deflections of each shape, by its letter. */
  pictures?: Record<string, Float32Array>;
}
