import type { AnyModel, BeamAnalysis, BeamModel } from '../model/beam-types';
import type { Model, Theory } from '../model/types';
import type { BeamResult, BeamSolution } from './beam/solution';
import type { Feature } from './problem/terms/table';
import type { Result } from './result';
import type { Solution, SolveOptions } from './solution';

/** One option of a method, from which the app builds its control. With no default, the method chooses by the model. */
export type OptionSchema = {
  label: string;
  help: string;
  /** Whether the option has any effect here, so that the app offers it. By default it has. */
  matters?(model: AnyModel, options: Record<string, unknown>): boolean;
} & (
  | {
      type: 'integer' | 'number';
      default?: number;
      min: number;
      /** Past it the model is too large. */
      max: number;
      /** Whether two values may be given instead, one for each direction. */
      pair?: boolean;
    }
  | {
      type: 'choice';
      default?: string;
      choices: string[];
      /** Where a list of numbers may be given instead: its greatest length, and named lists to offer. */
      list?: { most: number; presets: Record<string, number[]> };
    }
  | { type: 'flag'; default?: boolean }
);

export type OptionValue = number | string | boolean | number[];
export type OptionValues = Record<string, OptionValue | undefined>;

/** A result as a method returns it; `solve` adds the rest, and puts its own assumptions before the method's. */
type Bare<Whole> = Omit<Whole, 'method' | 'seconds' | 'theory' | 'assumptions' | 'advice'> & { assumptions?: string[] };

export interface MethodSolution extends Omit<Solution, 'model' | 'result'> {
  /** It names its theory where the model left that open. */
  result: Bare<Result> & { theory?: Theory };
}

export type Solver = (model: Model, options: OptionValues, control: SolveOptions) => Promise<MethodSolution>;

export interface BeamMethodSolution extends Omit<BeamSolution, 'model' | 'result'> {
  result: Bare<BeamResult>;
}

export type BeamSolver = (
  model: BeamModel,
  options: OptionValues,
  control: SolveOptions,
) => Promise<BeamMethodSolution>;

/** What a method takes. Every model is held against it before a solve, and anything that it does not list is refused. */
export interface Scope<Own extends AnyModel = Model> {
  /** Left out, both. */
  theories?: Theory[];
  analyses: BeamAnalysis['type'][];
  takes: readonly Feature[];
  /** What else it asks of a model within all that, such as a shape or an option: a sentence, or null. */
  whyNot?(model: Own, options: OptionValues): string | null;
  /** Where a refusal has a cure of its own. */
  reword?(refusal: string, model: Own): string;
}

/** The light description of a method, which the app and the command line can list without loading its mathematics. */
export interface Method {
  name: string;
  title: string;
  source: string;
  /** What it solves a model in that names no theory: Kirchhoff's, unless this says otherwise. */
  ownTheory?(model: Model): Theory | 'auto';
  options: Record<string, OptionSchema>;
  /** The option that makes the method finer, and the rising values through which a comparison takes it. */
  refinement?: { option: string; values: number[] };
  scope(model: Model, options: OptionValues): Scope;
  load(): Promise<Solver>;
  /** The same for beams, where the method solves them. */
  beams?: { scope: Scope<BeamModel>; load(): Promise<BeamSolver> };
}
