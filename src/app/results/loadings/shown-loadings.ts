import { loadingAt, statesBehind } from '../../../engine/post/shown';
import type { LoadingResult } from '../../../engine/result';
import type { Answer } from '../../store/results';

/** The one loading on show, or all that its envelope spans. */
export function shownLoadings({ result, picture }: Answer): LoadingResult[] {
  const { probes = [], maxDeflection = 0, maxDeflectionAt, load = 0, reaction = 0, supports = [] } = result;
  const all = { name: 'All loads', probes, maxDeflection, maxDeflectionAt, load, reaction, supports };
  return statesBehind(result, picture.state).map((state) => loadingAt(result, state) ?? all);
}
