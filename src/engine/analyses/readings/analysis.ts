/** What an analysis tells the studies, and the parts that several analyses share. */
import type { BeamAnalysis } from '../../../model/beam-types';
import { largestMagnitude } from '../../../numerics/vectors';
import type { BeamResult } from '../../beam/solution';
import { type Check, RIGID } from '../../check';
import type { Result } from '../../result';
import { type Reader, type Reading, type Results, reading } from './reading';

/** A plate's result has these fields too, with more at each probe. */
export type EitherResult = BeamResult & Pick<Result, 'cases' | 'combinations'>;

export interface AnalysisReadings<Type extends BeamAnalysis['type'] = BeamAnalysis['type']> {
  /** All that it may give, the main one first. */
  results(kind: 'plate' | 'beam'): Results;
  /** `asked` names the costly results that are wanted. Modes come first, by rank. */
  read(reader: Reader, analysis: Extract<BeamAnalysis, { type: Type }>, asked: string[]): Reading[];
  /** How they are read, where that is not plain. */
  note?: string;
  /** The one number that stands for a result, in SI. */
  headline: {
    label: string;
    unit: 'Hz' | 'm' | '';
    of(result: EitherResult, analysis: Extract<BeamAnalysis, { type: Type }>): number | undefined;
  };
  /** How much tighter than the model's own tolerance a reference can be afforded. */
  tighter?: number;
  /** Compares two results that are lists of values. */
  compare?(own: EitherResult, reference: EitherResult): Partial<Check>;
  /** Or else the states themselves are compared, and this gives the fields at the probes of each. */
  probes?(result: EitherResult): (object[] | undefined)[];
}

export const largestSize = (values: number[]): number | undefined =>
  values.length > 0 ? largestMagnitude(values) : undefined;

/** A method that stopped short has no value for the last load or amplitude. */
export const lastOf = <Entry>(entries: Entry[] = [], asked: unknown[]): Entry | undefined =>
  entries.length === asked.length ? entries.at(-1) : undefined;

export const byRank = (result: string, values: number[], error: number | null): Reading[] =>
  values.map((value, rank) => reading({ result, at: String(rank + 1) }, value, error));

/** Compared in order, so a spurious or a missed mode shows in all that follow it. */
export function compareLists(own: number[], reference: number[], noun: string): Partial<Check> {
  const highest = Math.max(0, ...reference.map(Math.abs));
  const isElastic = (value: number): boolean => Math.abs(value) > RIGID * highest;
  const lowest = reference.find(isElastic) ?? 1;
  const values = reference.slice(0, own.length).map((value, index) => ({
    reference: value,
    deviation: (own[index] - value) / Math.abs(isElastic(value) ? value : lowest),
  }));
  const notes =
    own.length === reference.length ? [] : [`It gives ${own.length} ${noun}, and auto ${reference.length}.`];
  // To find nothing where there is something, or the reverse, is to be wholly wrong.
  if (values.length === 0) return { values, deviation: notes.length > 0 ? 1 : 0, notes };
  return { values, deviation: Math.max(...values.map(({ deviation }) => Math.abs(deviation))), notes };
}
