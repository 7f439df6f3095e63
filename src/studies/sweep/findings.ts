/** What a sweep finds: plain data in SI, which `platelab sweep --json` prints as it is. */

import type { Reading as EngineReading } from '../../engine/analyses/readings/reading';
import type { Failure } from '../../model/failure';
import type { Dimension } from '../../model/units';
import type { SolveFacts } from '../solved';
import type { Sides } from './parameters/parameter';
import type { Subject } from './results';

export interface Reading extends EngineReading {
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

export interface Solved extends Omit<SolveFacts, 'converged'> {
  reference: Reference;
  readings: Reading[];
  /** It had no solve of its own, but rests on those around it. Its errors cover that. */
  interpolated?: true;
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
  measure: Dimension;
  /** The SI unit of the values. */
  unit: string;
  /** Rising. */
  values: number[];
}

export interface SweepFindings extends Subject {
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
