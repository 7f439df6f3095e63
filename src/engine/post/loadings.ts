import type { BeamResult } from '../beam/solution';
import type { LoadingResult, Result } from '../result';

export interface Loading extends Partial<LoadingResult> {
  name: string;
  /** A case and a combination may share a name, and either may be called "all loads". */
  type: 'all' | 'case' | 'combination';
}

/** The loadings of a static result, in the order of its solution's states. A beam has only the first. */
export function loadingsOf(result: Result | BeamResult): Loading[] {
  const { cases = [], combinations = [] } = result as Result;
  return [
    { ...(result as Result), name: 'all loads', type: 'all' },
    ...cases.map((own): Loading => ({ ...own, type: 'case' })),
    ...combinations.map((own): Loading => ({ ...own, type: 'combination' })),
  ];
}

export function loadingName({ name, type }: Loading): string {
  return type === 'all' ? 'All loads' : `${type === 'case' ? 'Case' : 'Combination'} ${name}`;
}
