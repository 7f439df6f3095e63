/** The one number by which the methods of a comparison are told apart. */
import type { BeamResult } from '../../engine/beam/solution';
import type { Result } from '../../engine/result';

export function headlineValue(result: Result | BeamResult): number | null {
  return result.maxDeflection ?? null;
}
