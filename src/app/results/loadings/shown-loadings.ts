import { loadingAt, statesBehind } from '../../../engine/post/shown';
import type { LoadingResult } from '../../../engine/result';
import type { Answer } from '../../store/results';

/** The one loading on show, or all that its envelope spans. A total that the method does not give is NaN. */
export function shownLoadings({ result, picture }: Answer): LoadingResult[] {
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
