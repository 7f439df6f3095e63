import { type Loading, loadingsOf } from '../../../engine/post/loadings';
import { statesBehind } from '../../../engine/post/shown';
import type { Answer } from '../../store/results';

/** The one loading on show, or all that its envelope spans. */
export function shownLoadings({ result, picture }: Answer): Loading[] {
  const [all, ...named] = loadingsOf(result);
  return statesBehind(result, picture.state).map((state) => named[state - 1] ?? { ...all, name: 'All loads' });
}

/** Whether the picture is of a loading whose true answer is the large-deflection one. */
export function showsLinearOnly(answer: Answer): boolean {
  return shownLoadings(answer).some(({ largeDeflection }) => largeDeflection);
}
