/** The results that a sweep can plot, and its limits. */

import type { Results } from '../../engine/analyses/readings/reading';
import { READINGS } from '../../engine/analyses/readings/table';
import type { AnyModel, BeamAnalysis } from '../../model/beam-types';

export const SWEEP_LIMITS = {
  solves: 400,
  /** Of a second parameter: a chart tells no more curves apart. */
  curves: 12,
  modes: 30,
} as const;

export interface Subject {
  kind: 'plate' | 'beam';
  analysis: BeamAnalysis['type'];
}

export const subjectOf = ({ kind = 'plate', analysis }: AnyModel): Subject => ({
  kind,
  analysis: analysis?.type ?? 'static',
});

/** All that the analysis may give, the main one first. Mass needs a density, and most fields need a probe. */
export function resultsOf({ kind, analysis }: Subject): Results {
  return { ...READINGS[analysis].results(kind), mass: { label: 'Mass', quantity: 'mass' } };
}

/** A mode's reading is at its rank. */
export const isMode = ({ at }: { at: string }): boolean => /^\d+$/.test(at);
