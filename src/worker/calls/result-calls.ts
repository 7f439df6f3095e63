import { readCrosses, readCut, readExtremes, readPoint, readProbes } from '../../engine/post/inspection';
import { readPlies } from '../../engine/post/probed-plies';
import type { Reactions } from '../../engine/post/reaction-types';
import type { Held } from '../held';

/** These take their digits from a named method's check, once it has one. */
export const RESULT_CALLS = {
  reading: readPoint,
  extremes: readExtremes,
  probes: readProbes,
  cut: readCut,
  crosses: readCrosses,
  plyStresses: readPlies,
  reactions: async ({ solution }: Held, state: number): Promise<Reactions> =>
    (await import('../../engine/post/reactions')).edgeReactions(solution, state),
  envelopeReactions: async ({ solution }: Held): Promise<Reactions[]> =>
    (await import('../../engine/post/reactions')).envelopeReactions(solution),
};
