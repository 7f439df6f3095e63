import { create } from 'zustand';
import type { Progress } from '../../engine/solution';
import type { Model } from '../../model/types';
import type { Solved, SolveFailure } from '../../worker/protocol';
import { currentModel, useModel } from './document';

/** A solve that succeeded, with the model that it answers. */
export interface Answer extends Solved {
  /** Names the solution that the worker holds. */
  id: number;
  model: Model;
  preview: boolean;
}

export interface ResultsState {
  /** The last good answer, which stays through later failures. */
  answer: Answer | null;
  /** Set while the last solve to finish was a failure, or was cancelled. */
  failure: (SolveFailure & { model: Model; cancelled?: boolean }) | null;
  /** When the full solve under way was asked for, by `performance.now()`. */
  solvingSince: number | null;
  progress: Progress | null;
}

export const useResults = create<ResultsState>(() => ({
  answer: null,
  failure: null,
  solvingSince: null,
  progress: null,
}));

/** Edits share the parts that they leave alone, so comparing the top level is enough. The name changes no answer. */
export function sameProblem(first: Model, second: Model): boolean {
  const keys = Object.keys({ ...first, ...second }) as (keyof Model)[];
  return keys.every((key) => key === 'name' || first[key] === second[key]);
}

export type Status = 'solving' | 'preview' | 'solved' | 'failed';

export function statusOf({ answer, failure }: ResultsState, model: Model): Status {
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
