/** How far a plate or a beam moves in each loading, step or motion, as far as its result tells. */

import { maxBy } from 'es-toolkit';
import { formatNumber, formatPercent } from '../../model/format';
import type { BeamResult } from '../beam/solution';
import type { Advice, Result } from '../result';

/** In spans. A half sine wave this high has slopes of 0.3, where moderate rotations are some per cent out. */
const MODERATE_DEFLECTION = 0.1;

export interface Motion {
  /** The size of the largest deflection. */
  w: number;
  /** The subject of a sentence, such as "The deflection under “snow”". */
  name: string;
}

export interface StaticMotion extends Motion {
  loading: Pick<Result, 'maxDeflectionAt' | 'largeDeflection' | 'staysLinear'>;
  state: number;
  /** Such as " under “snow”", and empty where there is only one loading. */
  under: string;
}

/** All the loads, each case and each combination. None for another analysis. */
export function staticMotions(result: Result): StaticMotion[] {
  const { cases = [], combinations = [] } = result;
  if (result.maxDeflection === undefined) return [];
  return [result, ...cases, ...combinations].map((loading, state) => {
    const under = 'name' in loading ? ` under “${loading.name}”` : cases.length > 0 ? ' under all loads' : '';
    return { w: Math.abs(loading.maxDeflection ?? 0), name: `The deflection${under}`, loading, state, under };
  });
}

/** Of a transient or a harmonic analysis. An undamped resonance has no size, and a warning of its own. */
export function dynamicMotion({ history, response, largestAnywhere }: Result | BeamResult): Motion[] {
  const listed =
    history?.flatMap(({ probes }) => probes.map(({ w }) => Math.abs(w))) ??
    response?.flatMap(({ probes }) => probes.map(({ amplitude }) => amplitude));
  if (!listed) return [];
  const anywhere =
    largestAnywhere && ('w' in largestAnywhere ? Math.abs(largestAnywhere.w) : largestAnywhere.amplitude);
  return [{ w: anywhere ?? maxBy(listed, Number) ?? 0, name: history ? 'The deflection' : 'The amplitude' }];
}

export function stepMotions({ steps = [] }: Result | BeamResult): Motion[] {
  return steps.map(({ factor, maxDeflection }) => ({
    w: Math.abs(maxDeflection),
    name: `The deflection at a load factor of ${formatNumber(factor, 4)}`,
  }));
}

export function steepSlopes(motions: Motion[], span: number): Advice | undefined {
  const worst = maxBy(motions, ({ w }) => w);
  if (!worst || !(worst.w > MODERATE_DEFLECTION * span)) return undefined;
  return {
    id: 'large-rotation',
    title: 'Slopes too steep for the theory',
    text: `${worst.name} reaches ${formatPercent(worst.w / span)} of the span. The theory takes slopes to be small, so take these results as rough.`,
  };
}

/** In rad/s: of the highest mode, or of the fastest driving force. */
export function highestFrequency({ modes, response = [] }: Result | BeamResult): { omega: number; name: string } {
  if (modes) return { omega: modes.at(-1)?.omega ?? 0, name: 'the highest mode' };
  const frequency = response.reduce((most, own) => Math.max(most, own.frequency), 0);
  return { omega: 2 * Math.PI * frequency, name: `the motion at ${formatNumber(frequency, 3)} Hz` };
}
