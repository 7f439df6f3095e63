import type { BeamAnalysis } from '../beam-types';
import { LIMITS } from '../limits';
import type { Problem } from './parts';

function stepsOf(analysis: BeamAnalysis | undefined): [name: string, count: number] {
  if (analysis?.type === 'transient') return ['times', analysis.times.length];
  if (analysis?.type === 'harmonic') return ['frequencies', analysis.frequencies.length];
  return ['load factors', (analysis?.type === 'large-deflection' && analysis.factors?.length) || 1];
}

/** A result holds every probe at every step, so two lists that are each within their limit can still fill the memory. */
export function readingsProblem({
  probes = [],
  analysis,
}: {
  probes?: unknown[];
  analysis?: BeamAnalysis;
}): Problem | undefined {
  const [name, count] = stepsOf(analysis);
  if (probes.length * count <= LIMITS.readings) return undefined;
  const message = `has ${probes.length} points for each of ${count} ${name}, and the limit is ${LIMITS.readings} readings: use fewer of either`;
  return { key: 'probes', code: 'too-large', message };
}
