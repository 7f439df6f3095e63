import { envelopeStates } from '../../engine/post/envelope';
import type { Reactions } from '../../engine/post/reaction-types';
import type { Held } from '../held';

/** One for each loading that the envelope spans. */
async function envelopeReactions({ solution }: Held): Promise<Reactions[]> {
  const { edgeReactions } = await import('../../engine/post/reactions');
  const states = envelopeStates(solution.result);
  const each = states.map((state) => edgeReactions(solution, state));
  // Every loading must list the same edges together.
  const whole = [...new Set(each.flatMap(({ wholeLoops }) => wholeLoops))];
  return each.map((own, k) =>
    own.wholeLoops.length === whole.length ? own : edgeReactions(solution, states[k], undefined, whole),
  );
}

export const SLAB_CALLS = { envelopeReactions };
