/** What an analysis gives the refinement loop, and how two passes are compared. */

import { addScaled, largestMagnitude } from '../../../numerics/vectors';
import { ANSWER, type Errors, MOMENTS, type Quantity, SHEARS } from '../../adapt/quantity';
import type { Stop } from '../../adapt/verdict';
import type { Crest } from '../../analyses/dynamics/crest';
import type { DiscreteBeam } from '../discretise';
import type { BeamResult, BeamSolution, BeamState } from '../solution';
import { samplePlaces } from '../states';

/** A beam's are compared all along it, and not only at the probes. */
const BEAM_MOMENTS: Quantity = { ...MOMENTS, subject: 'moments' };
const BEAM_SHEARS: Quantity = { ...SHEARS, subject: 'shears' };

export interface Report {
  result: Partial<BeamResult>;
  warnings: string[];
  largestState?: BeamState;
  largestMoments?: BeamSolution['largestMoments'];
}

/** One pass. Nothing in it may refer to the heap, which is released when the pass ends. */
export interface Reading {
  states: BeamState[];
  /** The numbers that passes are compared by, beside their states: frequencies, factors or the forces on the ends. */
  values: number[];
  /** The largest motions, where the answer runs over time or frequency. */
  crests?: Crest[];
  /** The deflections whose roughness says where to bisect. With none, every element is bisected. */
  steering: Float64Array[];
  /** Why the answer is not to be trusted, whatever its errors say. */
  doubt?: string;
  /** What stands in the way if the tolerance is not met. */
  limit?: Stop;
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
  const errors = new Map([[ANSWER, changes.w / (scales.w || 1)]]);
  if (counted === 0) return errors;
  return errors
    .set(BEAM_MOMENTS, changes.M / (moment || 1))
    .set(BEAM_SHEARS, changes.Q / (Math.max(scales.Q, moment / length) || 1));
}
