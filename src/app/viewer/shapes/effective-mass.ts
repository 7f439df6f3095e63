import type { ModeResult } from '../../../engine/result';
import { formatDecimals } from '../../../model/format';

export interface MassShares {
  own: string;
  /** With all lower modes. */
  cumulative: string;
}

/** As percentages for each mode; none if the method does not give them. */
export function massShares(modes: Pick<ModeResult, 'effectiveMass'>[]): MassShares[] {
  const shares: MassShares[] = [];
  const percent = (share: number): string => `${formatDecimals(100 * Math.min(1, share), 1)} %`;
  let sum = 0;
  for (const { effectiveMass } of modes) {
    if (effectiveMass === undefined) return [];
    sum += effectiveMass;
    shares.push({ own: percent(effectiveMass), cumulative: percent(sum) });
  }
  return shares;
}
