import type { Check } from '../../engine/check';
import type { BeamSolved } from '../../engine/post/beam-samples';
import type { Progress } from '../../engine/solution';
import type { AnyModel, BeamModel } from '../../model/beam-types';
import type { Model } from '../../model/types';
import type { Solved, SolveFailure } from '../../worker/protocol';
import { currentModel, useModel } from './document';
import { documentStore } from './scopes';

interface Checked {
  /** A named method's deviation from `auto`, once it is known. The errors of `result` then follow it, for the digits. */
  check?: Check;
}

/** A solve that succeeded, with the model that it answers. */
export interface Answer extends Solved, Checked {
  /** Names the solution that the worker holds. */
  id: number;
  model: Model;
  preview: boolean;
}

export interface BeamAnswer extends BeamSolved, Checked {
  id: number;
  model: BeamModel;
  preview: boolean;
}

export type Fault<Of extends AnyModel> = SolveFailure & { model: Of; cancelled?: boolean };

export interface ResultsState {
  /** The last good answer, which stays through later failures. */
  answer: Answer | null;
  /** Set while the last solve to finish was a failure, or was cancelled. */
  failure: Fault<Model> | null;
  /** The same two for a beam. Those of the kind that is not open are empty. */
  beamAnswer: BeamAnswer | null;
  beamFailure: Fault<BeamModel> | null;
  /** When the full solve under way was asked for, by `performance.now()`. */
  solvingSince: number | null;
  progress: Progress | null;
}

export const useResults = documentStore<ResultsState>(() => ({
  answer: null,
  failure: null,
  beamAnswer: null,
  beamFailure: null,
  solvingSince: null,
  progress: null,
}));

/** Edits share the parts that they leave alone, so comparing the top level is enough. The name changes no answer. */
export function sameProblem(first: AnyModel, second: AnyModel): boolean {
  const keys = Object.keys({ ...first, ...second }) as (keyof AnyModel)[];
  return keys.every((key) => key === 'name' || first[key] === second[key]);
}

export type Status = 'solving' | 'preview' | 'solved' | 'failed';

export interface Outcome {
  answer: Answer | BeamAnswer | null;
  failure: Fault<AnyModel> | null;
}

export function statusOf({ answer, failure }: Outcome, model: AnyModel): Status {
  if (failure && sameProblem(failure.model, model)) return 'failed';
  if (!answer || !sameProblem(answer.model, model)) return 'solving';
  return answer.preview ? 'preview' : 'solved';
}

export function useStatus(): Status {
  const model = useModel();
  return useResults((results) => statusOf(results, model));
}

/** The answer, but only if it is final and belongs to the model as it now stands. */
export function currentAnswer(): Answer | null {
  const results = useResults.getState();
  return statusOf(results, currentModel()) === 'solved' ? results.answer : null;
}
