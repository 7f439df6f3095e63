import type { BeamModel } from '../../model/beam-types';
import type { Model } from '../../model/types';
import type { BeamResult, BeamSolution } from '../beam/solution';
import type { Result } from '../result';
import type { Solution, SolveOptions } from '../solution';

/** One option of a method, from which the app builds its control. */
export type OptionSchema = { label: string; help: string } & (
  | { type: 'integer' | 'number'; default: number; min: number; max: number }
  | { type: 'choice'; default: string; choices: string[] }
  | { type: 'flag'; default: boolean }
);

export type OptionValues = Record<string, number | string | boolean>;

/** A solution as a method returns it; `solve` adds the rest. */
export interface MethodSolution extends Omit<Solution, 'model' | 'result'> {
  result: Omit<Result, 'method' | 'seconds'>;
}

export type Solver = (model: Model, options: OptionValues, control: SolveOptions) => Promise<MethodSolution>;

export interface BeamMethodSolution extends Omit<BeamSolution, 'model' | 'result'> {
  result: Omit<BeamResult, 'method' | 'seconds'>;
}

export type BeamSolver = (
  model: BeamModel,
  options: OptionValues,
  control: SolveOptions,
) => Promise<BeamMethodSolution>;

/** The light description of a method, which the app and the command line can list without loading its mathematics. */
export interface Method {
  name: string;
  title: string;
  source: string;
  options: Record<string, OptionSchema>;
  /** A sentence on why the method cannot solve this model, or null if it can. */
  whyNot(model: Model): string | null;
  load(): Promise<Solver>;
  /** The same for beams, where the method solves them. */
  beams?: { whyNot(model: BeamModel): string | null; load(): Promise<BeamSolver> };
}
