/** What an analysis gives the refinement loop, and how two passes are compared. */
import { addScaled, largestMagnitude } from '../../../numerics/vectors';
import type { Crest } from '../../analyses/dynamics/crest';
import type { DiscreteBeam } from '../discretise';
import type { BeamResult, BeamSolution, BeamState } from '../solution';
import { samplePlaces } from '../states';

export type Errors = Pick<BeamResult, 'momentError' | 'shearError'> & { error: number };

export interface Report {
  result: Partial<BeamResult>;
  warnings: string[];
  largestState?: BeamState;
  largestMoments?: BeamSolution['largestMoments'];
}

/** One pass. Nothing in it may refer to the heap, which is released when the pass ends. */
export interface Reading {
  states: BeamState[];
  /** The frequencies or factors, where those are the answer. */
  values: number[];
  /** On the two ends, in a static analysis. */
  forces?: number[];
  /** The largest motions, where the answer runs over time or frequency. */
  crests?: Crest[];
  /** The deflections whose roughness says where to bisect. With none, every element is bisected. */
  steering: Float64Array[];
  /** Why the answer is not to be trusted, whatever its errors say. */
  doubt?: string;
  /** What stands in the way if the tolerance is not met. */
  limit?: string;
  errorsAgainst(previous: Reading): Errors;
  report(): Report;
}

export interface Goal {
  /** Roughly how many half-waves the answer has along the beam. */
  waves: number;
  mostWaves?: number;
  /** Refinement stops before a mesh with more unknowns, or after as many passes. */
  mostUnknowns: number;
  mostPasses?: number;
  /** `pass` counts from 0. */
  solve(beam: DiscreteBeam, pass: number): Reading;
}

/** The largest relative change of the values. Zeros are exact. */
export function valueErrors(values: number[], before: number[], roundOff = 0): Errors {
  const changes = values.map((value, k) => (value === 0 ? 0 : Math.abs((before[k] ?? 0) / value - 1)));
  return { error: Math.max(roundOff, largestMagnitude(changes)), momentError: null, shearError: null };
}

export function worstErrors(all: Errors[]): Errors {
  const worst = (name: keyof Errors): number | null =>
    all.reduce<number | null>((most, { [name]: error }) => (error === null ? most : Math.max(most ?? 0, error)), null);
  return { error: worst('error') ?? 0, momentError: worst('momentError'), shearError: worst('shearError') };
}

/** A moment or shear this far below what the deflection could cause is round-off, as in a beam that sinks unbent. */
const NOISE = 1e-7;

/**
 * How far each state is from its partner, against the largest value of its kind in any of the states. Deflections are
 * compared all along the beam, and moments and shears there too or at the probes alone.
 */
export function stateErrors(
  { space, problem }: DiscreteBeam,
  states: BeamState[],
  partners: BeamState[],
  forces: 'everywhere' | 'probes' | 'nowhere',
): Errors {
  const { probes, length, EI } = problem;
  const places = Float64Array.from([...probes, ...samplePlaces(space, 8)]);
  const counted = { everywhere: places.length, probes: probes.length, nowhere: 0 }[forces];
  const [scales, changes] = [0, 1].map(() => ({ w: 0, M: 0, Q: 0 }));
  states.forEach((state, k) => {
    const [now, before] = [state(places), partners[k](places)];
    for (const name of ['w', 'M', 'Q'] as const) {
      scales[name] = Math.max(scales[name], largestMagnitude(now[name]));
      const change = addScaled(now[name], -1, before[name]).subarray(0, name === 'w' ? places.length : counted);
      changes[name] = Math.max(changes[name], largestMagnitude(change));
    }
  });
  const moment = Math.max(scales.M, (NOISE * EI * scales.w) / length ** 2);
  return {
    error: changes.w / (scales.w || 1),
    momentError: counted > 0 ? changes.M / (moment || 1) : null,
    shearError: counted > 0 ? changes.Q / (Math.max(scales.Q, moment / length) || 1) : null,
  };
}
