import { envelopeStates } from '../../engine/post/envelope';
import type { Reactions } from '../../engine/post/reactions';
import type { Held } from '../held';

/** One for each loading that the envelope spans. */
async function envelopeReactions({ solution }: Held): Promise<Reactions[]> {
  const { edgeReactions } = await import('../../engine/post/reactions');
  return envelopeStates(solution.result).map((state) => edgeReactions(solution, state));
}

export const SLAB_CALLS = { envelopeReactions };
