import { loadingAt, statesBehind } from '../../../engine/post/shown';
import type { Answer } from '../../store/results';

/** Whether the picture is of a loading whose true answer is the large-deflection one. */
export function showsLinearOnly({ result, picture }: Answer): boolean {
  return statesBehind(result, picture.state).some((state) => (loadingAt(result, state) ?? result).largeDeflection);
}
