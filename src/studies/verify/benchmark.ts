/** The files of benchmarks/, and what a run of one means. */
import type { MethodChoice } from '../../model/types';

/** `reproduced` is a printed value that an independent program also gave, by the same method and options. */
export type Origin = 'exact' | 'converged' | 'printed' | 'reproduced';

export interface Expectation {
  /** Into the result, such as `modes.0.omega`. */
  path: string;
  value: number;
  /** The allowed difference, relative to `value`. */
  within?: number;
  /** In place of `within`, where `value` is zero. */
  absolute?: number;
  origin: Origin;
}

export interface CaseRun {
  method: MethodChoice;
  expect?: Expectation[];
  /** In place of `expect`: the code with which the run must be refused. */
  failure?: string;
  /** Left out unless it is asked for. */
  slow?: boolean;
}

/** What is read of a case's model here. The solver checks the whole of it. */
export interface CaseModel {
  kind?: string;
  probes?: number[][];
  analysis?: { type: string; factors?: number[]; times?: number[]; frequencies?: number[]; amplitudes?: number[] };
}

export interface CaseFile {
  title: string;
  source: string;
  model: CaseModel;
  runs: CaseRun[];
}

/** One model, solved by one method. */
export interface Benchmark {
  /** The folder, the file and the number of the run, as in `traps/long-strip:1`. */
  id: string;
  group: string;
  title: string;
  source: string;
  method: MethodChoice;
  model: CaseModel;
  expect: Expectation[];
  slow: boolean;
}

export const REFERENCE_KINDS = {
  exact: { label: 'Exact', sentence: 'An exact solution: a closed form or a converged series' },
  published: { label: 'Published', sentence: 'A value published in the source' },
  computed: { label: 'Computed', sentence: 'Computed by an independent program' },
} as const;

export type ReferenceKind = keyof typeof REFERENCE_KINDS;

export const KIND_OF_ORIGIN: Record<Origin, ReferenceKind> = {
  exact: 'exact',
  printed: 'published',
  reproduced: 'published',
  converged: 'computed',
};

/** The model to solve or to open, under the benchmark's title. */
export function modelOf({ title, model, method }: Benchmark): object {
  return { name: title, ...model, method };
}

/** The options of a method in words, with a list of nodes cut to its length. */
export function optionsText({ name: _, ...options }: MethodChoice): string {
  const text = (value: unknown): string => {
    if (!Array.isArray(value)) return String(value);
    return value.length === 2 ? value.join('×') : `of ${value.length} nodes`;
  };
  return Object.entries(options)
    .map(([key, value]) => `${key} ${text(value)}`)
    .join(', ');
}
