/** What the adaptive loop needs from an analysis. */
import type { Discretisation } from '../../../analyses/discretisation';
import type { Result } from '../../../result';
import type { PlateFields, PlateState } from '../../../solution';
import type { System } from '../assembly/system';
import type { HpFields } from '../fields/hp-fields';
import type { Dual, Indicators } from './indicators';
import type { Demand } from './refine';

/** Relative errors. The last two are null where no probe reports such a value. */
export interface Errors {
  error: number;
  momentError: number | null;
  shearError: number | null;
}

/** One pass, as its analysis reads it. */
export interface Reading {
  indicators: Indicators;
  /** The errors that the indicators predict. */
  predicted: Errors;
  /** The errors that the pass before turns out to have had, if this one is taken for exact. */
  changeFrom(previous: this): Errors;
  /** What it takes to cut each of the predicted errors by the given factors. */
  demands(reductions: Errors): Demand[];
  report(): { result: Partial<Result>; warnings: string[]; states: PlateState[] };
}

/** The indicators of the solutions. Each weight scales one's energies into relative ones; with 0 it does not count. */
export type Measure = (weights: number[], dual?: Dual) => Indicators;

export interface Solved {
  /** The solutions whose fields are wanted, and whose errors steer the mesh. */
  vectors: Float64Array[];
  roundOff: number;
  /** Why the answer cannot be trusted, whatever its error. */
  doubt?: string;
  read(fields: HpFields, plate: PlateFields, measure: Measure): Reading;
}

export interface Goal {
  /** How many modes the mesh must carry; 1 for a single shape. */
  modes: number;
  /** `rough` marks a pass that will be neither the answer nor checked closely. */
  solve(system: System, plate: Discretisation, rough: boolean): Solved;
}
