/** What an analysis tells of its result. None of it needs the solver, so the page may ask it too. */
import type { AnyModel } from '../../model/beam-types';
import type { Dimension } from '../../model/units';
import type { BeamResult } from '../beam/solution';
import type { Result } from '../result';
import type { Finding, Listing, State, Table } from '../table';

export type AnyResult = Result | BeamResult;

export interface Run {
  model: AnyModel;
  result: AnyResult;
}

/** The size of each kind of field in a state, without which a shear that is zero by symmetry would print as round-off. */
export type Scales = (state: number) => Partial<Record<Dimension, number>>;

export interface AnalysisTables {
  title: string;
  /** What `result.error` is the error of. */
  subject: 'Deflections' | 'Frequencies' | 'Factors';
  /** Its states are shapes with no size of their own, and it finds this many unless it is told. */
  modal?: { count: number };
  /** Its loads vary, and its results are those of the probes over this. */
  moving?: 'time' | 'frequency';
  /** The transverse loads play a part. */
  loaded: boolean;
  /** Each state is two of the solution's: the parts of a motion along cos Ωt and sin Ωt. */
  paired?: true;
  states(result: AnyResult): State[];
  /** The state that tells most, where one does. */
  leading?(result: AnyResult): number | undefined;
  /** Every number of the result, as `--csv` prints it before the error. */
  values(run: Run): Table;
  /** The columns after the error, for the same rows. */
  further?(run: Run): Table;
  /** The same and what follows from it, arranged for reading. A `brief` one fits a terminal. */
  lists(run: Run, scales: Scales, brief: boolean): Listing[];
  summary(run: Run): Finding[];
}
