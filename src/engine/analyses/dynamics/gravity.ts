/** Gravity is steady: a self-weight with no `time` neither oscillates nor starts at t = 0. */
import type { Load } from '../../../model/types';

export type TimedLoad = Pick<Load, 'type' | 'time'>;

export const isSteady = ({ type, time }: TimedLoad): boolean => type === 'self-weight' && time === undefined;

/** `loose` says that the supports leave a rigid motion free. */
export function gravityAssumptions(loads: TimedLoad[], transient: boolean, loose = false): string[] {
  if (!loads.some(isSteady)) return [];
  if (!transient)
    return ['Self-weight is steady, so it does not drive the vibration, and the amplitudes leave out its sag.'];
  return [
    loose
      ? 'Self-weight is steady, but the supports leave a rigid motion free: the part starts bent by its weight, and falls from t = 0 where nothing stops it.'
      : 'Self-weight is steady, so the motion starts from rest under it, and the results include its sag.',
  ];
}
