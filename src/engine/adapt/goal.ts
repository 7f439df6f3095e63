/** What the adaptive loop needs from an analysis. */

import type { HpFields } from '../fem/fields/hp-fields';
import type { StrainCorrection } from '../fem/fields/recovery';
import type { Stage } from '../physics/stage';
import type { Result } from '../result';
import type { PlateFields, PlateState, Solution } from '../solution';
import type { Dual, Indicators } from './errors/indicators';
import type { Measure } from './estimate';
import type { Errors } from './quantity';

export interface Report extends Pick<Solution, 'states' | 'modalMass'> {
  result: Partial<Result>;
  warnings: string[];
}

/** One pass, as its analysis reads it. */
export interface Reading {
  indicators: Indicators;
  /** Its quantities. The mesh is refined until each is within its allowance. */
  measures: Measure[];
  /** The errors of leaving modes out, which no mesh reduces. */
  truncation?: Errors;
  /** Whether the mesh is still too coarse to show the answer at all, so that its errors mean nothing. */
  searching?: boolean;
  /** Where the solutions are only parts of the answer: its relative change if one of them is softer by a share. */
  effectOf?(solution: number, share: number): number;
  /** `errors` are the estimates of the pass, which a preview lacks. */
  report(errors?: Errors): Report;
}

/** The solutions of a pass, once they are off the heap. */
export interface Outcome {
  /** Of `Solved.vectors`, and of `Solved.basis`. */
  fields: HpFields;
  basis: HpFields | null;
  plate: PlateFields;
  /** The membrane forces that the solutions do not hold themselves. */
  background: PlateState | null;
  membraneState: PlateState | null;
  /** The indicators. Each weight scales one solution's energies into relative ones; with 0 it does not count. */
  measure(weights: number[], dual?: Dual): Indicators;
}

export interface Solved {
  /** The solutions whose errors steer the mesh. */
  vectors: Float64Array[];
  /** Where the solutions are sums of those vectors instead: for each, its weight on each vector. */
  mixtures?: Float64Array;
  /** xᵀKx of each solution that is an answer in itself, where the goal knows it. */
  works?: number[];
  /** More, of which only the fields are wanted. */
  basis?: Float64Array[];
  correctStrains?: StrainCorrection;
  /** The factor on the membrane state under which they hold, if it is not 1. */
  forceFactor?: number;
  roundOff: number;
  /** Why the answer cannot be trusted, whatever its error. */
  doubt?: string;
  read(outcome: Outcome): Reading;
}

/** What shear strain does to the answer, which decides between the theories. */
export interface ShearEffect {
  says(change: number): string;
  /** The relative change that one solution's shear and rotary energies make, if it is not that of a deflected shape. */
  change?(shear: number, rotary: number, work: number): number;
  /** Whether the solutions are modes of vibration, in rising order, so that rotary inertia counts. */
  vibrates?: true;
  /** The highest frequency that drives waves in the plate, in radians per second. */
  omega?: number;
}

export interface Goal {
  /** How many modes the mesh must carry; 1 for a single shape. */
  modes: number;
  /** Where another pass costs far more than a slightly finer mesh: how many times lower refinement aims. */
  lowerAim?: number;
  /** Without one, it adds to the bending. */
  shear?: ShearEffect;
  /** `rough` marks a pass that will be neither the answer nor checked closely. */
  solve(stage: Stage, rough: boolean): Solved;
}
