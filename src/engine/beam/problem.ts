/** A beam model with its defaults filled in and its loads compiled. */

import type { BeamLoad, BeamModel } from '../../model/beam-types';
import { compileField, PLACE } from '../../model/expression';
import { PlateError } from '../../model/failure';
import { toleranceOf } from '../../model/tolerance';
import type { EdgeSupport } from '../../model/types';
import { STANDARD_GRAVITY } from '../../model/units';
import { landmarksOf } from '../analyses/transient/landmarks';
import { cutHistory } from '../analyses/transient/oscillator';
import { holdsItsLength } from '../defaults/beam';
import { isLoaded } from '../problem/requirements';

const MOST_LOAD_PLACES = 1000;
const MOST_KINKS = 40;

/** A pressure that needs pieces shorter than this share of the length is not smooth. */
const KINK = 1e-5;

/** Places closer than this share of the length are one node. */
export const SAME_PLACE = 1e-7;

/** The springs on the deflection and on the slope; `Infinity` holds. */
export type End = [translation: number, rotation: number];

/** A function of x, which a polynomial of degree 7 follows between each pair of `breaks`. */
export interface Profile {
  value(x: number): number;
  breaks: number[];
}

export type Force = { load: BeamLoad } & ({ profile: Profile } | { at: number; value: number });

export interface BeamProblem {
  model: BeamModel;
  length: number;
  EI: number;
  /** Zero where an end gives way, or where the model has none, as with the four that follow. */
  EA: number;
  massPerLength: number;
  winkler: number;
  pasternak: number;
  cubic: number;
  N: number;
  ends: End[];
  forces: Force[];
  /** The ends and the places of point loads, rising. */
  stations: number[];
  /** Where a pressure jumps or bends sharply. */
  kinks: number[];
  probes: Float64Array;
  tolerance: number;
}

function readEnd(support: EdgeSupport): End {
  if (typeof support === 'object')
    return [support.translation === 'fixed' ? Infinity : (support.translation ?? 0), support.rotation ?? 0];
  return [
    support === 'free' || support === 'guided' ? 0 : Infinity,
    support === 'clamped' || support === 'guided' ? Infinity : 0,
  ];
}

/** Of the length. A break right on a kink would fit both sides, and no crowd of breaks would mark it. */
const PAST_LANDMARK = 1e-7;

export function profileOf(
  value: (x: number) => number,
  length: number,
  path: string,
  landmarks: number[] = [],
): Profile {
  // Rounding must not carry a sample past the end, where a field such as sqrt(L - x) has no value.
  const within = (x: number): number => value(Math.min(x, length));
  const pieces = cutHistory(
    [within],
    [length],
    landmarks.map((x) => x + PAST_LANDMARK * length),
  );
  if (!pieces) throw new PlateError('too-large', `${path} changes too often along the beam. Smooth it.`, { path });
  return { value: within, breaks: [0, ...pieces.map(({ end }) => end)] };
}

function readForce({ length, massPerLength = 0 }: BeamModel, load: BeamLoad, index: number): Force {
  if (load.type === 'point') return { load, at: Math.min(Math.max(load.at[0], 0), length), value: load.value };
  const given = load.type === 'pressure' ? load.value : massPerLength * (load.gravity ?? STANDARD_GRAVITY);
  if (typeof given === 'number') return { load, profile: { value: () => given, breaks: [0, length] } };
  const path = `loads.${index}.value`;
  const field = compileField(given, path);
  return { load, profile: profileOf((x) => field(x, 0), length, path, landmarksOf([given], PLACE, length)) };
}

function findStations(forces: Force[], length: number): number[] {
  const stations = [0];
  for (const at of forces.flatMap((force) => ('at' in force ? [force.at] : [])).sort((a, b) => a - b))
    if (Math.min(at - stations[stations.length - 1], length - at) > SAME_PLACE * length) stations.push(at);
  if (stations.length - 1 > MOST_LOAD_PLACES) {
    const message = `loads has point loads at ${stations.length - 1} places and the limit is ${MOST_LOAD_PLACES}: spread some as a pressure.`;
    throw new PlateError('too-large', message, { path: 'loads' });
  }
  return [...stations, length];
}

/** Breaks crowd together where no polynomial follows a pressure. The shortest piece of each crowd marks the place. */
function findKinks(forces: Force[], length: number): number[] {
  const pieces = forces
    .flatMap((force) => ('profile' in force ? [force.profile.breaks] : []))
    .flatMap((breaks) => breaks.slice(1).map((at, i) => ({ at, span: at - breaks[i] })))
    .filter(({ span }) => span < KINK * length)
    .sort((a, b) => a.span - b.span);
  const kinks: number[] = [];
  for (const { at } of pieces)
    if (kinks.length < MOST_KINKS && kinks.every((kink) => Math.abs(kink - at) > 10 * KINK * length)) kinks.push(at);
  return kinks;
}

export function readProblem(model: BeamModel): BeamProblem {
  const { length, EI, massPerLength = 0, loads = [], probes = [] } = model;
  const EA = holdsItsLength(model) ? (model.EA ?? 0) : 0;
  const tolerance = toleranceOf(model);
  const { winkler = 0, pasternak = 0, cubic = 0 } = model.foundation ?? {};
  const forces = isLoaded(model) ? loads.map((load, index) => readForce(model, load, index)) : [];
  return {
    ...{ model, length, EI, EA, massPerLength, winkler, pasternak, cubic, forces, tolerance },
    N: model.prestress?.N ?? 0,
    ends: model.ends.map(readEnd),
    stations: findStations(forces, length),
    kinks: findKinks(forces, length),
    probes: Float64Array.from(probes, ([x]) => x),
  };
}

/** How many motions w = a + b x store no energy. `tension` is all that multiplies w′²/2 in it. */
export function countRigidModes({ ends, winkler }: BeamProblem, tension: number): number {
  if (winkler > 0) return 0;
  const points = ends.filter(([translation]) => translation > 0).length;
  const slope = tension !== 0 || ends.some(([, rotation]) => rotation > 0);
  return Math.max(0, 2 - points - Number(slope));
}

/** How many half-waves the foundation forces on a compressed beam. */
export function bucklingWaves({ N, EI, winkler, length }: BeamProblem): number {
  return N < 0 ? (length * (winkler / EI) ** 0.25) / Math.PI : 0;
}

export function requireBeamSupport(rigidModes: number): void {
  if (rigidModes === 0) return;
  const cause =
    rigidModes === 2 ? 'Nothing holds the beam' : 'The beam can tip or lift as a rigid body, with nothing to stop it';
  throw new PlateError('unsupported-plate', `${cause}. Support both ends, clamp one, or add a Winkler foundation.`, {
    path: 'ends',
  });
}
