/** What a dynamic analysis declares. Plates and beams solve and report all of them alike. */

import type { Analysis } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import type { Discretisation } from '../../physics/discretisation';
import type { Largest, ResponseResult } from '../../result';
import type { Crest } from './crest';
import type { TimedLoad } from './gravity';
import type { Excitation, Superposition } from './superposition';

export type Transient = Extract<Analysis, { type: 'transient' }>;
export type Harmonic = Extract<Analysis, { type: 'harmonic' }>;

export type Timed = Pick<Crest, 'when' | 'value'>;

/** How the probes of a plate or a beam are read in one of its states. */
export interface ProbeReader<State, Probe> {
  deflections(state: State): Float64Array;
  probes(state: State): Probe[];
  warnings(probes: Probe[]): string[];
}

/** The response at the model's own times or frequencies. */
export interface Listed<Probe> {
  result: { history?: { time: number; probes: Probe[] }[]; response?: ResponseResult[] };
  warnings: string[];
  ofProbe(probe: number): Timed[];
}

export interface Vibration {
  /** At which the loads drive it steadily, in Hz. */
  frequencies: number[];
  /** The highest ω whose free vibration has not yet fallen by the factor e at every listed time. */
  ringsUpTo: number;
  /** Whether its outputs are the parts of a motion along cos Ωt and sin Ωt, in turn. Otherwise each is a whole instant. */
  paired: boolean;
  excite(plate: Discretisation, loads: TimedLoad[]): Excitation;
  list<State, Probe extends { w: number }>(states: State[], reader: ProbeReader<State, Probe>): Listed<Probe>;
  /** A crest as the result gives it. */
  largest(crest: Timed): Largest;
}

/** In radians per second; 0 where nothing drives it steadily. */
export const highestOmega = ({ frequencies }: Vibration): number => 2 * Math.PI * largestMagnitude(frequencies);

export function withPartners({ paired }: Vibration, outputs: number[]): number[] {
  return [...new Set(paired ? outputs.flatMap((output) => [output, output ^ 1]) : outputs)];
}

/** The listed outputs at which passes are compared: the telling ones, and up to `spaced` more at even steps. */
export function comparedOutputs(vibration: Vibration, { telling, listed }: Superposition, spaced: number): number[] {
  const even = Array.from({ length: spaced }, (_, k) => Math.floor((k * listed) / spaced));
  return withPartners(vibration, [...telling.filter((output) => output < listed), ...even]);
}
