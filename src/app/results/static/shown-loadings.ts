import { loadingAt, statesBehind } from '../../../engine/post/shown';
import type { LoadingResult, Result } from '../../../engine/result';

/** The one loading on show, or all that its envelope spans. A total that the method does not give is NaN. */
export function shownLoadings({ result, picture }: { result: Result; picture: { state: number } }): LoadingResult[] {
  const {
    probes = [],
    maxDeflection = 0,
    maxDeflectionAt,
    load = Number.NaN,
    reaction = Number.NaN,
    supports = [],
    loopReactions,
    loopMoments,
    largeDeflection,
  } = result;
  const totals = { load, reaction, supports, loopReactions, loopMoments };
  const all = { name: 'All loads', probes, maxDeflection, maxDeflectionAt, largeDeflection, ...totals };
  return statesBehind(result, picture.state).map((state) => loadingAt(result, state) ?? all);
}
