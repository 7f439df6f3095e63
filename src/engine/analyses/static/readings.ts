import { type Loading, loadingsOf } from '../../post/loadings';
import type { Result } from '../../result';
import type { AnalysisReadings } from '../readings/analysis';
import {
  ALL_LOADS,
  FIELD_RESULTS,
  GOVERNING,
  MOST_READ,
  type Reader,
  type Reading,
  reading,
  readState,
} from '../readings/reading';
import { governingCombination, governingState } from './governing';

function reactions({ load = 0, reaction, supports = [] }: Loading, error: number | null, state?: string): Reading[] {
  const scale = supports.reduce((most, { force }) => Math.max(most, Math.abs(force)), Math.abs(load));
  const read = (at: string, force: number): Reading => reading({ result: 'reaction', at, state }, force, error, scale);
  return [
    ...(reaction === undefined ? [] : [read('total', reaction)]),
    ...supports.slice(0, MOST_READ.supports).map(({ force }, index) => read(`support-${index + 1}`, force)),
  ];
}

function read(reader: Reader): Reading[] {
  const result = reader.result as Result;
  const loadings = loadingsOf(result);
  const readOne = (index: number): Reading[] => {
    const [loading, large] = [loadings[index], reader.stretched?.(index)];
    const named = loading.type === 'all' ? ALL_LOADS : `${loading.type} ${loading.name}`;
    const state = loadings.length > 1 ? named : undefined;
    const linear = reading({ result: 'w', at: 'linear', state }, loading.maxDeflection, result.error);
    const shape =
      large && loading.largeDeflection
        ? [...readState(large, 0, loading.largeDeflection, state), linear]
        : readState(reader, index, loading, state);
    return [...shape, ...reactions(loading, result.error, state)];
  };
  // Combinations are what a design is checked for, so they come before the cases.
  const ordered = ['all', 'combination', 'case'].flatMap((type) =>
    [...loadings.keys()].filter((i) => loadings[i].type === type),
  );
  const each = new Map(ordered.slice(0, MOST_READ.states).map((index) => [index, readOne(index)]));
  const governing = governingState(result);
  const leading = governing > 0 ? (each.get(governing) ?? readOne(governing)) : [];
  return [...leading.map((own) => ({ ...own, state: GOVERNING })), ...[...each.values()].flat()];
}

export const staticReadings: AnalysisReadings<'static'> = {
  results: (kind) => ({ ...FIELD_RESULTS[kind], reaction: { label: 'Reaction', quantity: 'force' } }),
  read,
  headline: {
    label: 'Largest deflection',
    unit: 'm',
    of: (result) => (governingCombination(result) ?? result).maxDeflection,
  },
  tighter: 100,
  probes: (result) => loadingsOf(result).map(({ probes }) => probes),
};
