/** The theory that the plate needs at one point of a sweep, which its first pass tells. */
import { analyse } from '../../../engine/solve';
import type { Theory } from '../../../model/types';
import { variantOf } from '../parameters/offered';
import type { Request } from './job';

export async function job({ model, settings }: Request): Promise<Theory> {
  return (await analyse(variantOf(model, settings).model, { preview: true })).result.theory;
}
